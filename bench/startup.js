// The script that the page needs before its canvas works, and whether a token moves without Monaco.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { withApp } from "./browser.js";
import { note, verdict } from "./measure.js";

const kilobytes = (files) =>
  files.reduce((sum, file) => sum + gzipSync(readFileSync(`dist/app/${file}`)).length, 0) / 1000;

export default function startup() {
  return withApp(async ({ page, url }) => {
    const needed = readFileSync("dist/app/index.html", "utf8").match(/assets\/[^"]+\.js/g);
    verdict("script before the canvas is usable, kB gzipped", kilobytes(needed), { atMost: 300 });
    await page.addInitScript(() => {
      window.seen = {};
      new MutationObserver(() => {
        for (const [name, selector] of [
          ["canvas", ".react-flow__node"],
          ["first token", ".token"],
          ["Monaco", ".view-line"],
        ]) {
          if (document.querySelector(selector)) window.seen[name] ??= performance.now();
        }
      }).observe(document, { childList: true, subtree: true });
    });
    await page.goto(url);
    await page.waitForFunction(() => window.seen.Monaco && window.seen["first token"]);
    const seen = await page.evaluate(() => window.seen);
    verdict("first token ahead of Monaco, ms", seen.Monaco - seen["first token"], { atLeast: 0 });
    note("first seen", seen, "ms");
  });
}
