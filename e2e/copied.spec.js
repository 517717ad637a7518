import { PNG } from "pngjs";
import { expect, test } from "./support/app.js";
import { asFile, draw, marked, pixelAt, turnOfMarks } from "./support/pictures.js";

const copy = (page, picture) =>
  page.evaluate(
    (bytes) =>
      navigator.clipboard.write([
        new ClipboardItem({ "image/png": new Blob([new Uint8Array(bytes)], { type: "image/png" }) }),
      ]),
    Array.from(asFile(picture).buffer),
  );

/** By the prototype's `read`, which a test that takes the page's own away leaves alone. */
async function copied(page) {
  const bytes = await page.evaluate(async () => {
    const [item] = await Clipboard.prototype.read.call(navigator.clipboard);
    return Array.from(new Uint8Array(await (await item.getType("image/png")).arrayBuffer()));
  });
  return PNG.sync.read(Buffer.from(bytes));
}

async function turn(window, angle) {
  await window.locator("#angle").fill(angle);
  await window.locator("#turn-copied").click();
  await expect(window.locator("#turn-copied-status")).toContainText(`Turned ${Math.abs(angle)}°`);
  return copied(window);
}

test("a copied part is turned onto white, each time from the original", async ({ app, page }) => {
  await app.open();
  await page.getByText("Turning a part").click();
  await copy(page, marked);
  const first = await turn(page, "30");
  expect([Math.round(turnOfMarks(first)), pixelAt(first, 0, 0)]).toEqual([30, [255, 255, 255, 255]]);
  expect(turnOfMarks(await turn(page, "-10"))).toBeCloseTo(-10, 0);
  expect((await turn(page, "0")).data.equals(marked.data)).toBe(true);
  await expect(page.locator(".source")).toContainText("A sample");

  await page.getByLabel("Pixel art").check();
  await copy(
    page,
    draw(40, 30, (x, y) => (x > 9 && y > 9 ? [200, 0, 0, 255] : [0, 0, 0, 0])),
  );
  const sprite = await turn(page, "20");
  expect([sprite.width < 60, new Set(new Uint32Array(Uint8Array.from(sprite.data).buffer)).size]).toEqual([true, 2]);
});

test("the small window turns it too, and starts from the same original", async ({ app, page, context }) => {
  await app.open();
  await page.getByText("Turning a part").click();
  await copy(page, marked);
  await turn(page, "30");
  const [float] = await Promise.all([context.waitForEvent("page"), page.locator("#float").click()]);
  expect(turnOfMarks(await turn(float, "12"))).toBeCloseTo(12, 0);
});

test("without a picture or an angle, the clipboard is left alone", async ({ app, page }) => {
  const status = page.locator("#turn-copied-status");
  await app.open();
  await page.getByText("Turning a part").click();
  await page.evaluate(() => navigator.clipboard.writeText("my words"));
  await page.locator("#turn-copied").click();
  await expect(status).toContainText("no picture on the clipboard");
  expect(await app.clipboard()).toBe("my words");
  await copy(page, marked);
  await app.type("");
  await page.locator("#turn-copied").click();
  await expect(status).toContainText("Type the angle");
  await app.type("30");
  await page.evaluate(() => (navigator.clipboard.write = () => Promise.reject(new Error("refused"))));
  await page.locator("#turn-copied").click();
  await expect(status).toContainText("refused to copy");
  expect((await copied(page)).data.equals(marked.data)).toBe(true);
});

test("where the browser will not read the clipboard, Ctrl+V does the same", async ({ app, page }) => {
  const status = page.locator("#turn-copied-status");
  await page.addInitScript(() => (navigator.clipboard.read = () => Promise.reject(new Error("refused"))));
  await app.open();
  await page.getByText("Turning a part").click();
  await copy(page, marked);
  await page.locator("#turn-copied").click();
  await expect(status).toContainText("Press Ctrl+V");
  for (const angle of ["30", "15"]) {
    await app.type(angle);
    await page.keyboard.press("Control+v");
    await expect(status).toContainText(`Turned ${angle}°`);
    expect(turnOfMarks(await copied(page))).toBeCloseTo(Number(angle), 0);
  }
  await expect(page.locator(".source")).toContainText("A sample");
});
