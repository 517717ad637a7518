import { writeFile } from "node:fs/promises";
import { expect, test } from "@playwright/test";
import { PNG } from "pngjs";
import puppeteer from "puppeteer-core";
import { startHost } from "./support/host.js";
import { only, words } from "./support/messages.js";
import { asFile, marked, turnOfMarks } from "./support/pictures.js";

// Playwright drives only its own build of Firefox; Puppeteer drives the ordinary one.
async function inFirefox(query, work) {
  const host = await startHost("dist");
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.PAINT_ROTATE_FIREFOX,
    // Firefox 140 lacks a command that Puppeteer sets a viewport with.
    defaultViewport: null,
    args: ["--width=1280", "--height=900"],
  });
  try {
    const page = await browser.newPage();
    const settle = () => page.waitForSelector('main[aria-busy="false"]');
    await page.goto(host.url + query);
    await settle();
    await work(page, settle);
  } finally {
    await browser.close();
    host.stop();
  }
}

test("the calculator and the preview work in Firefox", () =>
  inFirefox("?angle=5", async (page, settle) => {
    await page.keyboard.type("-30");
    await settle();
    expect(await page.$eval("#improved", (code) => code.textContent)).toBe("H-15; V11; V17; H-15");

    const file = test.info().outputPath("marked.png");
    await writeFile(file, asFile(marked).buffer);
    await (await page.$("#picture")).uploadFile(file);
    await expect.poll(() => page.$eval(".source", (source) => source.textContent)).toContain("marked.png");
    await settle();
    const preview = await page.$eval("#preview", (canvas) => canvas.toDataURL().split(",")[1]);
    expect(turnOfMarks(PNG.sync.read(Buffer.from(preview, "base64")))).toBeCloseTo(-30, 0);
  }));

test("the pop-up shows every step in Firefox, also after a reload", () =>
  inFirefox("?angle=120&method=gentle", async (page) => {
    await page.evaluate(() => {
      Object.defineProperty(window, "documentPictureInPicture", { value: undefined });
      const open = window.open.bind(window);
      window.open = (...args) => (window.small = open(...args));
    });
    const shown = () =>
      page.evaluate(() =>
        [...(window.small?.document.querySelectorAll(".opener.alone, .value:enabled") ?? [])]
          .map((one) => one.textContent)
          .join(),
      );
    const next = () => page.evaluate(() => window.small.document.querySelector("#next").click());
    const numbers = (await page.$eval("#sequence", (code) => code.textContent)).match(/-?\d+/g).slice(1);
    await page.click("#float");
    await expect.poll(shown).toMatch(only("step_turn_by_button", { item: words("paint-rotate_right") }));
    for (const number of numbers) {
      await next();
      await expect.poll(shown).toBe(number);
    }
    await page.evaluate(() => {
      window.small.document.isOld = true;
      window.small.location.reload();
    });
    await expect.poll(() => page.evaluate(() => window.small.document.isOld)).toBeUndefined();
    await expect.poll(shown).toBe(numbers.at(-1));
  }));
