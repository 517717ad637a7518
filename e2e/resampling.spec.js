import { join } from "node:path";
import { expect, test } from "./support/app.js";
import { asFile, converted, draw, magick, pixelAt, shared, WITHOUT_SHARED } from "./support/pictures.js";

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
    const theirs = { ...ours, data: converted(waves, ...treatment, "-depth", "8", "rgba:-") };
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
  test.skip(...WITHOUT_SHARED);
  const folder = shared("windows", "stretch");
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
    await page.locator("#background").selectOption("transparent");
    const veil = await app.download();
    for (const [x, alpha] of across.entries()) {
      const pixel = pixelAt(veil, x, 5);
      expect(Math.abs(pixel[3] - alpha), `${step}, column ${x}`).toBeLessThan(1);
      if (pixel[3] > 0) expect(pixel.slice(0, 3)).toEqual([255, 0, 255]);
    }
  }
});
