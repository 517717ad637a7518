import { expect, test } from "./support/app.js";
import { literal, only, words } from "./support/messages.js";
import { asFile, draw } from "./support/pictures.js";

test("until a size is given, the steps say what they suit and show no size", async ({ app, page }) => {
  const [size, usual] = [page.locator("#size"), page.locator("#usual-sizes")];
  const limit = page.getByText(words("size_limit_here", { size: /\d+\s×\s\d+/ }));
  const sizesShown = async () => (await page.locator("#steps").innerText()).match(/\d+\s×\s\d+/g) ?? [];
  await app.open();
  await expect(limit).toBeVisible();
  expect(await sizesShown()).toEqual([]);
  await size.focus();
  await expect(page.getByText(words("size_in_bottom_bar"))).toBeVisible();

  await usual.selectOption({ label: await usual.getByText(words("size_phone")).textContent() });
  await app.settle();
  expect(app.query().size).toBe("4000x3000");
  await expect(limit).toBeHidden();
  const sizes = await app.sizes();
  expect(Math.max(...sizes.map((size) => size.split("x").reduce((area, side) => area * side)))).toBeLessThan(1e8);
  await expect(page.locator("#steps .expect").first()).toHaveText(literal(sizes[0].replace("x", " × ")));

  // A size in the field leaves the others in the list.
  await usual.selectOption("1920x1080");
  await expect(size).toHaveValue(/^1920\s×\s1080$/);
  await size.fill("");
  await expect(limit).toBeVisible();

  await page.locator("#pixel-art").check();
  await app.type("45");
  await expect(limit).toContainText(/\D(\d\d)\s×\s\1\D/);
});

test("a half-typed size is never kept, and centimetres are told what is needed", async ({ app, page }) => {
  const [size, error] = [page.locator("#size"), page.locator("#size-error")];
  const typeAndLeave = async (text) => {
    await size.selectText();
    await size.pressSequentially(text);
    await size.blur();
    await app.settle();
  };
  await app.open();
  const withoutASize = await app.sequence.textContent();
  await typeAndLeave("21 x 29.7 cm");
  await expect(error).toContainText(words("size_not_in_pixels"));
  await expect(error).toContainText(words("size_in_bottom_bar"));
  expect(app.query().size).toBeUndefined();
  await expect(app.sequence).toHaveText(withoutASize);

  await typeAndLeave("800x600");
  await expect(error).toBeEmpty();
  for (const [text, complaint] of [
    ["8 x 11 in", words("size_not_in_pixels")],
    ["64 x 48 x", words("size_not_a_size", { text: "64 x 48 x" })],
  ]) {
    await typeAndLeave(text);
    await expect(error).toContainText(complaint);
    await expect(error).toContainText(words("size_still_used", { size: "800 × 600" }));
    expect(app.query().size).toBe("800x600");
  }
});

test("a sprite is offered the steps for pixel art, which then come with no warning", async ({ app, page }) => {
  const offer = page.locator("#sprite-offer");
  const sprite = draw(32, 32, (x, y) => ((x >> 2) % 2 === (y >> 2) % 2 ? [200, 0, 0, 255] : [255, 255, 0, 255]));
  await app.open("?angle=45&size=800x600");
  await expect(offer).toBeHidden();
  await page.locator("#size").fill("48x48");
  await expect(offer.getByText(only("sprite_suspected"))).toBeVisible();
  await app.choose(asFile(sprite));
  await expect(offer.getByText(only("sprite_noticed"))).toBeVisible();

  await app.click(only("offer_pixel_art"));
  await expect(page.locator("#pixel-art")).toBeChecked();
  await expect(app.sequence).toHaveText(/^H23;? V-35; H23$/);
  await expect(page.locator("#recommended-way")).toContainText(words("gain_every_pixel"));
  await expect(page.locator("#steps .warning:visible")).toHaveCount(0);
});
