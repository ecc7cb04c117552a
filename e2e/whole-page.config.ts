// Every browser test on the page that users get: nothing is held back to save time.
import { defineConfig } from "@playwright/test";
import usual from "./playwright.config";

export default defineConfig({
  ...usual,
  timeout: 180_000,
  use: { ...usual.use, holdsBack: false },
});
