// The pixel work alone, in the picture worker's wasm with benches/pixels.rs added.
import { median, photo, times } from "./material.js";

const ROUNDS = 5;
const SIZES = [
  [1265, 949],
  [4000, 3000],
];
const LABELS = ["1.2 MP", "12 MP"];
// docs/performance.md says what bounds each editor's heaviest case.
const HEAVIEST_CASE = { paint: "30°, 1.2 MP", paint11: "12.5°, 1.2 MP" };
const LEAST_MEDIAN = { paint: 1.6, paint11: 1.9 };

/** Leaves the module, and the photo at each size, in `globalThis.bench`. */
async function load(page, module) {
  await page.goto(module.url);
  await page.evaluate(async () => {
    const wasm = await import("./picture_worker.js");
    await wasm.default();
    globalThis.bench = { wasm, pictures: [] };
  });
  for (const [width, height] of SIZES) {
    const add = async (jpeg) => {
      const bitmap = await createImageBitmap(new Blob([Uint8Array.fromBase64(jpeg)]));
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
      context.drawImage(bitmap, 0, 0);
      const { data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
      const contest = (...job) => new globalThis.bench.wasm.Contest(bitmap.width, bitmap.height, data, ...job);
      globalThis.bench.pictures.push({ bitmap, contest });
    };
    await page.evaluate(add, photo(width, height, "jpg").toString("base64"));
  }
}

/** Runs in the page. Contenders take turns, so that each meets the same machine and the same cold caches. */
async function race([index, degrees, editor, names, rounds]) {
  const { bitmap, contest: start } = globalThis.bench.pictures[index];
  const contest = start(degrees, editor);
  const [width, height] = contest.output_size();
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  Object.assign(context, { imageSmoothingEnabled: false, fillStyle: "white" });
  const others = {
    nearest: () => contest.imageproc(0),
    bilinear: () => contest.imageproc(1),
    bicubic: () => contest.imageproc(2),
    canvas() {
      context.resetTransform();
      context.fillRect(0, 0, width, height);
      context.translate(width / 2, height / 2);
      context.rotate((degrees * Math.PI) / 180);
      context.drawImage(bitmap, -bitmap.width / 2, -bitmap.height / 2);
      context.getImageData(0, 0, width, height);
    },
  };
  const timings = {};
  for (let round = 0; round < rounds; round++) {
    for (const name of names) {
      await new Promise((resolve) => setTimeout(resolve));
      const start = performance.now();
      (others[name] ?? (() => contest[name]()))();
      (timings[name] ??= []).push(performance.now() - start);
    }
  }
  const notation = contest.notation();
  contest.free();
  return { timings, notation };
}

/** For each size, the recommended recipe and each contender's median time. */
async function medians(page, degrees, names, editor = "paint") {
  const results = [];
  for (const [index, rounds] of [3 * ROUNDS, ROUNDS].entries()) {
    const { timings, notation } = await page.evaluate(race, [index, degrees, editor, names, rounds]);
    results.push({ notation, ...Object.fromEntries(names.map((name) => [name, median(timings[name])])) });
  }
  return results;
}

const milliseconds = (time) => `${time.toFixed(time < 100 ? 1 : 0)} ms`;

export async function benchReplay(page, { module }) {
  await load(page, module);
  const results = await medians(page, 30, ["classic", "nearest", "canvas", "copy"]);
  const time = (label, name) => [label, ...results.map((result) => milliseconds(result[name])), ""];
  const ratio = (label, over, under, target) => [
    label,
    ...results.map((result) => times(result[over] / result[under])),
    target,
  ];
  return [
    ["Classic, 30°", "1.2 MP", "12 MP", "Target"],
    time("Our replay", "classic"),
    ratio("imageproc, nearest neighbour ÷ ours", "nearest", "classic", "at least 2"),
    ratio("Canvas with read-back ÷ ours", "canvas", "classic", "over 1"),
    ratio("Ours ÷ a copy of the output", "classic", "copy", "at most 5"),
    ["Ours, 12 MP ÷ 1.2 MP", "", times(results[1].classic / results[0].classic), "at most 12"],
  ];
}

export const benchBlend = (page, hosts) => blending(page, hosts, "paint");
export const benchCubic = (page, hosts) => blending(page, hosts, "paint11");

async function blending(page, { module }, editor) {
  await load(page, module);
  const rows = [[`\`${editor}\``, "Recipe", "Ours", "imageproc, bilinear", "Ratio", "Target"]];
  const ratios = [];
  for (const degrees of [1.4, 12.5, 30]) {
    const results = await medians(page, degrees, ["recommended", "bilinear"], editor);
    for (const [index, { notation, recommended, bilinear }] of results.entries()) {
      const label = `${degrees}°, ${LABELS[index]}`;
      const ratio = bilinear / recommended;
      const target = label === HEAVIEST_CASE[editor] ? "at least 1" : "at least 1.25";
      ratios.push(ratio);
      rows.push([label, `\`${notation}\``, milliseconds(recommended), milliseconds(bilinear), times(ratio), target]);
    }
  }
  return [...rows, ["Median", "", "", "", times(median(ratios)), `at least ${LEAST_MEDIAN[editor]}`]];
}

export async function benchBest(page, { module }) {
  await load(page, module);
  const rows = [["True rotation", "A photo", "Black and white", "imageproc, bicubic", "Ratios (at least 2)"]];
  for (const degrees of [1.4, 30]) {
    for (const [index, { best, drawing, bicubic }] of (
      await medians(page, degrees, ["best", "drawing", "bicubic"])
    ).entries()) {
      const ratios = [best, drawing].map((ours) => times(bicubic / ours)).join(", ");
      rows.push([`${degrees}°, ${LABELS[index]}`, ...[best, drawing, bicubic].map(milliseconds), ratios]);
    }
  }
  return rows;
}
