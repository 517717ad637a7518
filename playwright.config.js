import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./e2e/support/browsers.js";

export default defineConfig({
  testDir: "e2e",
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: { launchOptions: chromiumOptions, serviceWorkers: "block", viewport: { width: 1280, height: 800 } },
});
