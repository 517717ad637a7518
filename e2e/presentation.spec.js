import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/app.js";

for (const colorScheme of ["light", "dark"]) {
  for (const width of [360, 1280]) {
    test(`axe finds nothing, and nothing overflows: ${colorScheme}, ${width} px`, async ({ app, page }) => {
      const audit = async () => {
        const { violations } = await new AxeBuilder({ page }).analyze();
        expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      };
      await page.setViewportSize({ width, height: 800 });
      await page.emulateMedia({ colorScheme });
      await app.open();
      await audit();
      await app.open(`?angle=100.5&method=single&pack=1&editor=${"x".repeat(80)}&check=H4;V10`);
      await audit();
      await page.getByText("Options", { exact: true }).click();
      await page.getByLabel("Step 1 done").check();
      await app.click("Previous stage");
      await app.click("Previous stage");
      await app.click("Compare");
      await audit();
      await app.click("Straighten");
      await app.type("x".repeat(60));
      await audit();
    });
  }
}

for (const width of [360, 1280]) {
  test(`the steps and the preview hold still as answers change: ${width} px`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 800 });
    await app.open();
    const parts = ["#classic", "#copy", ".steps-body", ...(width > 960 ? ["#alternatives", "#screen"] : [])];
    const tops = () => Promise.all(parts.map(async (part) => (await page.locator(part).boundingBox()).y));
    const before = await tops();
    for (const angle of ["", "-", "-1", "-12", "-12.5", "0.5", "90", "120", "179", "400", "x"]) {
      await app.type(angle);
      expect(await tops(), angle).toEqual(before);
    }
  });
}

test("on a phone, the picture holds still while its slider changes the steps above", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  await app.open();
  const slider = page.locator("#angle-slider");
  await slider.focus();
  const top = async () => (await page.locator("#screen").boundingBox()).y;
  const before = await top();
  for (const degrees of ["0.5", "90", "-135.5"]) {
    await slider.fill(degrees);
    await app.settle();
    expect(Math.abs((await top()) - before), degrees).toBeLessThan(2);
  }
});

test("the first screen holds the angle, the steps, Copy and the classic numbers", async ({ app, page }) => {
  await app.open();
  for (const part of [app.angle, page.locator("#classic"), page.locator("#copy"), page.locator(".step").last()]) {
    await expect(part).toBeInViewport();
  }
});

test("arrows nudge the angle, and only the settled result is announced", async ({ app, page }) => {
  await app.open();
  await expect(page.locator(".spoken")).toHaveText("30° clockwise: 4 steps, corners within 0.1 px.");
  const announcements = await app.angle.evaluate(async (field) => {
    const spoken = document.querySelector(".spoken");
    const announced = new Promise((resolve) => {
      new MutationObserver(() => resolve(spoken.textContent)).observe(spoken, { characterData: true, subtree: true });
    });
    for (const shiftKey of [false, false, true]) {
      field.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp", shiftKey, bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
    }
    return announced;
  });
  expect(announcements).toMatch(/^32.1° clockwise/);
  await app.angle.press("ArrowDown");
  await expect(app.angle).toHaveValue("31.1");
});

test("arrow keys walk through the alternatives without losing focus", async ({ app, page }) => {
  await app.open("?angle=45&method=classic");
  await page.getByRole("radio", { checked: true }).focus();
  const rows = await page.getByRole("radio").count();
  for (let row = 1; row < rows; row++) {
    await page.keyboard.press("ArrowDown");
    await app.settle();
    await expect(page.getByRole("radio").nth(row)).toBeFocused();
    await expect(app.sequence).toHaveText(await page.locator(".way code").nth(row).textContent());
  }
});

test("reduced motion stills the figure, and print keeps only the steps", async ({ app, page }) => {
  await app.open();
  await expect(page.locator(".turning span")).toHaveCSS("transition-duration", "0.25s");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(page.locator(".turning span")).toHaveCSS("transition-duration", "0s");
  await page.emulateMedia({ media: "print" });
  await expect(page.getByText("Turns the picture 30° clockwise.")).toBeVisible();
  await expect(page.locator(".step").last()).toBeVisible();
  await expect(page.locator("#screen")).toBeHidden();
});

test("without its wasm the page gives the formula, and why the rest is missing", async ({ app, page }) => {
  await page.route("**/page-*.wasm", (route) => route.abort());
  await app.open();
  await expect(page.getByText("For 30° that is 15, -27, 15.")).toBeVisible();
  await expect(page.locator("#boot-status")).toContainText("did not load");
});
