// Finding the angle on request, beside the steps. straighten.spec.js has the search that comes unasked.
import { expect, test } from "./support/app.js";
import { only, words } from "./support/messages.js";
import { asFile, BLACK, draw, ruledPage, slantingBothWays, WHITE } from "./support/pictures.js";

async function find(app, picture) {
  await app.choose(asFile(picture));
  await app.page.locator("#find-angle").click();
  await app.settle();
}

test("one click finds a page's angle, Undo takes it back, and a blank page is left alone", async ({ app, page }) => {
  const note = page.locator("#picture-note");
  await app.open();
  await expect(page.locator("#find-angle")).toBeHidden();
  await find(app, ruledPage(2.86));
  await expect(app.angle).toHaveValue(/^2\.8[5-7]$/);
  await expect(note).toContainText(words("find_found", { turn: words("turn_clockwise", { degrees: /2\.8[5-7]/ }) }));
  await app.click(only("find_undo"));
  await expect(app.angle).toHaveValue("30");

  await find(
    app,
    draw(300, 200, () => WHITE),
  );
  await expect(note).toContainText(words("find_nothing"));
  await expect(app.angle).toHaveValue("30");
  await note.getByRole("link", { name: only("find_draw_instead") }).click();
  await expect(page.locator("#straighten")).toBeVisible();
});

test("an outline is named as the clue, and of two good answers neither is imposed", async ({ app, page }) => {
  const note = page.locator("#picture-note");
  const offer = (direction) => note.getByRole("button", { name: only(direction, { degrees: /5\.7\d?/ }) });
  await app.open();
  await find(
    app,
    draw(900, 600, (x, y) => (y + x * Math.tan(0.05) > 300 ? BLACK : WHITE)),
  );
  await expect(note).toContainText(
    words("find_found_by_outline", { turn: words("turn_clockwise", { degrees: /2\.8\d/ }) }),
  );

  await app.type("10");
  await find(app, slantingBothWays(5.73, -5.73));
  await expect(note).toContainText(words("find_two"));
  await expect(app.angle).toHaveValue("10");
  await offer("turn_anticlockwise").click();
  await expect(app.angle).toHaveValue(/^-5\.7/);
  await expect(offer("turn_clockwise")).toBeVisible();
});
