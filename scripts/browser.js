// Finds a Chromium for the browser tests, the screenshots and the benchmark.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliDecompressSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { findOnPath } from "./on-path.js";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];

/** Chromium reads only the last --disable-features, so this repeats some of Playwright's. */
const FEATURES_OFF = [
  // Calls home.
  "AimEnabled",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  // Would rewrite addresses, or swallow early input.
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "PaintHolding",
  // Playwright cannot do without these being off.
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  // Parts of the browser's own window, which cost each test more than a second.
  "InitialWebUI",
  "PreloadTopChromeWebUI",
  "SpareRendererForSitePerProcess",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxPopup",
  "WebUIReloadButton",
];

/** These keep the browser from calling home, which stalls it on a closed network. */
const ARGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  `--disable-features=${FEATURES_OFF}`,
];

function fromSetting() {
  const path = process.env.CHROMIUM_PATH;
  if (path && !existsSync(path))
    throw new Error(`CHROMIUM_PATH is ${path}, and there is no such file.`);
  return path;
}

/** The package's own launch flags are not used: they switch web security off. */
async function fromPackage() {
  if (process.platform !== "linux") {
    throw new Error(
      "No Chromium found. Run `npx playwright install chromium`, or set CHROMIUM_PATH.",
    );
  }
  const { default: packaged } = await import("@sparticuz/chromium");
  const executablePath = await packaged.executablePath();
  // It ships the system libraries that a bare machine lacks, but unpacks them only on AWS.
  const root = dirname(fileURLToPath(import.meta.resolve("@sparticuz/chromium")));
  const libraries = join(root, "../../libraries");
  if (!existsSync(join(libraries, "lib"))) {
    mkdirSync(libraries, { recursive: true });
    execFileSync("tar", ["-x", "-C", libraries], {
      input: brotliDecompressSync(readFileSync(join(root, "../../bin/al2023.tar.br"))),
    });
  }
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: join(libraries, "lib"),
    FONTCONFIG_PATH: join(tmpdir(), "fonts"),
  };
  return { executablePath, env };
}

/**
 * Options for Playwright's `launch`: CHROMIUM_PATH, else PATH, else Playwright's own, else the one
 * in an npm package.
 */
export async function launchOptions() {
  const executablePath =
    fromSetting() || findOnPath(NAMES) || [chromium.executablePath()].find(existsSync);
  return { args: ARGS, ...(executablePath ? { executablePath } : await fromPackage()) };
}

/**
 * For the tests, which open a page for a few seconds each. The package's Chromium has no window of
 * its own to start, and optimizing code costs such a page more than it saves.
 */
export async function testLaunchOptions() {
  const prefersPackage = process.platform === "linux" && process.arch === "x64" && !fromSetting();
  const options = prefersPackage ? await fromPackage() : await launchOptions();
  return { ...options, args: [...ARGS, "--js-flags=--liftoff-only --no-turbofan --no-maglev"] };
}
