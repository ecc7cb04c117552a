// Serves the production build and opens a browser on it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chromium } from "@playwright/test";
import { launchOptions } from "./browser.js";

export async function serveApp() {
  const server = spawn(process.execPath, ["dist/cli/main.js", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await once(server.stdout, "data");
  return { url: /http\S+/.exec(line)[0], stop: () => server.kill() };
}

export async function openApp(pageOptions = {}) {
  const { url, stop } = await serveApp();
  const browser = await chromium.launch(await launchOptions());
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, ...pageOptions });
  return { page, browser, url, close: () => browser.close().finally(stop) };
}
