import { App, expect, test } from "./support/app.js";
import { asFile, draw, marked } from "./support/pictures.js";
import { misplaced, translate, wholeText } from "./support/translator.js";

const click = (selector) => (app) => app.page.locator(selector).first().click();
const type = (angle) => (app) => app.angle.fill(angle);
const fill = (selector, text) => (app) => app.page.locator(selector).fill(text);
const pick = (selector, index) => (app) => app.page.locator(selector).selectOption({ index });
const open = (file) => (app) => app.page.locator("#picture").setInputFiles(file);
const halfClear = draw(90, 60, (x) => [0, 0, 200, x < 45 ? 255 : 0]);

const ACTIONS = [
  type("-12"),
  type("100"),
  click(".tick input"),
  fill("#size", "1000x800"),
  type("x"),
  type("0"),
  type("1.4"),
  click(".undoing button"),
  click("#classic"),
  click("#more"),
  click("#improved-way"),
  pick("#editor", 1),
  pick("#editor", 6),
  click(".kind"),
  click("#part > summary"),
  click("#turn-copied"),
  click("#checker summary"),
  fill("#check", "Hi! To rotate by 30 degrees: H15; V-27; H15"),
  fill("#check", "H4; V10"),
  fill("#check", "H100"),
  type("-170"),
  open(asFile(marked)),
  click("#find-angle"),
  click("#straighten"),
  click("#straighten"),
  open(asFile(halfClear, "b.png")),
  click(".products label:last-child"),
  click("#finishing summary"),
  pick("#crop", 1),
  click(".navigation .symbol"),
  click(".zooming .symbol:last-child"),
];

/** A plain page, and beside it a translated one. */
async function twins(app, context, query) {
  const translated = new App(await context.newPage(), app.host);
  translated.page.on("pageerror", (error) => app.faults.push(error.message));
  await Promise.all([app, translated].map((each) => each.open(query)));
  await translated.page.evaluate(translate);
  return [app, translated];
}

async function expectAlike(plain, translated, step) {
  const textOf = (page) => page.evaluate(wholeText);
  await expect(async () => expect(await textOf(translated), step).toBe(await textOf(plain))).toPass({ timeout: 9000 });
  expect(await translated.evaluate(misplaced), step).toEqual({ numbers: [], words: [] });
}

test("a translated page says what a plain one says, whatever is done", async ({ app, context }) => {
  const apps = await twins(app, context, "");
  await expect(apps[1].page.locator("#angle-reading")).toContainText("CLOCKWISE");
  for (const [index, action] of ACTIONS.entries()) {
    for (const each of apps) {
      await each.page.bringToFront();
      await action(each);
      await each.settle();
    }
    await expectAlike(apps[0].page, apps[1].page, `after action ${index}`);
  }
});

test("so does a translated small window", async ({ app, context }) => {
  await context.addInitScript(() => delete window.documentPictureInPicture);
  const floats = [];
  for (const each of await twins(app, context, "?size=800x600&editor=paint11")) {
    const [float] = await Promise.all([context.waitForEvent("page"), each.page.locator("#float").click()]);
    await expect(float.locator("h1")).toContainText("Step 1");
    floats.push(new App(float, app.host));
  }
  await floats[1].page.evaluate(translate);
  const next = click(".paging .primary");
  for (const [index, action] of [
    type("-12"),
    next,
    next,
    type("100"),
    next,
    type(""),
    type("90"),
    type("5"),
  ].entries()) {
    for (const float of floats) await action(float);
    await expectAlike(floats[0].page, floats[1].page, `after action ${index}`);
  }
});
