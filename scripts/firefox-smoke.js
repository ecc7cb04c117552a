// Checks in Firefox that the production build runs, can be edited, and finds a type error.
// FIREFOX_PATH names the browser.
import assert from "node:assert/strict";
import { existsSync, mkdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";
import { findOnPath } from "./on-path.js";
import { serveApp } from "./open-app.js";

function findFirefox() {
  const found =
    process.env.FIREFOX_PATH ??
    findOnPath(["firefox", "firefox-esr", "firefox.exe"]) ??
    ["/Applications/Firefox.app/Contents/MacOS/firefox"].find(existsSync);
  if (!found) throw new Error("No Firefox found. Install it, or set FIREFOX_PATH.");
  return found;
}

/** How long the view may still move after an edit. */
const GLIDE_MS = 600;

/** Puppeteer's own waiting evaluates text as code, which the page's security policy forbids. */
async function until(what, holds) {
  for (const end = Date.now() + 40_000; !(await holds()); await sleep(200))
    if (Date.now() > end) throw new Error(`Gave up waiting for: ${what}`);
}

async function smoke(page, url) {
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  const see = async (what, selector, text) => {
    const holds = (where, wanted) =>
      [...document.querySelectorAll(where)].some((each) =>
        each.textContent.replace(/\s/g, " ").includes(wanted),
      );
    await until(what, () => page.evaluate(holds, selector, text));
    console.log(`ok  ${what}`);
  };
  const centre = async (selector) => {
    const boxOf = (where) => document.querySelector(where)?.getBoundingClientRect().toJSON();
    await until(selector, () => page.evaluate(boxOf, selector));
    await sleep(GLIDE_MS);
    const { x, y, width, height } = await page.evaluate(boxOf, selector);
    return [x + width / 2, y + height / 2];
  };
  const click = async (selector) => page.mouse.click(...(await centre(selector)));

  await page.goto(`${url}#lesson=collisions&step=2`);
  await see("a lesson runs", ".printed", "touch within 4");
  await see("its code shows", ".code-host .view-lines", "multimethod<");
  await click('button[aria-label="Step"]');
  await see("playback steps", ".sentence", "does not apply");

  await page.select('[aria-label="Mechanism of collide"]', "visitor");
  await see("the mechanism changes", '[data-id="collide"]', "a.accept");

  const [x, y] = await centre('[data-nodeid="shapes"][data-handleid="out"]');
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + 130, { steps: 5 });
  await page.mouse.up();
  await click('[role="option"][data-value="Monitor"]');
  await see("a dropped wire adds a node", '[data-id="monitor"] .printed', "Circle");

  await click('[data-id="collide"] .node-row');
  await click(".editable-code .view-lines");
  await page.keyboard.press("Home");
  await page.keyboard.type("a.nope; ");
  await see("a body's type error shows", ".inspector", "'nope' does not exist");

  await until("saving", () => page.evaluate(() => location.hash.startsWith("#mine=")));
  await page.reload();
  await see("the work is there after a reload", '[data-id="monitor"] .printed', "Circle");
  assert.deepEqual(faults, []);
}

const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: findFirefox(),
  defaultViewport: { width: 1366, height: 768 },
});
const { url, stop } = await serveApp();
const page = await browser.newPage();
try {
  await smoke(page, url);
  console.log(`Passed in ${await browser.version()}.`);
} catch (error) {
  mkdirSync("test-results", { recursive: true });
  await page.screenshot({ path: "test-results/firefox.png" });
  console.error("Failed. The page is in test-results/firefox.png.");
  throw error;
} finally {
  await browser.close().finally(stop);
}
