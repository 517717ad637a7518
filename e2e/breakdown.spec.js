import { expect, test } from "./support/app.js";
import { only, words } from "./support/messages.js";

function errorsInConsole(page) {
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  return () => errors.join("\n");
}

test("without its wasm the page gives the formula in English, and why the rest is missing", async ({ app, page }) => {
  await page.route("**/page-*.wasm", (route) => route.abort());
  await app.open("?lang=es");
  // Sooner than the style sheet would give up waiting for a translation.
  await expect(page.getByText("15, -27, 15")).toBeVisible({ timeout: 2000 });
  await expect(page.locator("#boot-status p:visible")).toHaveText(only("boot_failed"));
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false, locale: "ko-KR" });

  test("the page keeps its English", async ({ app, page }) => {
    await page.goto(app.host.url);
    await expect(page.getByText("15, -27, 15")).toBeVisible({ timeout: 2000 });
    expect(await page.locator("main").innerText()).toMatch(words("boot_no_script"));
  });
});

test("a worker's error reaches the console with its message, and the steps still hold", async ({ app, page }) => {
  const errors = errorsInConsole(page);
  await page.route("**/sample_worker_bg.wasm", (route) =>
    route.fulfill({ contentType: "application/wasm", body: "?" }),
  );
  await app.open("?method=classic");
  await expect(app.pictureError).toHaveText(only("failure_cannot_start"));
  await expect.poll(errors).toMatch(/CompileError/);
  await expect(app.sequence).toHaveText("H15; V-27; H15");
  // It is uncaught in the worker, which fails any other test.
  expect(app.faults.splice(0).filter((fault) => !fault.includes("WebAssembly"))).toEqual([]);
});

test("a panic reaches the console with its place", async ({ app, page }) => {
  const errors = errorsInConsole(page);
  await app.open();
  // Leptos takes it for granted that the browser makes an element.
  await page.evaluate(() => {
    document.createElement = () => {
      throw new Error("no more elements");
    };
  });
  await page.locator("#jobs a").last().click();
  await expect.poll(errors).toMatch(/panicked at .+\.rs:\d+/);
  // The panic goes on as an uncaught error, which fails any other test.
  await page.close();
  app.faults.length = 0;
});
