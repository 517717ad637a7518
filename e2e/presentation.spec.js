import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/app.js";
import { asFile, marked } from "./support/pictures.js";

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
      await app.click("More");
      await page.locator("#finishing summary").click();
      await page.locator("#part > summary").click();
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
    const parts = ["#copy", "#classic", ...(width > 960 ? ["#screen"] : [])];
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
  await app.open("?result=best");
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

/** Runs in the page: what a newcomer sees without scrolling. */
function firstScreen() {
  const isSeen = (element) => {
    const { top, width } = element.getBoundingClientRect();
    return element.checkVisibility() && width > 1 && top < innerHeight;
  };
  const controls = [...document.querySelectorAll("button, input, select, textarea, summary, a, [tabindex]")];
  const texts = [...document.querySelectorAll("body *")]
    .filter(isSeen)
    .flatMap((element) =>
      element.matches("select")
        ? [element.value]
        : [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE).map((node) => node.data),
    );
  return {
    controls: controls.filter((control) => isSeen(control) && !control.closest(".step")).length,
    words: texts
      .join(" ")
      .split(/\s+/)
      .filter((word) => /[\p{L}\d]/u.test(word)).length,
    preview: document.getElementById("screen").clientHeight,
  };
}

for (const query of ["", "?editor=paint11", "?editor=unsure"]) {
  test(`the first screen is calm and whole at 1366 × 650: ${query || "as it opens"}`, async ({ app, page }) => {
    await page.setViewportSize({ width: 1366, height: 650 });
    await app.open(query);
    const { controls, words, preview } = await page.evaluate(firstScreen);
    console.log(`First screen ${query}: ${controls} controls, ${words} words, a preview of ${preview} px`);
    expect(controls).toBeLessThanOrEqual(16);
    expect(words).toBeLessThanOrEqual(180);
    expect(preview).toBeGreaterThanOrEqual(340);
    const parts =
      "#angle #editor #size #classic #improved #copy #float .step:last-child .finish #part #screen #download";
    for (const part of parts.split(" ")) await expect(page.locator(part), part).toBeInViewport({ ratio: 0.99 });
  });
}

test("the tools come with a picture, and a choice is seen with its effect", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open();
  await expect(page.locator("#find-angle")).toBeHidden();
  await app.choose(asFile(marked));
  for (const part of ["#find-angle", "#download"]) await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
  await app.click("More");
  for (const row of await page.locator(".way").all()) {
    await row.evaluate((element) => element.scrollIntoView({ block: "center" }));
    const before = (await row.boundingBox()).y;
    await row.click();
    await app.settle();
    await expect(page.locator("#screen")).toBeInViewport({ ratio: 0.99 });
    expect(Math.abs((await row.boundingBox()).y - before)).toBeLessThan(2);
  }
});

test("on a phone, the classic numbers and the first step are on the first screen", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await app.open();
  await expect(page.locator("#classic")).toBeInViewport({ ratio: 0.99 });
  await expect(page.locator(".step").first()).toBeInViewport();
});

/** Runs in the page: each number that is cut off, outside its box or the window, or under something else. */
function hiddenNumbers() {
  const numbers = document.querySelectorAll(
    "#angle, #size, .value, .way code span, #sequence span, .expect > span + span",
  );
  const faults = [...numbers]
    .filter((number) => number.checkVisibility())
    .filter((number) => {
      number.scrollIntoView({ block: "center" });
      const { left, right, top, bottom } = number.getBoundingClientRect();
      const box = number.closest(".dialog, .way, .card").getBoundingClientRect();
      const isOnTop = (x) => number.contains(document.elementFromPoint(x, (top + bottom) / 2));
      const isInside =
        left >= Math.max(0, box.left) && right <= Math.min(document.documentElement.clientWidth, box.right);
      return number.scrollWidth > number.clientWidth + 1 || !isInside || ![left + 2, right - 2].every(isOnTop);
    });
  return faults.map((number) => number.value || number.textContent);
}

for (const [name, style] of [
  ["as it is", {}],
  ["with wide fonts", { fontFamily: "Verdana, 'DejaVu Sans', sans-serif", letterSpacing: "0.06em" }],
  ["with 200% text", { fontSize: "200%" }],
]) {
  test(`no number is covered or clipped from 320 to 1920 px: ${name}`, async ({ app, page }) => {
    for (const query of [
      "angle=30&pack=0",
      "angle=-123.45&size=4000x3000",
      "angle=-0.5&method=skews&editor=kolourpaint",
    ]) {
      await app.open(`?${query}`);
      await page.evaluate(({ fontSize = "", ...font }) => {
        document.documentElement.style.fontSize = fontSize;
        for (const element of document.querySelectorAll("body, body *")) Object.assign(element.style, font);
      }, style);
      for (let width = 320; width <= 1920; width += width < 1280 ? 40 : 160) {
        await page.setViewportSize({ width, height: 700 });
        expect(await page.evaluate(hiddenNumbers), `${query} at ${width} px`).toEqual([]);
      }
    }
  });
}

test("arrows nudge the angle, and only the settled result is announced", async ({ app, page }) => {
  await app.open();
  await expect(page.locator(".spoken")).toHaveText(/^30° clockwise: [23] steps, clean.$/);
  const announcements = await app.angle.evaluate(async (field) => {
    const spoken = document.querySelector(".spoken");
    const announced = new Promise((resolve) => {
      new MutationObserver(() => resolve(spoken.textContent)).observe(spoken, {
        characterData: true,
        childList: true,
        subtree: true,
      });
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
  await app.click("More");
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

test("in forced colours, all that is drawn by a background still shows", async ({ app, page }) => {
  await page.emulateMedia({ forcedColors: "active", reducedMotion: "reduce" });
  await app.open();
  await app.click("More");
  await app.click("Grid");
  await app.click("Compare");
  await page.mouse.move(0, 0);
  for (const [part, without] of [
    [".current .group", ".icon { visibility: hidden }"],
    [".turning", ".turning::after { visibility: hidden }"],
    ["#screen", ".screen::after { visibility: hidden }"],
    ["#screen", ".divider { background: none; box-shadow: none }"],
  ]) {
    const shot = () => page.locator(part).first().screenshot();
    const before = await shot();
    await page.evaluate((rule) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(rule);
      document.adoptedStyleSheets = [sheet];
    }, without);
    expect(before.equals(await shot()), without).toBe(false);
    await page.evaluate(() => (document.adoptedStyleSheets = []));
  }
  const ground = (id) => page.locator(id).evaluate((button) => getComputedStyle(button).backgroundColor);
  expect(await ground("#grid")).not.toBe(await ground("#straighten"));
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
