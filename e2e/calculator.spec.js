import { expect, test } from "./support/app.js";
import { catalogue, only, turn, words } from "./support/messages.js";
import { asFile, marked, turnOfMarks } from "./support/pictures.js";

test("a newcomer types 30, copies the steps, and their picture turns clockwise", async ({ app, page }) => {
  await app.open("?angle=5");
  await expect(app.angle).toBeFocused();
  await page.keyboard.type("30");
  await app.settle();
  await expect(app.sequence).toHaveText(/^S\d+x\d+[^;]*; ([^;]+; )?S\d+x\d+$/);
  await expect(page.getByRole("radio", { name: words("way_recommended") })).toBeChecked();
  await expect(page.locator("#recommended-way")).toContainText(words("gain_smooth"));
  await expect(page.locator("#improved")).toHaveText("H15; V-11; V-17; H15");
  await expect(page.locator("#classic")).toContainText("H15; V-27; H15");
  await app.click(only("ways_more"));
  await expect(page.getByText(words("fact_unrounded", { skews: "15, -26.565, 15" }))).toBeVisible();

  await page.getByLabel(only("pixel_art")).check();
  await page.getByLabel(only("size_label")).fill("800x600");
  await page.getByLabel(only("option_combine")).uncheck();
  await page.locator("#copy").click();
  await expect(page.getByText(only("copied_steps"))).toBeVisible();
  const copied = await app.clipboard();
  expect(copied).toMatch(/^[ -~\n]+$/);
  const typing = (axis, value) =>
    words("text_set_one", { field: words(`paint-${axis}`), value: RegExp(`${value} .*`) });
  expect(copied.match(/^\d\. .*/gm)).toEqual(
    [typing("horizontal", 15), typing("vertical", -11), typing("vertical", -17), typing("horizontal", 15)].map(
      (sentence) => expect.stringMatching(sentence),
    ),
  );

  await app.choose(asFile(marked));
  expect(turnOfMarks(await app.canvas())).toBeCloseTo(30, 0);
  await app.click(only("angle_reverse"));
  await expect(page.locator("#angle-reading")).toContainText(turn(-30));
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
  await expect(error).toHaveText(only("angle_no_number"));
  await app.type("<b>");
  await expect(error).toHaveText(only("angle_unknown_word", { word: "<" }));
  await app.type("12°30′ ccw");
  await expect(error).toBeEmpty();
  await expect(page.locator("#angle-reading")).toContainText(turn(-12.5));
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
  await expect(app.page.locator("#classic code")).toHaveText("H20; V-32; H20");
});

test("while an input method composes, the arrows are its own", async ({ app, page, context }) => {
  await app.open("?angle=5");
  const devtools = await context.newCDPSession(page);
  await devtools.send("Input.imeSetComposition", { text: "３０", selectionStart: 2, selectionEnd: 2 });
  await page.keyboard.press("ArrowDown");
  await devtools.send("Input.insertText", { text: "30" });
  await expect(app.angle).toHaveValue("30");
});

test("each way says what it is good for before what it costs, and how many steps it takes", async ({ app, page }) => {
  const anyOf = (start) => {
    const ids = [...catalogue().keys()].filter((id) => id.startsWith(start));
    return `(${ids.map((id) => words(id).source).join("|")})`;
  };
  await app.open("?angle=45");
  await expect(page.locator("#improved-way .merits")).toHaveText(words("gain_closer"));
  await app.click(only("ways_more"));
  const ways = await page.locator(".way").all();
  expect(ways.length).toBeGreaterThan(3);
  for (const way of ways) {
    await expect(way.locator(".merits")).toHaveText(RegExp(`^${anyOf("gain_")}( ${anyOf("cost_")})?$`));
    await way.getByRole("radio").check();
    await app.settle();
    await expect(way.locator(".facts")).toContainText(words("fact_steps", { count: (await app.sizes()).length }));
  }
});

test("steps that miss the angle say what they turn, and Classic says where it stops", async ({ app, page }) => {
  const realTurn = page.locator("#steps .real-turn");
  await app.open("?angle=1.4&method=gentle");
  await expect(realTurn).toHaveText(only("real_turn", { turn: turn(1) }));
  await expect(page.locator("#improved")).toHaveText("H-32; H33; V32; V-33");
  await expect(page.locator("#improved-way")).toContainText(words("cost_very_grainy"));
  await page.locator("#improved-way").click();
  await expect(realTurn).toBeHidden();

  await page.locator("#classic").click();
  await app.type("120");
  await expect(page.getByText(words("warning_classic_past_45"))).toBeVisible();
  await app.type("179");
  await expect(app.sequence).toBeEmpty();
  await expect(page.getByText(words("steps_past_classic", { degrees: 178 }))).toBeVisible();
});

test("where nothing is clean and accurate, both sides and a true rotation are a click away", async ({ app, page }) => {
  await app.open("?angle=0.1&size=7000x5000");
  await expect(page.locator("#caveats")).toContainText(words("warning_best_unskewed"));
  const recommended = await app.sequence.textContent();
  await app.click(only("offer_true_rotation"));
  await expect(page.locator("#sight")).toHaveText(only("preview_of_true_rotation"));
  expect(app.query().result).toBe("best");
  await app.click(only("offer_closer"));
  await expect(app.sequence).not.toHaveText(recommended);
  await expect(page.locator(".way:has(:checked) code")).toHaveText(await app.sequence.textContent());
});

test("where the clipboard is refused, the text is offered to copy by hand", async ({ app, page }) => {
  await page.addInitScript(() => (navigator.clipboard.writeText = () => Promise.reject(new Error("refused"))));
  await app.open("?pixelart=1&size=800x600");
  await page.locator("#copy").click();
  await expect(page.getByLabel(only("copy_by_hand"))).toBeFocused();
  await page.keyboard.press("Control+c");
  expect(await app.clipboard()).toContain("V-17");
});

test.describe("on Windows", () => {
  test.use({ userAgent: "Mozilla/5.0 (Windows NT 10.0; Win64; x64)" });

  for (const [platformVersion, editor] of [
    ["15.0.0", "paint11"],
    [null, "unsure"],
    ["10.0.0", "paint"],
  ]) {
    test(`platform version ${platformVersion} preselects ${editor}, unless the link says`, async ({ app, page }) => {
      await page.addInitScript((version) => {
        const hints = version ? { getHighEntropyValues: async () => ({ platformVersion: version }) } : undefined;
        Object.defineProperty(navigator, "userAgentData", { value: hints });
      }, platformVersion);
      await app.open();
      await expect(page.locator("#editor")).toHaveValue(editor);
      await expect(page.getByText(words("shortcut_custom_rotate"))).toHaveCount(Number(editor !== "paint"));
      await app.open("?editor=paint");
      await app.type("12");
      await expect(page.locator("#editor")).toHaveValue("paint");
      expect(app.query().editor).toBe("paint");
    });
  }
});
