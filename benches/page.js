// The release page, worked as a user works it.
import { stat } from "node:fs/promises";
import { App } from "../e2e/support/app.js";
import { fileOf } from "../e2e/support/pictures.js";
import { median, photo, progressiveAndSideways, times } from "./material.js";

const FRAME_MS = 1000 / 60;
const MEGABYTE = 1e6;

/** Runs in the page: for each angle, the time to the first rows and to all, and the longest wait for a key. */
async function typeAngles(angles) {
  const nextTask = () => scheduler.postTask(() => {});
  const field = document.getElementById("angle");
  const timings = [];
  for (const angle of angles) {
    const start = performance.now();
    field.value = angle;
    field.dispatchEvent(new Event("input", { bubbles: true }));
    await nextTask();
    const five = performance.now() - start;
    let [longestWait, previous] = [0, performance.now()];
    while (document.getElementById("alternatives").ariaBusy === "true") {
      await nextTask();
      [longestWait, previous] = [Math.max(longestWait, performance.now() - previous), performance.now()];
    }
    timings.push({ five, six: performance.now() - start, longestWait });
    while (field.closest("main").ariaBusy === "true") await new Promise((resolve) => setTimeout(resolve, 5));
  }
  return timings;
}

export async function benchSearch(page, { site }) {
  const angles = Array.from({ length: 150 }, (_, index) => (3 * index + 1) / 10);
  const rows = [["In 60 Hz frames", "Median", "95th percentile", "Worst", "Target"]];
  for (const size of ["800x600", "4000x3000"]) {
    await new App(page, site).open(`?size=${size}`);
    const timings = await page.evaluate(typeAngles, angles);
    for (const [label, key, target] of [
      ["rows up to five skews", "five", "1"],
      ["all rows", "six", "10"],
      ["longest wait during the six-skew search", "longestWait", ""],
    ]) {
      const frames = timings.map((timing) => timing[key] / FRAME_MS).toSorted((one, other) => one - other);
      const figures = [median(frames), frames[Math.floor(frames.length * 0.95)], frames.at(-1)];
      rows.push([`${size}: ${label}`, ...figures.map((figure) => figure.toFixed(2)), target]);
    }
  }
  return rows;
}

/** Runs in the page: moves the slider once a frame, and counts what is painted meanwhile. */
async function drag(slider) {
  let previews = 0;
  new MutationObserver(() => previews++).observe(document.getElementById("preview"), { attributeFilter: ["width"] });
  const [start, frames] = [performance.now(), 120];
  for (let frame = 0; frame < frames; frame++) {
    slider.value = 10 + frame * 0.1;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise(requestAnimationFrame);
  }
  const end = performance.now();
  const perSecond = [frames, previews].map((count) => (1000 * count) / (end - start));
  while (slider.closest("main").ariaBusy === "true") await new Promise(requestAnimationFrame);
  return [...perSecond, performance.now() - end].map(Math.round);
}

export async function benchDrag(page, { site }) {
  const [app, file] = [new App(page, site), fileOf(photo(4000, 3000, "jpg"), "photo.jpg")];
  const rows = [["Dragging at 12 MP", "Page frames a second", "Previews a second", "Until exact, ms"]];
  for (const query of ["", "method=stretch", "method=skews&skews=5&smooth=1"]) {
    await app.open(`?${query}`);
    await app.choose(file);
    rows.push([query ? `\`${query}\`` : "recommended", ...(await page.locator("#angle-slider").evaluate(drag))]);
  }
  return rows;
}

export async function benchMemory(page, { site }) {
  const app = new App(page, site);
  const [small, large] = [photo(1265, 949, "jpg"), photo(4000, 3000, "jpg")];
  const rows = [["Open, preview and save", "Input + output", "Worker's wasm", "File + PNG", "Ratio (at most 1.5)"]];
  for (const [label, jpeg, query] of [
    ["1.2 MP, classic 30°", small, "method=classic"],
    ["1.2 MP, smoothed", small, "method=classic&smooth=1"],
    ["12 MP, classic 30°", large, "method=classic"],
    ["12 MP, smoothed", large, "method=classic&smooth=1"],
    ["12 MP, stretch", large, "method=stretch"],
    ["12 MP, progressive and sideways, 0.5°", progressiveAndSideways(large), "angle=0.5"],
  ]) {
    await app.open(`?${query}`);
    await app.choose(fileOf(jpeg, "photo.jpg"));
    const saving = page.waitForEvent("download");
    const result = await app.download();
    const files = jpeg.length + (await stat(await (await saving).path())).size;
    // Wasm memory never shrinks, so its size is its peak.
    const wasm = await page.workers().at(-1).evaluate("wasm_bindgen().then(({ memory }) => memory.buffer.byteLength)");
    const [width, height] = app.query().size.split("x");
    const pixels = 4 * (width * height + result.width * result.height);
    const megabytes = [pixels, wasm, files].map((bytes) => `${(bytes / MEGABYTE).toFixed(0)} MB`);
    rows.push([label, ...megabytes, times((wasm + files) / pixels)]);
  }
  return rows;
}
