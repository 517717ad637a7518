import { expect, test } from "./support/app.js";

const tick = (page, step) => page.getByLabel(`Step ${step} done`);

test("a size given after step 1 keeps the steps while they fit, and otherwise says to undo", async ({ app, page }) => {
  const undoing = page.locator(".undoing");
  await app.open();
  const begun = await app.sequence.textContent();
  await tick(page, 1).check();
  await expect(page.locator(".size-note")).toContainText("size before step 1");
  await page.locator("#size").fill("1400x1000");
  await app.settle();
  await expect(app.sequence).toHaveText(begun);
  await expect(tick(page, 1)).toBeChecked();
  await expect(undoing).toBeHidden();

  await page.locator("#size").fill("4000x3000");
  await expect(app.sequence).not.toHaveText(begun);
  await expect(tick(page, 1)).not.toBeChecked();
  await expect(undoing).toContainText("first undo the step that you did");
  await page.locator("#size").fill("");
  await expect(tick(page, 1)).toBeChecked();

  await app.type("20");
  await expect(undoing).toBeVisible();
  await app.click("Got it");
  await expect(undoing).toBeHidden();
});

test("ticks outlast a reload and Back, and stay out of the link", async ({ app, page, context }) => {
  await app.open("?angle=30&pack=0");
  await tick(page, 2).check();
  await page.locator("#size").fill("1400x1000");
  await app.settle();
  const begun = await app.sequence.textContent();
  expect(app.query()).toEqual({ angle: "30", pack: "0", size: "1400x1000" });
  const leaveAndReturn = () => page.goto(`${app.host.url}icon.svg`).then(() => page.goBack());
  for (const interrupt of [() => page.reload(), leaveAndReturn]) {
    await interrupt();
    await app.settle();
    await expect(app.sequence).toHaveText(begun);
    await expect(page.locator(".step.done")).toHaveCount(2);
  }
  await expect(page.locator(".step.done .value:enabled").first()).toHaveCSS("text-decoration-line", "none");

  const shared = await context.newPage();
  await shared.goto(page.url());
  await expect(tick(shared, 1)).not.toBeChecked();
});

for (const editor of ["paint", "paint11"]) {
  test(`reading down the list, without a tick, tells all that a step needs: ${editor}`, async ({ app, page }) => {
    await app.open(`?angle=100&editor=${editor}`);
    expect(await page.locator("#steps").innerText()).toMatch(/Leave nothing selected.*Click outside[^]*Rotate right/);
    const [, ...dialogs] = await page.locator(".step").allInnerTexts();
    for (const card of dialogs) expect(card).toMatch(/Click Resize[^]*\d\s*[%°]\s*Click OK/);
    for (const card of [dialogs[0], dialogs.at(-1)]) expect(card).toMatch(/Percentage[^]*off[^]*\d\s*%/);
    await expect(page.getByText("Wrong number? Undo")).toBeVisible();
  });
}

test("steps that miss the angle say what they turn, and Improved does not miss it", async ({ app, page }) => {
  await app.open("?angle=1.4&method=gentle");
  await expect(page.locator(".real-turn")).toHaveText("These turn 1° clockwise.");
  await expect(page.locator("#improved-way")).toContainText(/very grainy\s*H-32; H33; V32; V-33/);
  await page.locator("#improved-way").click();
  await expect(page.locator(".real-turn")).toBeHidden();
  await app.open("?angle=45&pixelart=1&pack=0");
  await expect(app.sequence).toHaveText("H23; V-35; H23");
  await expect(page.locator(".size-note")).toContainText(/up to (\d\d) × \1 px/);
});

test("the small window says what comes first, and keeps the focus at both ends", async ({ app, page, context }) => {
  await app.open("?angle=30");
  const [float] = await Promise.all([context.waitForEvent("page"), page.locator("#float").click()]);
  await expect(float.getByText("Leave nothing selected")).toBeVisible();
  for (const [name, heading] of [
    ["Next", "Last step done"],
    ["Back", "Step 1 of 2"],
  ]) {
    const button = float.getByRole("button", { name });
    await button.focus();
    for (let presses = 0; presses < 3; presses++) await float.keyboard.press("Enter");
    await expect(float.locator("h1")).toHaveText(heading);
    await expect(button).toBeFocused();
  }
});

test("while an input method composes, the arrows are its own", async ({ app, page, context }) => {
  await app.open("?angle=5");
  const devtools = await context.newCDPSession(page);
  await devtools.send("Input.imeSetComposition", { text: "３０", selectionStart: 2, selectionEnd: 2 });
  await page.keyboard.press("ArrowDown");
  await devtools.send("Input.insertText", { text: "30" });
  await expect(app.angle).toHaveValue("30");
});
