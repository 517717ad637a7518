import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { mkdir, truncate, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "./support/app.js";
import { asFile, fileOf, magick, marked, onItsSide, turnOfMarks } from "./support/pictures.js";

const converted = (...args) => magick(["png:-", ...args], asFile(marked).buffer);

test("every format opens by its content, whatever its name", async ({ app }) => {
  await app.open();
  for (const format of ["jpg", "bmp", "gif", "webp", "tiff", "ico", "avif"]) {
    await app.choose(fileOf(converted("-resize", "250x", `${format}:-`), `${format}.txt`));
    await expect(app.page.locator(".source")).toHaveText(`${format}.txt, 250 × 188 px.`);
    expect(Math.abs(turnOfMarks(await app.canvas()) - 30), format).toBeLessThan(1);
  }
  await app.choose(fileOf(converted("(", "+clone", "-flip", ")", "gif:-"), "animation.gif"));
  await expect(app.page.locator(".source")).toContainText("first of its frames");
});

test("the picker names every type, and a JPEG that our decoder refuses goes to the browser's", async ({
  app,
  page,
}) => {
  await app.open();
  await expect(page.locator("#picture")).toHaveAttribute("accept", /^[^*]*image\/jpeg[^*]*$/);
  await app.choose(fileOf(execFileSync("cjpeg", ["-sample", "3x1"], { input: converted("ppm:-") }), "odd.jpg"));
  await expect(page.locator(".source")).toHaveText("odd.jpg, 401 × 301 px.");

  const sideways = execFileSync("cjpeg", ["-sample", "3x1"], { input: converted("ppm:-") });
  sideways.set([1, 1, 44, 0, 150], 13);
  await app.open("?angle=0");
  await app.choose(fileOf(onItsSide(sideways), "odd.jpg"));
  await expect(page.locator("#steps .warning")).toContainText("150 × 300 dpi");
});

test("every shared oddity opens in the browser too", async ({ app, page }) => {
  test.skip(!process.env.PAINT_ROTATE_SHARED, "needs PAINT_ROTATE_SHARED");
  await app.open("?angle=0");
  for (const folder of ["files", "scanners"].map((name) => join(process.env.PAINT_ROTATE_SHARED, name))) {
    for (const name of readdirSync(folder).filter((entry) => entry.includes("."))) {
      await app.choose(join(folder, name));
      await expect(page.locator(".source")).toContainText(name);
      await expect(app.pictureError).toBeEmpty();
      await expect(page.getByText("rows of this fax were damaged")).toBeVisible({
        visible: /noise|row-short/.test(name),
      });
    }
  }
});

test("a damaged JPEG looks as the browser shows it, with a warning", async ({ app, page }) => {
  const whole = execFileSync("cjpeg", ["-restart", "1"], { input: converted("ppm:-") });
  const scratched = Buffer.from(whole).fill(Buffer.from([0xff, 0]), whole.length >> 1, (whole.length >> 1) + 8);
  const stopped = Buffer.concat([whole.subarray(0, whole.length >> 1), whole.subarray(-2)]);
  await app.open("?angle=0");
  for (const file of [scratched, stopped, whole]) {
    await app.choose(fileOf(file, "photo.jpg"));
    await expect(page.getByText("This JPEG is damaged")).toBeVisible({ visible: file !== whole });
    const { data } = await app.download();
    const shown = magick(["jpg:-", "-depth", "8", "rgba:-"], file);
    expect(data.reduce((sum, level, at) => sum + Math.abs(level - shown[at]), 0) / data.length).toBeLessThan(0.5);
  }
});

test("a picture can be dropped on the page", async ({ app, page }) => {
  await app.open();
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "dropped.png"));
      return transfer;
    },
    Array.from(asFile(marked).buffer),
  );
  await page.locator("h1").dispatchEvent("drop", { dataTransfer });
  await expect(page.locator(".source")).toHaveText("dropped.png, 401 × 301 px.");
});

test("a bad file names its cause, and the picture and the angle stay", async ({ app }, testInfo) => {
  const jpeg = converted("jpg:-");
  const vast = converted("png:-");
  vast.writeUInt32BE(40_000, 16);
  const heavy = testInfo.outputPath("heavy.png");
  await mkdir(testInfo.outputDir, { recursive: true });
  await writeFile(heavy, "");
  await truncate(heavy, 257 * 1024 * 1024);

  await app.open("?angle=20");
  await app.choose(asFile(marked));
  for (const [file, cause] of [
    [fileOf(Buffer.alloc(0), "empty.png"), "“empty.png” is empty"],
    [fileOf(jpeg.subarray(0, jpeg.length >> 1), "half.jpg"), "“half.jpg” is cut off"],
    [fileOf(Buffer.from("Dear Sir"), "<img src=x>.png"), "“<img src=x>.png” is not a picture"],
    [fileOf(Buffer.from("%PDF-1.7"), "scan.pdf"), "is a PDF, not a picture. Export"],
    [fileOf(Buffer.from("<svg/>"), "logo.svg"), "is an SVG drawing"],
    [fileOf(Buffer.from("\0\0\0\x18ftypheic\0\0\0\0mif1heic"), "IMG_1.heic"), "is a HEIC photo"],
    [fileOf(vast, "vast.png"), "too large: 40000 × 301 px"],
    [heavy, "too large: 257 MB"],
  ]) {
    await app.choose(file);
    await expect(app.pictureError).toContainText(cause);
  }
  await expect(app.angle).toHaveValue("20");
  expect(turnOfMarks(await app.download())).toBeCloseTo(20, 0);
});

test("a result past 256 megapixels is refused", async ({ app, page }) => {
  await app.open(`?check=${encodeURIComponent("S500x500; S500x500")}`);
  await page.locator("#download").click();
  await expect(app.pictureError).toContainText("20000 × 15000 px. The limit is 256 megapixels");
});

// The native tests check every shared image. This proves the same code in wasm, and the way out again.
test("a photo comes out upright in all eight orientations", async ({ app }) => {
  test.skip(!process.env.PAINT_ROTATE_SHARED, "needs PAINT_ROTATE_SHARED");
  const folder = join(process.env.PAINT_ROTATE_SHARED, "images", "exif");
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
