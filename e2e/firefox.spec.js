import { writeFile } from "node:fs/promises";
import { expect, test } from "@playwright/test";
import { PNG } from "pngjs";
import puppeteer from "puppeteer-core";
import { startHost } from "./support/host.js";
import { asFile, marked, turnOfMarks } from "./support/pictures.js";

// Playwright drives only its own build of Firefox; Puppeteer drives the ordinary one.
test("the calculator and the preview work in Firefox", async () => {
  const host = await startHost("dist");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.PAINT_ROTATE_FIREFOX });
  try {
    const page = await browser.newPage();
    const settle = () => page.waitForSelector('main[aria-busy="false"]');
    await page.setViewport({ width: 1280, height: 800 });
    await page.goto(`${host.url}?angle=5`);
    await settle();
    await page.keyboard.type("-30");
    await settle();
    expect(await page.$eval("#improved", (code) => code.textContent)).toBe("H-15; V11; V17; H-15");

    const file = test.info().outputPath("marked.png");
    await writeFile(file, asFile(marked).buffer);
    await (await page.$("#picture")).uploadFile(file);
    await page.waitForFunction(() => document.querySelector(".source").textContent.includes("marked.png"));
    await settle();
    const preview = await page.$eval("#preview", (canvas) => canvas.toDataURL().split(",")[1]);
    expect(turnOfMarks(PNG.sync.read(Buffer.from(preview, "base64")))).toBeCloseTo(-30, 0);
    await page.screenshot({ path: test.info().outputPath("firefox.png") });
  } finally {
    await browser.close();
    host.stop();
  }
});
