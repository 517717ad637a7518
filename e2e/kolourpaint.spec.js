import { expect, test } from "./support/app.js";
import { KolourPaint } from "./support/kolourpaint.js";
import { asFile, marked, turnOfMarks } from "./support/pictures.js";

/** Runs in the page: what the current card tells the user. */
const readCard = (card) => ({
  title: (card.querySelector(".dialog-title") ?? card.querySelector(".reminder")).textContent.replace("Choose ", ""),
  shortcut: card.querySelector(".reminder").textContent.match(/Ctrl\+\w/)?.[0],
  settings: card.querySelector(".group-name em")?.textContent ?? "",
  item: card.querySelector(".menu-item")?.textContent,
  fields: [...card.querySelectorAll(".value:enabled")].map((box) => [box.ariaLabel.split(" ")[0], box.textContent]),
  size: card.dataset.size,
});

for (const [degrees, choices] of [
  [30, ""],
  [-1.4, "&method=twopass"],
  [-21, "&method=twopass"],
  [107.5, "&pixelart=1"],
  [-77, "&method=skews&skews=5&smooth=1"],
]) {
  test(`the real KolourPaint follows ?angle=${degrees}${choices}`, async ({ app, page }) => {
    test.skip(!process.env.PAINT_ROTATE_KOLOURPAINT, "needs PAINT_ROTATE_KOLOURPAINT");
    await app.open(`?angle=${degrees}&editor=kolourpaint${choices}`);
    await app.choose(asFile(marked));
    const editor = await KolourPaint.open(asFile(marked));
    try {
      const count = await page.locator("#steps [data-size]").count();
      expect(count).toBeGreaterThanOrEqual(4);
      let result;
      for (let step = 1; step <= count; step++) {
        const card = await page.locator(".step.current").evaluate(readCard);
        await editor.follow(card);
        result = await editor.save();
        expect(`${result.width}x${result.height}`, `step ${step}`).toBe(card.size);
        await page.getByLabel(`Step ${step} done`).check();
      }
      const cropping = (await page.locator(".finish").textContent()).match(/(\d+) × (\d+).*(Ctrl\+\w)/);
      // A slight turn leaves no spare edge, and the page asks for no crop.
      expect(Boolean(cropping)).toBe(Math.abs(degrees) > 5);
      if (cropping) {
        const [, width, height, shortcut] = cropping;
        editor.press(shortcut);
        result = await editor.save();
        expect(Math.max(Math.abs(result.width - width), Math.abs(result.height - height))).toBeLessThanOrEqual(3);
      }
      expect(Math.abs(turnOfMarks(result) - degrees)).toBeLessThan(0.3);
    } finally {
      await editor.close();
    }
  });
}
