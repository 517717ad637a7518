import { expect, test } from "./support/app.js";
import { asFile, marked, turnOfMarks } from "./support/pictures.js";

const MAGNIFY = /^S\d+x\d+; [HV]-?\d+; [HV]-?\d+; S\d+x\d+$/;
const TWO_OR_THREE_DIALOGS = /^S\d+x\d+[^;]*; ([^;]+; )?S\d+x\d+$/;

test("a newcomer types 30, copies the steps, and their picture turns clockwise", async ({ app, page }) => {
  await app.open("?angle=5");
  await expect(app.angle).toBeFocused();
  await page.keyboard.type("30");
  await app.settle();
  await expect(app.sequence).toHaveText(TWO_OR_THREE_DIALOGS);
  await expect(page.getByRole("radio", { name: "Recommended clean" })).toBeChecked();
  await expect(page.locator("#improved")).toHaveText("H15; V-11; V-17; H15");
  await expect(page.locator("#classic")).toContainText("H15; V-27; H15");
  await app.click("More");
  await expect(page.locator("#classic")).toContainText("Unrounded: 15, -26.565, 15");

  await page.getByLabel("Pixel art").check();
  await page.getByLabel("Picture size").fill("800x600");
  await page.getByLabel("Combine steps").uncheck();
  await page.locator("#copy").click();
  await expect(page.getByText("Copied the steps")).toBeVisible();
  const typed = [...(await app.clipboard()).matchAll(/^(\d)\. .*(Horizontal|Vertical): (-?\d+)/gm)];
  expect(typed.map((match) => match.slice(1).join(" "))).toEqual([
    "1 Horizontal 15",
    "2 Vertical -11",
    "3 Vertical -17",
    "4 Horizontal 15",
  ]);

  await app.choose(asFile(marked));
  expect(turnOfMarks(await app.canvas())).toBeCloseTo(30, 0);
  await app.click("Reverse");
  await expect(page.locator("#angle-reading")).toContainText("30° anticlockwise");
  expect(turnOfMarks(await app.canvas())).toBeCloseTo(-30, 0);
});

test("half-typed angles wait, wrong ones are named, and neither keeps old steps", async ({ app, page }) => {
  const error = page.locator("#angle-error");
  await app.open();
  await app.type("-");
  await expect(error).toBeEmpty();
  await expect(app.sequence).toBeEmpty();
  await expect(page.locator("#copy")).toBeDisabled();
  await expect(page.locator("#download")).toBeDisabled();
  await app.angle.blur();
  await expect(error).toContainText("Type a number");
  await app.type("<b>");
  await expect(error).toContainText("“<” is not part of an angle");
  await app.type("12°30′ ccw");
  await expect(error).toBeEmpty();
  await expect(page.locator("#angle-reading")).toContainText("12.5° anticlockwise");
  expect(app.query()).toEqual({ angle: "-12.5" });
});

test("the page is busy from the very moment of an input", async ({ app }) => {
  await app.open();
  const busy = await app.angle.evaluate((field) => {
    field.value = "39";
    field.dispatchEvent(new Event("input", { bubbles: true }));
    return field.closest("main").ariaBusy;
  });
  expect(busy).toBe("true");
  await app.settle();
  await expect(app.page.getByRole("radio", { name: /^Classic/ })).toBeVisible();
});

