import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/app.js";
import { asFile, marked } from "./support/pictures.js";

const shownFields = (dialog) =>
  dialog.locator(".field:visible").evaluateAll((all) => all.map((one) => one.querySelector("button").ariaLabel));

test("the current step shows the whole dialog, and the others only what to type", async ({ app, page }) => {
  await app.open("?angle=30&method=classic");
  await page.getByLabel("Step 1 done").check();
  const steps = page.locator(".step");
  expect(await shownFields(steps.nth(1))).toEqual([
    "Horizontal 100: leave",
    "Vertical 100: leave",
    "Horizontal 0: leave",
    "Vertical -27: copy",
  ]);
  expect(await shownFields(steps.nth(2))).toEqual(["Horizontal 15: copy"]);
});

test("thumbnails and close-ups show the user's own picture once there is one", async ({ app, page }) => {
  const thumbnail = page.locator(".step .shape-picture").first();
  const patches = () => page.locator(".patch canvas").evaluateAll((all) => all.map((canvas) => canvas.toDataURL()));
  await app.open();
  await app.click("More");
  const ofSample = await patches();
  expect(new Set(ofSample).size).toBe(await page.locator(".way").count());
  await expect(thumbnail).toHaveCSS("background-image", /image\/svg/);
  await app.choose(asFile(marked));
  await expect(thumbnail).toHaveCSS("background-image", /blob:/);
  expect((await patches()).filter((patch) => ofSample.includes(patch))).toEqual([]);
});

test("each editor has its own words, sizes and way to turn a part", async ({ app, page }) => {
  const sizes = () => page.locator("#steps [data-size]").evaluateAll((all) => all.map((card) => card.dataset.size));
  await app.open("?angle=30&method=classic&size=800x600");
  for (const [editor, firstSize, ...words] of [
    ["Paint, Windows 7 to 10", "961x600", "a few pixels, that is fine", "Transparent selection"],
    ["Paint, Windows 11", "961x600", "Click Resize and skew", "Custom rotate, 30° clockwise"],
    ["Paint, not sure which", "961x600", "Click Resize (or Resize and skew)", "Custom rotate"],
    ["Paint, Windows 98", "961x600", "Image > Stretch/Skew", "Draw Opaque"],
    ["JS Paint", "960x600", "Ctrl+Alt+W", "a white box"],
    ["KolourPaint", "961x600", "Image > Autocrop", "Paste in New Window"],
  ]) {
    await page.getByLabel("Editor").selectOption(editor);
    for (const text of words) await expect(page.locator("main")).toContainText(text);
    expect((await sizes())[0]).toBe(firstSize);
  }
});

test("the page's own copied steps are read back", async ({ app, page }) => {
  await app.open("?angle=-107.3&editor=kolourpaint");
  await page.locator("#copy").click();
  await page.getByText("Check someone else’s steps").click();
  await page.locator("#check").fill(await app.clipboard());
  await expect(page.locator("#check-result")).toContainText(`Read as: ${await app.sequence.textContent()}`);
});

test.describe("the small window", () => {
  test.use({ serviceWorkers: "allow" });

  for (const kind of ["on top", "as a pop-up"]) {
    test(`it keeps in step with the page, offline: ${kind}`, async ({ app, page, context }) => {
      if (kind !== "on top") await page.addInitScript(() => delete window.documentPictureInPicture);
      await app.open("?angle=30&method=classic");
      await page.evaluate(() => navigator.serviceWorker.ready);
      app.host.stop();
      const [float] = await Promise.all([context.waitForEvent("page"), page.locator("#float").click()]);
      expect(await page.evaluate(() => Boolean(window.documentPictureInPicture?.window))).toBe(kind === "on top");
      await expect(float.locator("h1")).toHaveText("Step 1 of 3");
      await expect(float.locator(".value:enabled")).toHaveCSS("font-weight", "700");
      await expect(float.getByRole("button", { name: "Back" })).toBeDisabled();

      await float.getByRole("button", { name: "Next" }).click();
      await expect(page.getByLabel("Step 1 done")).toBeChecked();
      await float.getByRole("button", { name: "Vertical -27: copy" }).click();
      await expect(float.getByText("Copied -27")).toBeVisible();
      expect(await app.clipboard()).toBe("-27");
      expect((await new AxeBuilder({ page: float }).setLegacyMode().analyze()).violations).toEqual([]);

      await page.getByLabel("Step 3 done").check();
      await expect(float.locator("main")).toContainText("then click Crop");
      await app.type("-20");
      await expect(float.locator(".value:enabled")).toHaveText("-10");

      await float.getByRole("button", { name: "Horizontal -10: copy" }).click();
      await float.close();
      await app.type("10");
      const [again] = await Promise.all([context.waitForEvent("page"), page.locator("#float").click()]);
      await expect(again.locator(".value:enabled")).toHaveText("5");
    });
  }

  // Firefox 140 does this to nodes that have moved to another document.
  test("it fills its dialog even where its nodes are no instance of Element", async ({ app, page, context }) => {
    await page.addInitScript(() => {
      delete window.documentPictureInPicture;
      const isInstance = Function.prototype[Symbol.hasInstance];
      Object.defineProperty(Node, Symbol.hasInstance, {
        value(node) {
          return (node?.ownerDocument ?? document) === document && isInstance.call(this, node);
        },
      });
    });
    await app.open("?angle=120&pixelart=1&pack=0");
    const [float] = await Promise.all([context.waitForEvent("page"), page.locator("#float").click()]);
    await float.getByRole("button", { name: "Next" }).click();
    await float.getByRole("button", { name: /15: copy/ }).click();
    await expect(float.getByText(/Copied -?15/)).toBeVisible();
  });

  test("the pop-up comes back after a reload, and has its own angle field", async ({ app, page, context }) => {
    await page.addInitScript(() => delete window.documentPictureInPicture);
    await app.open("?angle=30&method=classic");
    const [float] = await Promise.all([context.waitForEvent("page"), page.locator("#float").click()]);
    await float.getByRole("button", { name: "Next" }).click();
    for (const angle of ["20", "10"]) {
      await float.reload();
      await float.getByLabel("Turn by").fill(angle);
      await expect(float.locator(".value:enabled")).toHaveText(`${angle / 2}`);
      await expect(float.locator(".value:enabled")).toHaveCSS("font-weight", "700");
      await expect(app.angle).toHaveValue(angle);
    }
  });

  test("a blocked one is named", async ({ app, page }) => {
    await page.addInitScript(() => delete window.documentPictureInPicture && (window.open = () => null));
    await app.open();
    await page.locator("#float").click();
    await expect(page.getByText("Allow pop-ups")).toBeVisible();
  });
});
