import { expect, test } from "./support/app.js";
import { misfits, shortenedChoices } from "./support/layout.js";
import { escapedTexts, speakMadeUpLanguage } from "./support/made-up.js";
import { languages } from "./support/messages.js";
import { tour } from "./support/tour.js";

// The narrowest of each layout, half a screen and a whole one.
const WINDOWS = [320, 660, 683, 940, 1366].map((width) => ({ width, height: 650 }));
const SMALL_WINDOWS = [
  { width: 320, height: 330 },
  { width: 360, height: 600 },
];

async function expectNoneAtAnySize(finders, window, stop, isSmall) {
  for (const size of isSmall ? SMALL_WINDOWS : WINDOWS) {
    await window.setViewportSize(size);
    for (const finder of finders) {
      expect.soft(await window.evaluate(finder), `${stop}, at ${size.width} px`).toEqual([]);
    }
  }
}

test("in a made-up language that is 40% longer, no English is left and everything fits", async ({ app, page }) => {
  await speakMadeUpLanguage(page, "es");
  await tour(app, "es", async (window, stop, isSmall) => {
    expect.soft(await window.evaluate(escapedTexts), stop).toEqual([]);
    // A list cannot wrap, and shows its choices whole when it is opened. Only real languages must fit it closed.
    await expectNoneAtAnySize([misfits], window, stop, isSmall);
  });
});

for (const language of languages()) {
  test(`nothing is cut off from 320 px up, and no word is broken: ${language}`, ({ app }) =>
    tour(app, language, async (window, stop, isSmall) => {
      await expect(window.locator("html")).toHaveAttribute("lang", language);
      await expectNoneAtAnySize([misfits, shortenedChoices], window, stop, isSmall);
    }));
}
