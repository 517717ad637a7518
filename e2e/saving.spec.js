import { statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./support/app.js";
import { asFile, draw, fileOf, magick, marked, pixelAt, turnOfMarks } from "./support/pictures.js";

const blank = draw(300, 200, () => [255, 255, 255, 255]);
const converted = (picture, name, ...args) => fileOf(magick(["png:-", ...args], asFile(picture).buffer), name);
const coloursOf = ({ data }) => new Set(new Uint32Array(Uint8Array.from(data).buffer));
const described = (file, format) => magick([file, "-units", "PixelsPerInch", "-format", format, "info:"]).toString();
const DOTS = "%[fx:round(resolution.x)]x%[fx:round(resolution.y)]";

test("one click straightens a page, and a blank one is left alone", async ({ app, page }) => {
  const ruled = draw(900, 700, (x, y) =>
    (y + x * Math.tan(0.05)) % 40 < 3 && x > 60 && x < 840 ? [0, 0, 0, 255] : [255, 255, 255, 255],
  );
  await app.open();
  await app.choose(asFile(ruled));
  await app.click("Find the angle");
  await expect(app.angle).toHaveValue(/^2\.8[67]$/);
  await app.click("Back to 30° clockwise");
  await expect(app.angle).toHaveValue("30");
  await app.click("Find the angle");
  await app.choose(asFile(blank));
  await app.click("Find the angle");
  await expect(page.locator("#picture-note")).toContainText(/No lines.*Straighten/);
  await expect(app.angle).toHaveValue(/^2\.8[67]$/);
});

test("a real scan goes from crooked to a small, straight, black-and-white file", async ({ app, page }) => {
  test.skip(!process.env.PAINT_ROTATE_SHARED, "needs PAINT_ROTATE_SHARED");
  const scan = join(process.env.PAINT_ROTATE_SHARED, "scans", "black-border.png");
  await app.open();
  await app.choose(scan);
  await app.click("Find the angle");
  expect(Math.abs((await app.angle.inputValue()) - 6.24)).toBeLessThan(0.05);
  await expect(page.getByRole("radio", { name: "Recommended clean" })).toBeChecked();
  await page.getByRole("radio", { name: "Best quality" }).check();
  const { path } = await app.save();
  expect(described(path, "%[png:IHDR.bit_depth]")).toBe("1");
  expect(statSync(path).size).toBeLessThan(1.5 * statSync(scan).size);
  await app.choose(path);
  await app.click("Find the angle");
  // The page is bent: its abstract and its columns are 0.17° apart.
  expect(Math.abs(await app.angle.inputValue())).toBeLessThan(0.1);
});

test("the best picture turns by any angle, and keeps transparency and pixel art's colours", async ({ app, page }) => {
  await app.open("?angle=0.1&result=best");
  await app.choose(asFile(draw(2000, 40, (x, y) => (y < 20 ? [255, 0, 0, 255] : [0, 255, 0, 0]))));
  const turned = await app.download();
  const inkIn = (x) => Array.from({ length: turned.height }, (_, y) => pixelAt(turned, x, y));
  const middleOf = (x) => inkIn(x).reduce((sum, pixel, y) => sum + y * pixel[3], 0) / (20 * 255);
  expect(middleOf(1800) - middleOf(200)).toBeCloseTo(1600 * Math.tan(Math.PI / 1800), 1);
  expect(inkIn(777).filter(([red, green, , alpha]) => alpha > 0 && (red < 255 || green > 0))).toEqual([]);

  await app.type("-33");
  await app.choose(asFile(marked));
  expect(turnOfMarks(await app.canvas())).toBeCloseTo(-33, 0);
  await page.getByLabel("Pixel art").check();
  expect(coloursOf(await app.download()).size).toBe(coloursOf(marked).size + 1);
});

for (const result of ["paint", "best"]) {
  test(`the crop shapes the ${result} result and the last instruction`, async ({ app, page }) => {
    await app.open(`?angle=12&result=${result}&crop=inside`);
    await app.choose(asFile(draw(640, 427, () => [9, 99, 9, 255])));
    const inside = await app.download();
    expect(Math.max(Math.abs(inside.width - 496), Math.abs(inside.height - 331))).toBeLessThanOrEqual(9);
    expect(coloursOf(inside).size).toBe(1);
    await expect(page.locator(".finish")).toContainText(/blank corners: select 4[89]\d × 3[23]\d px/);
    await page.locator("#finishing summary").click();
    await page.getByLabel("Crop", { exact: true }).selectOption("Original size");
    expect(await app.download()).toMatchObject({ width: 640, height: 427 });
    await expect(page.locator(".finish")).toContainText("select 640 × 427 px");
    expect(app.query().crop).toBe("same");
  });
}

test("a photo is offered as JPEG, and keeps its resolution", async ({ app, page }) => {
  const offer = page.getByRole("button", { name: /^Use JPEG/ });
  await app.open();
  await app.choose(asFile(marked));
  await expect(offer).toBeHidden();
  await app.choose(
    fileOf(
      magick(["-seed", "1", "-size", "600x400", "plasma:", "-units", "PixelsPerInch", "-density", "300", "jpg:-"]),
      "photo.jpg",
    ),
  );
  const png = await app.save();
  await offer.click();
  const jpeg = await app.save();
  expect([jpeg.name, described(jpeg.path, `%m ${DOTS}`), described(png.path, DOTS)]).toEqual([
    "photo-30deg-cw.jpg",
    "JPEG 300x300",
    "300x300",
  ]);
  expect(statSync(jpeg.path).size).toBeLessThan(statSync(png.path).size / 3);
});

test("a fax's tall pixels are warned of, and made square in the best picture", async ({ app, page }) => {
  await app.open("?angle=90");
  await app.choose(
    converted(
      blank,
      "fax.tif",
      "-monochrome",
      "-units",
      "PixelsPerInch",
      "-density",
      "204x98",
      "-compress",
      "Fax",
      "tiff:-",
    ),
  );
  await expect(page.locator("#steps .warning")).toContainText("not square (204 × 98 dpi)");
  expect(described((await app.save()).path, `%wx%h ${DOTS}`)).toBe("200x300 98x204");
  await expect(page.getByText("stretched here to make them square")).toBeHidden();
  await app.click("Switch the download to Best quality");
  await expect(page.getByText("stretched here to make them square")).toBeVisible();
  expect(described((await app.save()).path, `%wx%h ${DOTS}`)).toBe("416x300 204x204");
});

// Native tests check the scalar code. This holds the browser's SIMD to an independent program.
test("shrinking and the true rotation agree with ImageMagick", async ({ app }) => {
  const waves = draw(120, 90, (x, y) => [128 + 120 * Math.sin(x / 5), 128 + 120 * Math.cos(y / 4), (x * y) / 50, 255]);
  for (const [query, ...treatment] of [
    ["check=S30x40&editor=kolourpaint", "-scale", "36x36!"],
    ["angle=20&result=best&crop=same", "-virtual-pixel", "edge", "-filter", "Catrom", "-distort", "SRT", "20"],
  ]) {
    await app.open(`?${query}`);
    await app.choose(asFile(waves));
    const ours = await app.download();
    const theirs = { ...ours, data: magick(["png:-", ...treatment, "-depth", "8", "rgba:-"], asFile(waves).buffer) };
    const misses = draw(ours.width / 2, ours.height / 2, (x, y) => {
      const [one, other] = [ours, theirs].map((picture) =>
        pixelAt(picture, x + (ours.width >> 2), y + (ours.height >> 2)),
      );
      return one.map((value, channel) => Math.abs(value - other[channel]));
    });
    expect(Math.max(...misses.data), query).toBeLessThanOrEqual(query.startsWith("check") ? 1 : 4);
  }
});

test("Windows' resizing in the browser agrees with what Windows made", async ({ app }) => {
  test.skip(!process.env.PAINT_ROTATE_SHARED, "needs PAINT_ROTATE_SHARED");
  const folder = join(process.env.PAINT_ROTATE_SHARED, "windows", "stretch");
  for (const step of ["S394x250", "S22x33", "S20x482"]) {
    await app.open(`?check=${step}`);
    await app.choose(join(folder, "photo.png"));
    const [{ data }, theirs] = [
      await app.download(),
      magick([join(folder, `photo-${step}.png`), "-depth", "8", "rgba:-"]),
    ];
    const squares = data.reduce((sum, level, index) => sum + (level - theirs[index]) ** 2, 0);
    expect([data.length, Math.sqrt(squares / (0.75 * data.length)) < 1], step).toEqual([theirs.length, true]);
  }
});

test("Windows 11's cubic in the browser agrees with a plain integration of it", async ({ app, page }) => {
  const keys = (x) => (x < 1 ? 1 - 2 * x ** 2 + x ** 3 : x < 2 ? 4 - 8 * x + 5 * x ** 2 - x ** 3 : 0);
  const resized = (levels, to) => {
    const pace = levels.length / to;
    const width = Math.max(pace, 1);
    return Array.from({ length: to }, (_, line) => {
      let sum = 0;
      for (let part = -64 * levels.length; part < 128 * levels.length; part++) {
        const input = Math.floor(part / 64);
        const level = levels[input < 0 ? -1 - input : Math.min(input, 2 * levels.length - 1 - input)];
        sum += level * keys(Math.abs((part + 0.5) / 64 - (line + 0.5) * pace) / width);
      }
      return Math.min(255, Math.max(0, sum / 64 / width));
    });
  };
  // Red varies along the rows only, and green down the columns only.
  const [reds, greens] = [61, 45].map((length) => Array.from({ length }, (_, at) => (at * at * 37) % 256));
  for (const step of ["S310x27", "S33x420"]) {
    await app.open(`?check=${step}&editor=paint11`);
    await app.choose(asFile(draw(reds.length, greens.length, (x, y) => [reds[x], greens[y], 7, 255])));
    const ours = await app.download();
    const [across, down] = [resized(reds, ours.width), resized(greens, ours.height)];
    const plain = draw(ours.width, ours.height, (x, y) => [Math.round(across[x]), Math.round(down[y]), 7, 255]);
    expect(Math.max(...ours.data.map((level, at) => Math.abs(level - plain.data[at]))), step).toBeLessThanOrEqual(1);

    // Alpha is weighed only where there is transparency.
    await app.choose(asFile(draw(reds.length, greens.length, (x) => [255, 0, 255, reds[x]])));
    await page.locator("#finishing summary").click();
    await page.getByLabel("Background", { exact: true }).selectOption("Transparent");
    const veil = await app.download();
    for (const [x, alpha] of across.entries()) {
      const pixel = pixelAt(veil, x, 5);
      expect(Math.abs(pixel[3] - alpha), `${step}, column ${x}`).toBeLessThan(1);
      if (pixel[3] > 0) expect(pixel.slice(0, 3)).toEqual([255, 0, 255]);
    }
  }
});

test("what becomes of transparency is said, with the other choice a click away", async ({ app, page }) => {
  const note = page.locator("#transparency");
  const cornerAlpha = async () => pixelAt(await app.download(), 0, 0)[3];
  await app.open();
  await app.choose(asFile(draw(90, 60, (x) => [0, 0, 200, x < 45 ? 255 : 0])));
  await expect(note).toContainText("made white");
  await page.getByRole("radio", { name: "Best quality" }).check();
  await expect(note).toContainText("Paint pastes it as black");
  expect(await cornerAlpha()).toBe(0);
  await app.click("Put it on white");
  expect(await cornerAlpha()).toBe(255);
  await app.click("Keep them transparent");
  expect(await cornerAlpha()).toBe(0);
});

test("an outline is named as the clue, and of two good answers neither is imposed", async ({ app, page }) => {
  const note = page.locator("#picture-note");
  const shade = (isInk) => (isInk ? [0, 0, 0, 255] : [255, 255, 255, 255]);
  await app.open();
  await app.choose(asFile(draw(900, 600, (x, y) => shade(y + x * Math.tan(0.05) > 300))));
  await app.click("Find the angle");
  await expect(note).toContainText(/outline.*2\.8\d° clockwise/);
  await app.type("10");
  await app.choose(asFile(draw(900, 900, (x, y) => shade((y + (y < 450 ? x : 900 - x) * Math.tan(0.1)) % 25 < 3))));
  await app.click("Find the angle");
  await expect(app.angle).toHaveValue("10");
  await note.getByRole("button", { name: /^Use 5\.7\d° anticlockwise/ }).click();
  await expect(app.angle).toHaveValue(/^-5\.7/);
  await expect(note.getByRole("button", { name: /^Use 5\.7\d° clockwise/ })).toBeVisible();
});

test("pixel art is warned that skews open outlines, and pointed to Best quality", async ({ app, page }) => {
  await app.open("?pixelart=1");
  await expect(page.locator("#steps .warning")).toContainText("Fill may leak");
  await app.click("Switch the download to Best quality");
  await expect(page.locator("#download")).toHaveText("Download Best quality");
});

test("a photo keeps its date, and the page says so", async ({ app, page }) => {
  const exif = Buffer.concat([
    Buffer.from("ffe10048457869660000" + "4d4d002a00000008" + "0001876900040000000100" + "00001a00000000", "hex"),
    Buffer.from("00019003000200000014" + "0000002c00000000", "hex"),
    Buffer.from("2019:07:14 09:30:05\0"),
  ]);
  const plain = magick(["-size", "60x40", "plasma:", "jpg:-"]);
  await app.open("?format=jpeg");
  await app.choose(fileOf(Buffer.concat([plain.subarray(0, 2), exif, plain.subarray(2)]), "photo.jpg"));
  await expect(page.locator("#kept")).toHaveText("The date taken is kept. The location is left out.");
  expect(described((await app.save()).path, "%[EXIF:DateTimeOriginal]")).toBe("2019:07:14 09:30:05");
});
