// Every browser test on the page that users get, in the system's browser: nothing is held back to
// save time.
import { defineConfig } from "@playwright/test";
import { launchOptions } from "../scripts/browser.js";
import usual from "./playwright.config";

export default defineConfig({
  ...usual,
  timeout: 180_000,
  use: { ...usual.use, holdsBack: false, launchOptions: await launchOptions() },
});
