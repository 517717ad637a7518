import { expect, test } from "./support/app.js";
import { only, words } from "./support/messages.js";
import { asFile, marked } from "./support/pictures.js";

const boxesOf = async (locators) => Promise.all(locators.map((locator) => locator.boundingBox()));
const isAbove = (upper, lower) => upper.y + upper.height <= lower.y + 1;
const isLeftOf = (left, right) => left.x + left.width <= right.x + 1 && !isAbove(left, right) && !isAbove(right, left);

/** What a drawn tick box holds, as CSS writes it. */
const markIn = (tickBox) => tickBox.evaluate((element) => getComputedStyle(element, "::before").content);

test("the current step is drawn as Paint's dialog, in the state that it needs", async ({ app, page }) => {
  const dialog = page.locator(".step.current .dialog");
  const [fields, tickBox] = [dialog.locator(".value"), dialog.getByText(only("paint-aspect_lock"))];
  await app.open("?angle=30&method=single&pack=1");
  await expect(fields).toHaveText(["87", "115", "23", "-30"]);
  const [percentage, pixels] = ["percentage", "pixels"].map((mode) => dialog.getByText(only(`paint-${mode}`)));
  const fromTheTop = await boxesOf([
    dialog.getByText(only("paint-dialog_title")),
    percentage,
    fields.nth(0),
    fields.nth(1),
    tickBox,
    fields.nth(2),
    fields.nth(3),
    dialog.getByText(only("paint-ok")),
  ]);
  expect(fromTheTop.slice(1).filter((box, index) => !isAbove(fromTheTop[index], box))).toEqual([]);
  expect(isLeftOf(...(await boxesOf([percentage, pixels])))).toBe(true);
  const isSelected = (mode) => getComputedStyle(mode, "::before").backgroundColor !== "rgba(0, 0, 0, 0)";
  expect([await percentage.evaluate(isSelected), await pixels.evaluate(isSelected)]).toEqual([true, false]);
  expect(await markIn(tickBox)).toBe('""');
  await expect(dialog.locator(".chain:visible")).toHaveCount(0);

  await page.locator("#editor").selectOption("paint11");
  const [across, chain, down] = await boxesOf([fields.nth(0), dialog.locator(".chain:visible"), fields.nth(1)]);
  expect([isLeftOf(across, chain), isLeftOf(chain, down)]).toEqual([true, true]);
  await expect(dialog.getByText(only("step_unchain"))).toBeVisible();
  await expect(tickBox).toHaveCount(0);

  // A dialog with only a skew leaves the tick alone.
  await page.locator("#editor").selectOption("paint");
  await page.locator("#classic").click();
  await expect(fields.nth(0)).toHaveText("100");
  expect(await markIn(tickBox)).toBe('"✓"');
});

test("Done moves on, a click copies a number, and a new angle starts afresh", async ({ app, page }) => {
  const steps = page.locator("#steps .step");
  const named = (id, axis, value) => only(id, { field: words(`paint-${axis}`), value });
  const shownFields = (step) => step.locator(".value:visible").evaluateAll((all) => all.map((one) => one.ariaLabel));
  await app.open("?angle=30&method=classic&size=800x600");
  await expect(steps.getByText(only("step_done")).filter({ visible: true })).toHaveCount(3);
  const first = page.getByLabel(only("step_done_label", { number: 1 }));
  await first.press("Space");
  await expect(first).toBeChecked();
  await expect(page.locator("#sight")).toHaveText(only("preview_of_step", { number: 1 }));
  expect(await shownFields(steps.nth(1))).toEqual(
    [
      named("step_leave_field", "horizontal", 100),
      named("step_leave_field", "vertical", 100),
      named("step_leave_field", "horizontal", 0),
      named("step_copy_field", "vertical", -27),
    ].map((name) => expect.stringMatching(name)),
  );
  // A later step shows only the group that is typed in.
  await expect(steps.nth(2).locator(".group-name:visible")).toHaveText(only("paint-skew_group"));
  await expect(steps.nth(2).locator(".value:enabled")).toHaveText("15");

  // A dropped minus would give the right size, so there are three other signs of it.
  for (const id of ["step_keep_minus", "step_paste_minus", "step_shape"]) {
    await expect(steps.nth(1).getByText(words(id))).toBeVisible();
  }
  await app.click(named("step_copy_field", "vertical", -27));
  expect(await app.clipboard()).toBe("-27");
  await steps.nth(1).getByText(only("step_done")).click();
  await expect(steps.nth(2)).toHaveClass(/current/);

  await app.type("20");
  await expect(first).not.toBeChecked();
  await expect(page.locator("#sight")).toHaveText(only("preview_of_sample"));
});

