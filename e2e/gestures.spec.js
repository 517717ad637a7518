import { expect, test } from "./support/app.js";

/** Real input events, in pixels from the screen's top left. */
async function hands({ page }) {
  const { x, y } = await page.locator("#screen").boundingBox();
  const devtools = await page.context().newCDPSession(page);
  return {
    touch: (type, ...points) =>
      devtools.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: points.map(([across, down], id) => ({ x: x + across, y: y + down, id })),
      }),
    mouse: (type, across, down, more) =>
      devtools.send("Input.dispatchMouseEvent", { type, x: x + across, y: y + down, ...more }),
  };
}

const zoomOf = async (app) => {
  await app.settle();
  return parseInt(await app.page.locator(".zoom").textContent());
};

test("the wheel zooms, and lets the page scroll once the picture fits", async ({ app, page }) => {
  await app.open();
  await page.locator("#screen").hover();
  await page.mouse.wheel(0, -240);
  await expect(page.locator(".zoom")).toHaveText(/%/);
  await page.mouse.wheel(0, 240);
  await page.mouse.wheel(0, 240);
  await expect(page.locator(".zoom")).toHaveText("Fit");
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test("a pinch zooms by as much as the fingers part, and draws no line", async ({ app, page }) => {
  await app.open();
  await app.click("More");
  await app.click("Straighten");
  await app.click("Zoom in");
  const [before, { touch }] = [await zoomOf(app), await hands(app)];
  await touch("touchStart", [200, 150]);
  await touch("touchMove", [250, 180]);
  await expect(app.angle).not.toHaveValue("30");
  await touch("touchStart", [250, 180], [290, 180]);
  await touch("touchMove", [230, 180], [310, 180]);
  await touch("touchEnd");
  await expect(page.locator(".zoom")).toHaveText(`${2 * before}%`);
  await expect(app.angle).toHaveValue("30");
});

test("a cancelled, lost or right-button drag does not rewrite the angle", async ({ app }) => {
  await app.open();
  await app.click("More");
  await app.click("Straighten");
  const { touch, mouse } = await hands(app);
  await touch("touchStart", [100, 100]);
  await touch("touchMove", [300, 130]);
  await expect(app.angle).not.toHaveValue("30");
  await touch("touchCancel");
  await expect(app.angle).toHaveValue("30");

  await mouse("mousePressed", 100, 100, { button: "right", buttons: 2 });
  await mouse("mouseMoved", 300, 130, { button: "right", buttons: 2 });
  await mouse("mouseReleased", 300, 130, { button: "right" });
  await expect(app.angle).toHaveValue("30");

  await mouse("mousePressed", 100, 100, { button: "left", buttons: 1 });
  await mouse("mouseMoved", 400, 115, { button: "left", buttons: 1 });
  await mouse("mouseMoved", 300, 200, { buttons: 0 });
  await mouse("mouseMoved", 200, 250, { buttons: 0 });
  await app.settle();
  await expect(app.angle).toHaveValue("-2.86");
});