for (const [query, sequence] of [
  ["angle=0", ""],
  ["angle=-90", "R270"],
  ["angle=390&method=classic", "H15; V-27; H15"],
  ["angle=30&method=classic&smooth=1&pack=1", "S400x400 H15 V-27; H15; S25x25"],
  ["angle=30&method=classic&editor=jspaint&pack=1", "H-15; V27; H-15"],
  ["angle=30&method=single&pack=1", "S87x115 H23 V-30"],
  ["angle=30&method=single&editor=kolourpaint&pack=1", "S87x115; H23; V-30"],
  ["angle=0.5", TWO_OR_THREE_DIALOGS],
  ["angle=17.2&pack=0", /^[^ ]+(; [^ ]+){3,6}$/],
  ["angle=17.2&editor=paint11", /^[^ ]+(; [^ ]+){3,4}$/],
  ["angle=17.2&editor=unsure", /^[^ ]+(; [^ ]+){3,6}$/],
  ["angle=0.5&method=skews", /^([HV]-?\d+(; |$)){6}$/],
  ["angle=17.2&method=magnify", MAGNIFY],
  ["angle=30&smooth=1", TWO_OR_THREE_DIALOGS],
  ["angle=30&method=skews&smooth=1", "S400x400; H15; V-11; V-17; H15; S25x25"],
  ["angle=1.4&pixelart=1", "H1 V-1"],
  ["angle=45&pixelart=1&size=32x32&pack=0", "H23; V-35; H23"],
  ["angle=30&editor=xp", TWO_OR_THREE_DIALOGS],
  ["angle=30&editor=win98", "H15; V-11; V-17; H15"],
  ["angle=pi/6&editor=jspaint&smooth=1", "H-15; V11; V17; H-15"],
]) {
  test(`the link ?${query} gives its recipe`, async ({ app }) => {
    await app.open(`?${query}`);
    await expect(app.sequence).toHaveText(sequence);
    await expect(app.page.locator("#link-error")).toBeEmpty();
  });
}

test("a chosen row stays chosen, and the address reproduces the page", async ({ app, page }) => {
  await app.open("?angle=0.5");
  await page.getByRole("radio", { name: /^Improved/ }).check();
  await page.getByLabel("Editor").selectOption("JS Paint");
  await page.getByLabel("Picture size").fill("1920 × 1080");
  await app.type("30");
  await expect(page.getByRole("radio", { name: /^Improved/ })).toBeChecked();
  expect(app.query()).toEqual({ angle: "30", method: "improved", editor: "jspaint", size: "1920x1080" });
  await app.open(new URL(page.url()).search);
  await expect(app.sequence).toHaveText("H-15; V11; V17; H-15");
  await expect(page.locator("#steps")).toContainText("Stretch and Skew");
  await expect(page.locator("#classic")).toContainText("H-15; V27; H-15");
  await page.getByRole("radio", { name: /^Recommended/ }).check();
  await app.settle();
  expect(app.query().method).toBeUndefined();
});

test("bad values get a message, and the rest still works", async ({ app, page }) => {
  await app.open("?angle=30&method=<i>magic</i>&skews=9&size=800x600");
  await expect(page.locator("#link-error")).toContainText(/skews=9.*method=<i>magic<\/i>/);
  await page.getByLabel("Picture size").fill("big");
  await page.keyboard.press("Tab");
  await expect(page.locator("#size-error")).toContainText("Still using 800 × 600");
  await expect(app.sequence).toHaveText(TWO_OR_THREE_DIALOGS);
});

test("classic warns beyond 45° and says why it stops at 178°", async ({ app, page }) => {
  await app.open("?angle=120&method=classic");
  await expect(page.locator("#steps")).toContainText("Beyond 45°");
  await app.type("179");
  await expect(app.sequence).toBeEmpty();
  await expect(page.locator("#steps")).toContainText("no answer past 178°");
});

test("steps tick off, copy their number, and start afresh for a new angle", async ({ app, page }) => {
  await app.open("?pixelart=1&pack=0&size=800x600");
  await app.click("Vertical -11: copy");
  expect(await app.clipboard()).toBe("-11");
  const first = page.getByLabel("Step 1 done");
  await first.press("Space");
  await expect(first).toBeChecked();
  await expect(page.getByText("Step 1 of 4")).toBeVisible();
  await app.type("20");
  await expect(first).not.toBeChecked();
  await expect(page.getByText("Step 1 of 4")).toBeHidden();
});

test("where the clipboard is refused, the text is offered to copy by hand", async ({ app, page }) => {
  await page.addInitScript(() => (navigator.clipboard.writeText = () => Promise.reject(new Error("refused"))));
  await app.open("?pixelart=1&size=800x600");
  await page.locator("#copy").click();
  const field = page.getByLabel("The browser refused to copy");
  await expect(field).toBeFocused();
  await page.keyboard.press("Control+c");
  expect(await app.clipboard()).toContain("Vertical: -17");
});