for (const [editor, howToOpen, unlocking] of [
  ["paint", "open_ribbon", "step_untick"],
  ["paint11", "open_windows_11", "step_unchain"],
]) {
  test(`reading down the list, without a tick, tells all that a step needs: ${editor}`, async ({ app, page }) => {
    const inOrder = (...parts) => RegExp(parts.map((part) => part.source).join("[^]*"));
    await app.open(`?angle=100&editor=${editor}`);
    const beginning = ["prepare_click_outside", howToOpen, "expect_crooked", "paint-rotate_right"];
    expect(await page.locator("#steps").innerText()).toMatch(inOrder(...beginning.map((id) => words(id))));
    await expect(page.locator(".how-to-open .button-shape")).toBeVisible({ visible: editor === "paint" });

    const [, ...dialogs] = await page.locator("#steps .step").allInnerTexts();
    for (const [index, card] of dialogs.entries()) {
      expect(card).toMatch(inOrder(words(index ? "step_open_again" : "step_open"), /\d\s*[%°]/, words("paint-ok")));
    }
    for (const card of [dialogs[0], dialogs.at(-1)]) {
      expect(card).toMatch(inOrder(words("step_select_percentage"), /\d\s*%/));
      expect(card).toMatch(words(unlocking));
    }
    await expect(page.getByText(words("after_a_slip"))).toBeVisible();
  });
}

test("thumbnails and close-ups show the user's own picture once there is one", async ({ app, page }) => {
  const thumbnail = page.locator(".step .shape-picture").first();
  const patches = () => page.locator(".patch canvas").evaluateAll((all) => all.map((canvas) => canvas.toDataURL()));
  await app.open();
  await app.click(only("ways_more"));
  const ofSample = await patches();
  expect(new Set(ofSample).size).toBe(await page.locator(".way").count());
  await expect(thumbnail).toHaveCSS("background-image", /image\/svg/);
  await app.choose(asFile(marked));
  await expect(thumbnail).toHaveCSS("background-image", /blob:/);
  expect((await patches()).filter((patch) => ofSample.includes(patch))).toEqual([]);
});

test("each editor has its own words and sizes", async ({ app, page }) => {
  await app.open("?angle=30&method=classic&size=800x600");
  for (const [editor, firstSize, ...ids] of [
    ["paint", "961x600", "open_ribbon", "sizes_may_differ", "crop_click"],
    ["paint11", "961x600", "open_windows_11", "paint11-resize_button", "shortcut_custom_rotate"],
    ["unsure", "961x600", "open_either", "shortcut_custom_rotate"],
    ["win98", "961x600", "open_menus", "xp-resize_button", "prepare_save", "crop_cut_and_paste"],
    ["jspaint", "960x600", "open_jspaint", "sizes_should_match", "crop_hold_ctrl"],
    ["kolourpaint", "961x600", "prepare_deselect", "crop_automatically"],
  ]) {
    await page.locator("#editor").selectOption(editor);
    await expect(page.locator("#editor :checked")).toHaveText(only(`editor_${editor}`));
    for (const id of ids) await expect(page.locator("#steps"), editor).toContainText(words(id));
    expect((await app.sizes())[0], editor).toBe(firstSize);
  }
});
