import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { mkdir, truncate, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "./support/app.js";
import { drop } from "./support/clipboard.js";
import { only, words } from "./support/messages.js";
import {
  asFile,
  converted,
  fileOf,
  magick,
  marked,
  onItsSide,
  shared,
  turnOfMarks,
  WITHOUT_SHARED,
} from "./support/pictures.js";

const named = (name, size) => only("picture_named", { name, size });
const cjpeg = (...args) => execFileSync("cjpeg", args, { input: converted(marked, "ppm:-") });

test("every format opens by its content, whatever its name", async ({ app }) => {
  await app.open();
  for (const format of ["jpg", "bmp", "gif", "webp", "tiff", "ico", "avif"]) {
    await app.choose(fileOf(converted(marked, "-resize", "250x", `${format}:-`), `${format}.txt`));
    await expect(app.page.locator(".source")).toHaveText(named(`${format}.txt`, "250 × 188"));
    expect(Math.abs(turnOfMarks(await app.canvas()) - 30), format).toBeLessThan(1);
  }
  await app.choose(fileOf(converted(marked, "(", "+clone", "-flip", ")", "gif:-"), "animation.gif"));
  await expect(app.page.locator(".source")).toContainText(words("picture_first_of_several"));
});

test("the picker names every type, and a JPEG that our decoder refuses goes to the browser's", async ({
  app,
  page,
}) => {
  await app.open();
  await expect(page.locator("#picture")).toHaveAttribute("accept", /^[^*]*image\/jpeg[^*]*$/);
  await app.choose(fileOf(cjpeg("-sample", "3x1"), "odd.jpg"));
  await expect(page.locator(".source")).toHaveText(named("odd.jpg", "401 × 301"));

  const sideways = cjpeg("-sample", "3x1");
  sideways.set([1, 1, 44, 0, 150], 13);
  await app.choose(fileOf(onItsSide(sideways), "odd.jpg"));
  await expect(page.locator("#caveats")).toContainText(words("warning_not_square", { resolution: "150 × 300" }));
});

test("every shared oddity opens in the browser too", async ({ app, page }) => {
  test.skip(...WITHOUT_SHARED);
  await app.open("?angle=0");
  for (const folder of ["files", "scanners"].map((name) => shared(name))) {
    for (const name of readdirSync(folder).filter((entry) => entry.includes("."))) {
      await app.choose(join(folder, name));
      await expect(page.locator(".source")).toContainText(words("picture_named", { name }));
      await expect(app.pictureError).toBeEmpty();
      await expect(page.getByText(words("picture_fax_damaged"))).toBeVisible({
        visible: /noise|row-short/.test(name),
      });
    }
  }
});

test("a damaged JPEG looks as the browser shows it, with a warning", async ({ app, page }) => {
  const whole = cjpeg("-restart", "1");
  const scratched = Buffer.from(whole).fill(Buffer.from([0xff, 0]), whole.length >> 1, (whole.length >> 1) + 8);
  const stopped = Buffer.concat([whole.subarray(0, whole.length >> 1), whole.subarray(-2)]);
  await app.open("?angle=0");
  for (const file of [scratched, stopped, whole]) {
    await app.choose(fileOf(file, "photo.jpg"));
    await expect(page.getByText(words("picture_jpeg_damaged"))).toBeVisible({ visible: file !== whole });
    const { data } = await app.download();
    const shown = magick(["jpg:-", "-depth", "8", "rgba:-"], file);
    expect(data.reduce((sum, level, at) => sum + Math.abs(level - shown[at]), 0) / data.length).toBeLessThan(0.5);
  }
});

test("a JPEG with fill bytes or restart markers is not called damaged", async ({ app, page }) => {
  test.skip(...WITHOUT_SHARED);
  await app.open("?angle=0");
  for (const name of ["sound-with-fill-bytes.jpg", "sound-with-restarts.jpg"]) {
    await app.choose(shared("misread", name));
    await expect(page.locator(".source")).toHaveText(only("picture_named", { name }));
    await expect(page.getByText(words("picture_jpeg_damaged"))).toBeHidden();
  }
});

test("a picture can be dropped on the page", async ({ app, page }) => {
  await app.open();
  await drop(page, asFile(marked, "dropped.png"));
  await expect(page.locator(".source")).toHaveText(named("dropped.png", "401 × 301"));
});

test("a bad file names its cause, and the picture and the angle stay", async ({ app }, testInfo) => {
  const jpeg = converted(marked, "jpg:-");
  const vast = converted(marked, "png:-");
  vast.writeUInt32BE(40_000, 16);
  const heavy = testInfo.outputPath("heavy.png");
  await mkdir(testInfo.outputDir, { recursive: true });
  await writeFile(heavy, "");
  await truncate(heavy, 257 * 1024 * 1024);

  await app.open("?angle=20");
  await app.choose(asFile(marked));
  for (const [name, contents, cause, values] of [
    ["empty.png", Buffer.alloc(0), "file_empty"],
    ["half.jpg", jpeg.subarray(0, jpeg.length >> 1), "file_cut_off"],
    ["<img src=x>.png", Buffer.from("Dear Sir"), "file_not_a_picture"],
    ["scan.pdf", Buffer.from("%PDF-1.7"), "file_pdf"],
    ["logo.svg", Buffer.from("<svg/>"), "file_svg"],
    ["IMG_1.heic", Buffer.from("\0\0\0\x18ftypheic\0\0\0\0mif1heic"), "file_heic"],
    ["vast.png", vast, "file_too_large", { size: "40000 × 301" }],
  ]) {
    await app.choose(fileOf(contents, name));
    await expect(app.pictureError).toHaveText(only(cause, { picture: words("file_named", { name }), ...values }));
  }
  await app.choose(heavy);
  await expect(app.pictureError).toHaveText(only("file_too_heavy", { megabytes: 257, most: 256 }));
  await expect(app.angle).toHaveValue("20");
  expect(turnOfMarks(await app.download())).toBeCloseTo(20, 0);
});

test("a result past 256 megapixels is refused", async ({ app, page }) => {
  await app.open(`?check=${encodeURIComponent("S500x500; S500x500")}`);
  await page.locator("#download").click();
  await expect(app.pictureError).toHaveText(only("failure_too_large_to_save", { size: "20000 × 15000", most: 256 }));
});

// The native tests check every shared image. This proves the same code in wasm, and the way out again.
test("a photo comes out upright in all eight orientations", async ({ app }) => {
  test.skip(...WITHOUT_SHARED);
  const folder = shared("images", "exif");
  const photos = readdirSync(folder).filter((name) => name.endsWith(".jpg"));
  expect(photos).toHaveLength(8);
  await app.open("?angle=0");
  for (const name of photos) {
    await app.choose(join(folder, name));
    const { data } = await app.download();
    const expected = magick([join(folder, name), "-auto-orient", "-depth", "8", "rgba:-"]);
    expect(data.length).toBe(expected.length);
    expect(data.reduce((sum, value, index) => sum + Math.abs(value - expected[index]), 0) / data.length).toBeLessThan(
      0.3,
    );
  }
});
