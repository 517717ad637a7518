// The release page, worked as a user works it.
import { stat } from "node:fs/promises";
import { App } from "../e2e/support/app.js";
import { copyPng } from "../e2e/support/clipboard.js";
import { fileOf, magick } from "../e2e/support/pictures.js";
import { crookedPage, median, photo, progressiveAndSideways, times } from "./material.js";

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
  const rows = [["In 60 Hz frames", "Recommendation (2)", "All rows (10)", "Longest wait between slices"]];
  for (const editor of ["paint", "paint11"]) {
    for (const size of ["800x600", "4000x3000"]) {
      await new App(page, site).open(`?size=${size}&editor=${editor}`);
      const timings = await page.evaluate(typeAngles, angles);
      const figures = (key) => {
        const frames = timings.map((timing) => timing[key] / FRAME_MS).toSorted((one, other) => one - other);
        return `${median(frames).toFixed(2)} (${frames[Math.floor(frames.length * 0.95)].toFixed(2)})`;
      };
      rows.push([`\`${editor}\`, ${size}`, ...["five", "six", "longestWait"].map(figures)]);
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
  for (const query of ["", "pixelart=1", "method=stretch", "result=best"]) {
    await app.open(`?${query}`);
    await app.choose(file);
    rows.push([query ? `\`${query}\`` : "recommended", ...(await page.locator("#angle-slider").evaluate(drag))]);
  }
  return rows;
}

/** Runs in the page: from the click until the page has the worker's answer. */
async function findAngle(button) {
  const [note, start] = [document.getElementById("picture-note"), performance.now()];
  button.click();
  await new Promise((resolve) =>
    new MutationObserver(() => note.textContent && resolve()).observe(note, {
      childList: true,
      characterData: true,
      subtree: true,
    }),
  );
  return performance.now() - start;
}

export async function benchTilt(page, { site }) {
  const app = new App(page, site);
  const rows = [["Find the angle, 12 MP", "From click to answer (under 1000)"]];
  for (const [label, file] of [
    ["A page full of text", crookedPage(3000, 4000)],
    ["A photo, which has no lines", photo(4000, 3000, "jpg")],
  ]) {
    await app.open();
    await app.choose(fileOf(file, "picture"));
    rows.push([label, `${Math.round(await page.locator("#find-angle").evaluate(findAngle))} ms`]);
  }
  return rows;
}

/** Runs in the page: from the click until the turned part is on the clipboard. */
async function turnCopied(button) {
  const [status, start] = [document.getElementById("turn-copied-status"), performance.now()];
  button.click();
  do await new Promise((resolve) => setTimeout(resolve, 2));
  while (!status.textContent.startsWith("Turned"));
  return performance.now() - start;
}

export async function benchPart(page, { site }) {
  const app = new App(page, site);
  const onePhoto = photo(1155, 866, "png");
  const lettering = ["-size", "1155x866", "tile:src/raster/lettering.pgm"];
  const rows = [["A copied part of 1 MP", "From click to clipboard (under 500)", "The first time"]];
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  for (const [label, png, editor] of [
    ["A photo", onePhoto, "paint"],
    ["A photo, with transparent corners", onePhoto, "paint11"],
    ["Smooth text", magick([...lettering, "png24:-"]), "paint"],
    ["A drawing", magick([...lettering, "-threshold", "50%", "png24:-"]), "paint"],
  ]) {
    await app.open(`?editor=${editor}`);
    await page.getByText("Turning a part").click();
    const timings = [];
    for (let round = 0; round < 6; round++) {
      await copyPng(page, png);
      timings.push(await page.locator("#turn-copied").evaluate(turnCopied));
    }
    rows.push([label, ...[median(timings.slice(1)), timings[0]].map((time) => `${Math.round(time)} ms`)]);
  }
  return rows;
}

export async function benchMemory(page, { site }) {
  const app = new App(page, site);
  const [small, large] = [photo(1265, 949, "jpg"), photo(4000, 3000, "jpg")];
  const rows = [["Open, preview and save", "Input + output", "Worker's wasm", "Both files", "Ratio (at most 1.5)"]];
  for (const [label, jpeg, query] of [
    ["1.2 MP, recommended, 30°", small, ""],
    ["1.2 MP, recommended, 1.4°", small, "angle=1.4"],
    ["1.2 MP, `paint11`, 30°", small, "editor=paint11"],
    ["1.2 MP, `paint11`, 1.4°", small, "editor=paint11&angle=1.4"],
    ["1.2 MP, best", small, "result=best"],
    ["12 MP, classic", large, "method=classic"],
    ["12 MP, recommended", large, ""],
    ["12 MP, `paint11`", large, "editor=paint11"],
    ["12 MP, best", large, "result=best"],
    ["12 MP, best, as JPEG", large, "result=best&format=jpeg"],
    ["12 MP, progressive and sideways, 0.5°", progressiveAndSideways(large), "angle=0.5"],
  ]) {
    await app.open(`?${query}`);
    await app.choose(fileOf(jpeg, "photo.jpg"));
    const { path } = await app.save();
    const files = jpeg.length + (await stat(path)).size;
    const resultPixels = Number(magick([path, "-format", "%[fx:w*h/1000]", "info:"])) * 1000;
    // Wasm memory never shrinks, so its size is its peak.
    const wasm = await page.workers().at(-1).evaluate("wasm_bindgen().then(({ memory }) => memory.buffer.byteLength)");
    const [width, height] = app.query().size.split("x");
    const pixels = 4 * (width * height + resultPixels);
    const megabytes = [pixels, wasm, files].map((bytes) => `${(bytes / MEGABYTE).toFixed(0)} MB`);
    rows.push([label, ...megabytes, times((wasm + files) / pixels)]);
  }
  return rows;
}
