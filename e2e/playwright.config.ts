import { defineConfig } from "@playwright/test";
import { testLaunchOptions } from "../scripts/browser.js";

export default defineConfig({
  testDir: ".",
  outputDir: "../test-results",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  workers: 2,
  fullyParallel: true,
  grepInvert: process.env.LONG_TESTS ? undefined : /@long/,
  forbidOnly: true,
  reporter: "list",
  webServer: {
    command: "node dist/cli/main.js --port 0",
    cwd: "..",
    wait: { stdout: /is at (?<playground_url>http\S+)/ },
  },
  use: {
    baseURL: process.env.PLAYGROUND_URL,
    serviceWorkers: "block",
    viewport: { width: 1366, height: 768 },
    launchOptions: await testLaunchOptions(),
  },
});
