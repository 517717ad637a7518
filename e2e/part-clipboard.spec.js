import { expect, test } from "./support/app.js";
import { copied, copy } from "./support/clipboard.js";
import { draw, marked, pixelAt, turnOfMarks } from "./support/pictures.js";

const statusOf = (window) => window.locator("#turn-copied-status");
const coloursOf = ({ data }) => new Set(new Uint32Array(Uint8Array.from(data).buffer));
const isMarked = async (page) => (await copied(page)).data.equals(marked.data);

/** With `marked` on the clipboard, and the button in sight. */
async function start(app, query) {
  await app.open(query);
  await app.page.getByText("Turning a part").click();
  await copy(app.page, marked);
}

/** Keeps the picture worker from loading, and so any turn from ending, until the result is called. */
async function holdWorker(context) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await context.route("**/picture_worker_bg.wasm", (route) => released.then(() => route.continue()));
  return release;
}

async function turn(window, angle) {
  await window.locator("#angle").fill(angle);
  await window.locator("#turn-copied").click();
  await expect(window.locator("#turn-copied-status")).toContainText(`Turned ${Math.abs(angle)}°`);
  return copied(window);
}

test("a copied part is turned onto its own ground, each time from the original", async ({ app, page }) => {
  await start(app);
  const first = await turn(page, "30");
  expect([Math.round(turnOfMarks(first)), pixelAt(first, 0, 0)]).toEqual([30, [128, 128, 128, 255]]);
  expect(turnOfMarks(await turn(page, "-10"))).toBeCloseTo(-10, 0);
  expect((await turn(page, "0")).data.equals(marked.data)).toBe(true);
  await expect(page.locator(".source")).toContainText("A sample");

  await page.getByLabel("Pixel art").check();
  await copy(
    page,
    draw(40, 30, (x, y) => (x > 9 && y > 9 ? [200, 0, 0, 255] : [0, 0, 0, 0])),
  );
  const sprite = await turn(page, "20");
  expect([sprite.width < 60, coloursOf(sprite).size]).toEqual([true, 2]);
});

test("the small window turns it too, and starts from the same original", async ({ app, page, context }) => {
  await start(app);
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
  expect(await isMarked(page)).toBe(true);
});

test("a wrong guess is seen, and one click from the other choice", async ({ app, page }) => {
  await start(app);
  expect(coloursOf(await turn(page, "30")).size).toBe(3);
  await expect(statusOf(page)).toContainText(
    /Color 2 .*red 128, green 128, blue 128.*Transparent selection, and paste/,
  );
  await expect(page.locator("#turned-part")).toHaveJSProperty("naturalWidth", (await copied(page)).width);
  await app.click("Make the edges smooth");
  await expect.poll(async () => coloursOf(await copied(page)).size).toBeGreaterThan(50);
  await app.click("Put it on another colour");
  await expect(statusOf(page)).toContainText("Make Color 2 white");
  const later = await turn(page, "10");
  expect([pixelAt(later, 0, 0), coloursOf(later).size > 50]).toEqual([[255, 255, 255, 255], true]);
});

test("transparency is kept for an editor that pastes it, and otherwise becomes a spare colour", async ({
  app,
  page,
}) => {
  const arrow = draw(60, 40, (x, y) => [255, 255, 255, x > 5 && x < 55 ? Math.max(0, 255 - (y - 20) ** 2) : 0]);
  await start(app, "?editor=jspaint");
  await copy(page, arrow);
  expect(pixelAt(await turn(page, "30"), 0, 0)[3]).toBe(0);
  await page.locator("#editor").selectOption("Paint, Windows 7 to 10");
  const level = await turn(page, "0");
  expect([level.width, pixelAt(level, 0, 0), pixelAt(level, 30, 20)]).toEqual([
    60,
    [0, 0, 0, 255],
    [255, 255, 255, 255],
  ]);
  await expect(statusOf(page)).toContainText("Make Color 2 black");
});

test("with the permission refused, one Ctrl+V does the same, and other pastes are the preview's", async ({
  app,
  page,
  context,
}) => {
  await start(app);
  const allow = (names) => context.clearPermissions().then(() => context.grantPermissions(names));
  await allow(["clipboard-write"]);
  for (const angle of ["30", "15"]) {
    await page.locator("#turn-copied").click();
    await expect(statusOf(page)).toContainText("Press Ctrl+V");
    await app.type(angle);
    await page.keyboard.press("Control+v");
    await expect(statusOf(page)).toContainText(`Turned ${angle}°`);
  }
  await expect(page.locator(".source")).toContainText("A sample");

  await page.locator("#turn-copied").click();
  await expect(statusOf(page)).toContainText("Press Ctrl+V");
  await page.locator(".source").click();
  await expect(statusOf(page)).toBeEmpty();
  await page.keyboard.press("Control+v");
  await expect(page.locator(".source")).toContainText("image.png");
  await allow(["clipboard-read"]);
  expect(turnOfMarks(await copied(page))).toBeCloseTo(15, 0);
});

test("a permission granted late is announced, waited for, and ends with one click to copy", async ({ app, page }) => {
  await start(app);
  await turn(page, "30");
  await page.evaluate(() => {
    const refuse = (message) => Promise.reject(new DOMException(message, "NotAllowedError"));
    // As Chromium after a slow Allow, and as Firefox after a slow Paste. Each fails once.
    navigator.permissions.query = async () => ({ state: "prompt" });
    navigator.clipboard.read = async () => {
      await new Promise((resolve) => (window.answerPrompt = resolve));
      delete navigator.clipboard.read;
      return refuse("Document is not focused.");
    };
    navigator.clipboard.write = () => delete navigator.clipboard.write && refuse("Lack of user activation.");
  });
  await app.type("12");
  await page.locator("#turn-copied").click();
  await expect(statusOf(page)).toHaveText(/^Your browser will ask/);
  await expect(page.locator("#turned-part")).toBeHidden();
  await page.evaluate(() => window.answerPrompt());
  await page.getByRole("button", { name: "Copy the turned part" }).click();
  await expect(statusOf(page)).toContainText("Turned 12°");
  expect(turnOfMarks(await copied(page))).toBeCloseTo(12, 0);
});

test("a late result does not replace what was copied meanwhile", async ({ app, page, context }) => {
  const release = await holdWorker(context);
  await start(app);
  await page.locator("#turn-copied").click();
  await expect(statusOf(page)).toHaveText("Turning…");
  await page.evaluate(() => navigator.clipboard.writeText("my words"));
  release();
  await expect(statusOf(page)).toContainText("something else");
  expect(await app.clipboard()).toBe("my words");
  await app.click("Copy the turned part");
  await expect(statusOf(page)).toContainText("Turned 30°");
});

test("closing the small window while it works loses neither the tab nor the part", async ({ app, page, context }) => {
  const release = await holdWorker(context);
  await start(app);
  const [float] = await Promise.all([context.waitForEvent("page"), page.locator("#float").click()]);
  await float.locator("#turn-copied").click();
  await expect(statusOf(float)).toHaveText("Turning…");
  await float.close();
  release();
  await expect(statusOf(page)).toContainText("It is ready");
  expect(await isMarked(page)).toBe(true);
  await app.click("Copy the turned part");
  await expect(statusOf(page)).toContainText("Turned 30°");
});