test("pasted steps are judged and previewed", async ({ app, page }) => {
  await app.open();
  await app.choose(asFile(marked));
  await page.getByText("Check someone else’s steps").click();
  const [field, result] = [page.locator("#check"), page.locator("#check-result")];
  await field.fill("H 4°; H 19°; V 10°; V 28°; H 4°; H 19°");
  await expect(result).toContainText("No rotation");
  await field.fill("H15; V-26.565");
  await expect(page.locator("#check-error")).toContainText("Step 2, V-26.565: Paint would refuse");
  await field.fill("H89; V89; H89");
  await expect(app.pictureError).toContainText("too large to replay");
  await field.fill("Hi Jo! To rotate by 20 degrees: **horizontal** -10, vertical 19, horizontal -10");
  await app.settle();
  await expect(result).toContainText(
    /Turns 20.07° anticlockwise.*matches the stated 20°.*Scale: 100%.*Passed over: “hi jo”/,
  );
  await expect(app.pictureError).toBeEmpty();
  expect(turnOfMarks(await app.canvas())).toBeCloseTo(-20, 0);
  await app.type("10");
  expect(turnOfMarks(await app.canvas())).toBeCloseTo(10, 0);
});

test("where nothing is clean and accurate, both sides and the best picture are a click away", async ({ app, page }) => {
  await app.open("?angle=0.1&size=7000x5000");
  await expect(page.locator("#steps .warning")).toContainText(/no steps are both clean and accurate.*grainy/);
  await app.click("Switch the download to Best quality");
  await expect(page.getByRole("radio", { name: "Best quality" })).toBeChecked();
  await app.click("Use that instead");
  await expect(page.locator(".way:has(:checked)")).toContainText("grainy");
});

test("an address that the browser refused is written again", async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    history.replaceState = () => {
      delete history.replaceState;
      throw new DOMException("More than 100 times per 30 seconds", "SecurityError");
    };
  });
  await app.type("12");
  await expect.poll(() => app.query()).toEqual({ angle: "12" });
});

test("until a size is given, the steps say what they suit and show no size", async ({ app, page }) => {
  const steps = page.locator("#steps");
  const sizesShown = async () => (await steps.innerText()).match(/\d+ × \d+/g);
  await app.open();
  await expect(steps).toContainText(/For pictures up to \d+ × \d+ px.*bottom bar/);
  expect(await sizesShown()).toHaveLength(1);
  await page
    .getByLabel("Picture size")
    .fill(await page.locator("option", { hasText: "Phone photo" }).getAttribute("value"));
  await app.settle();
  expect(app.query().size).toBe("4000x3000");
  await expect(steps).not.toContainText("For pictures up to");
  const sizes = await page.locator("#steps [data-size]").evaluateAll((all) => all.map((card) => card.dataset.size));
  expect(Math.max(...sizes.map((size) => size.split("x").reduce((area, side) => area * side)))).toBeLessThan(1e8);
  expect(await sizesShown()).toContain(sizes[0].replace("x", " × "));
  await page.getByLabel("Picture size").fill("");
  await expect(steps).toContainText("For pictures up to");
});

test.describe("on Windows", () => {
  test.use({ userAgent: "Mozilla/5.0 (Windows NT 10.0; Win64; x64)" });

  for (const [platformVersion, label] of [
    ["15.0.0", "Paint, Windows 11"],
    [null, "Paint, not sure which"],
    ["10.0.0", "Paint, Windows 7 to 10"],
  ]) {
    test(`platform version ${platformVersion} preselects ${label}, unless the link says`, async ({ app, page }) => {
      await page.addInitScript((version) => {
        const hints = version ? { getHighEntropyValues: async () => ({ platformVersion: version }) } : undefined;
        Object.defineProperty(navigator, "userAgentData", { value: hints });
      }, platformVersion);
      await app.open();
      await expect(page.locator("#editor")).toHaveValue(label);
      await expect(page.getByText("Custom rotate")).toHaveCount(Number(!label.includes("10")));
      await app.open("?editor=paint");
      await app.type("12");
      await expect(page.locator("#editor")).toHaveValue("Paint, Windows 7 to 10");
      expect(app.query().editor).toBe("paint");
    });
  }
});
