// The script that the page needs before its canvas works, and whether a token moves without Monaco.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { withApp } from "./browser.js";
import { note, verdict } from "./measure.js";

const kilobytes = (files) =>
  files.reduce((sum, file) => sum + gzipSync(readFileSync(`dist/app/${file}`)).length, 0) / 1000;

export default function startup() {
  return withApp(async ({ page, url }) => {
    await page.addInitScript(() => {
      window.seen = {};
      new MutationObserver(() => {
        for (const [name, selector] of [
          ["canvas", '.react-flow__node[style*="visibility: visible"]'],
          ["first token", ".token"],
          ["Monaco", ".view-line"],
        ]) {
          if (document.querySelector(selector)) window.seen[name] ??= performance.now();
        }
      }).observe(document, { childList: true, subtree: true, attributeFilter: ["style"] });
    });
    await page.goto(url);
    await page.waitForFunction(() => window.seen.Monaco && window.seen["first token"]);
    const seen = await page.evaluate(() => window.seen);
    const requests = await page.evaluate(() => performance.getEntriesByType("resource").map((each) => each.toJSON()));
    const scripts = requests.flatMap(
      ({ name, startTime }) => (startTime < seen.canvas && /assets\/.*\.js$/.exec(name)) || [],
    );
    note("script requested before the canvas shows", { gzipped: kilobytes(scripts) }, "kB");
    verdict("first token ahead of Monaco, ms", seen.Monaco - seen["first token"], { atLeast: 0 });
    note("first seen", seen, "ms");
  });
}
