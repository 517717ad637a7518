// The replay alone, in the picture worker's wasm with benches/pixels.rs added.
import { median, photo, times } from "./material.js";

const ROUNDS = 11;

/** Leaves the module, and the photo at each of `sizes`, in `globalThis.bench`. */
async function load(page, module, sizes) {
  await page.goto(module.url);
  await page.evaluate(async () => {
    const wasm = await import("./picture_worker.js");
    await wasm.default();
    globalThis.bench = { wasm, pictures: [] };
  });
  for (const [width, height] of sizes) {
    const add = async (jpeg) => {
      const bitmap = await createImageBitmap(new Blob([Uint8Array.fromBase64(jpeg)]));
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
      context.drawImage(bitmap, 0, 0);
      const { data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
      const contest = (...recipe) => new globalThis.bench.wasm.Contest(bitmap.width, bitmap.height, data, ...recipe);
      globalThis.bench.pictures.push({ bitmap, contest });
    };
    await page.evaluate(add, photo(width, height, "jpg").toString("base64"));
  }
}

/** Runs in the page. Contenders take turns, so that each meets the same machine and the same cold caches. */
async function race([index, rounds]) {
  const { bitmap, contest } = globalThis.bench.pictures[index];
  const contests = [contest(30, "classic", false), contest(30, "classic", true), contest(30, "stretch", false)];
  const [classic, smooth, stretch] = contests;
  const [width, height] = classic.output_size();
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  Object.assign(context, { imageSmoothingEnabled: false, fillStyle: "white" });
  const contenders = {
    replay: () => classic.replay(),
    imageproc: () => classic.imageproc(),
    canvas() {
      context.resetTransform();
      context.fillRect(0, 0, width, height);
      context.translate(width / 2, height / 2);
      context.rotate(Math.PI / 6);
      context.drawImage(bitmap, -bitmap.width / 2, -bitmap.height / 2);
      context.getImageData(0, 0, width, height);
    },
    copy: () => classic.copy(),
    smooth: () => smooth.replay(),
    stretch: () => stretch.replay(),
  };
  const timings = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      await new Promise((resolve) => setTimeout(resolve));
      const start = performance.now();
      run();
      (timings[name] ??= []).push(performance.now() - start);
    }
  }
  contests.forEach((finished) => finished.free());
  return timings;
}

export async function benchReplay(page, { module }) {
  await load(page, module, [
    [1265, 949],
    [4000, 3000],
  ]);
  const results = [await page.evaluate(race, [0, 3 * ROUNDS]), await page.evaluate(race, [1, ROUNDS])];
  const [small, large] = results.map((timings) => (name) => median(timings[name]));
  const milliseconds = (label, name) => [label, ...[small, large].map((time) => `${time(name).toFixed(1)} ms`), ""];
  const ratio = (label, over, under, target) => [
    label,
    ...[small, large].map((time) => times(time(over) / time(under))),
    target,
  ];
  return [
    ["Turning by 30°", "1.2 MP", "12 MP", "Target"],
    milliseconds("Our replay, classic", "replay"),
    milliseconds("imageproc, nearest neighbour", "imageproc"),
    milliseconds("Canvas with read-back", "canvas"),
    milliseconds("Copy of the output", "copy"),
    milliseconds("Our replay, classic with smoothing", "smooth"),
    milliseconds("Our replay, stretch", "stretch"),
    ratio("imageproc ÷ ours", "imageproc", "replay", "at least 2"),
    ratio("Canvas ÷ ours", "canvas", "replay", "over 1"),
    ratio("Ours ÷ copy", "replay", "copy", "at most 5"),
    ["Ours, 12 MP ÷ 1.2 MP", "", times(large("replay") / small("replay")), "at most 12"],
  ];
}

export async function benchQuality(page, { module }) {
  const angles = [0.5, 12.5, 30, 45];
  await load(page, module, [[800, 600]]);
  const rows = [["PSNR, dB", ...angles.map((degrees) => `${degrees}°`)]];
  for (const name of ["classic", "classic, smoothed", "skews", "skews, smoothed", "stretch", "single"]) {
    const measure = ([angles, method, smooth]) =>
      angles.map((degrees) => globalThis.bench.pictures[0].contest(degrees, method, smooth).psnr().toFixed(1));
    rows.push([name, ...(await page.evaluate(measure, [angles, name.split(",")[0], name.includes("smoothed")]))]);
  }
  return rows;
}
