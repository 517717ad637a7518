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
      await page.locator("#finishing summary").click();
      await page.locator("#part summary").click();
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
    const parts = ["#copy", "#sequence", ...(width > 960 ? [".steps-body", "#classic", "#screen"] : [])];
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

for (const [width, height] of [
  [1280, 720],
  [1366, 768],
]) {
  test(`the first screen holds all that matters, and a choice is seen with its effect: ${width} px`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await app.open();
    const parts = "#angle .kinds #editor #size #classic #copy #float .step:last-child #screen #find-angle #download";
    for (const part of parts.split(" ")) await expect(page.locator(part), part).toBeInViewport({ ratio: 0.99 });
    for (const row of await page.locator(".way").all()) {
      await row.evaluate((element) => element.scrollIntoView({ block: "center" }));
      const before = (await row.boundingBox()).y;
      await row.click();
      await app.settle();
      await expect(page.locator("#screen")).toBeInViewport({ ratio: 0.99 });
      expect(Math.abs((await row.boundingBox()).y - before)).toBeLessThan(2);
    }
  });
}

test("on a phone, the steps come before the classic numbers", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await app.open();
  await expect(page.locator(".step").first()).toBeInViewport();
  await expect(page.locator("#classic")).not.toBeInViewport();
});

test("arrows nudge the angle, and only the settled result is announced", async ({ app, page }) => {
  await app.open();
  await expect(page.locator(".spoken")).toHaveText("30° clockwise: 4 steps, clean.");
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
  await app.open("?angle=45");
  const radios = page.locator("#alternatives").getByRole("radio");
  await radios.first().focus();
  const rows = await radios.count();
  expect(rows).toBeGreaterThan(2);
  for (let row = 1; row < rows; row++) {
    await page.keyboard.press("ArrowDown");
    await app.settle();
    await expect(radios.nth(row)).toBeFocused();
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
