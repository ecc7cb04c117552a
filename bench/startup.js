// A first visit on a school's network, until the first item moves, against a plain React Flow
// page's first node. With WATERFALL set, it also prints when each file was fetched.
import { withApp } from "./browser.js";
import { againstTarget, mapValues, median, note } from "./measure.js";
import { servePlainPage } from "./plain-page.js";
import { slowProxy } from "./school-network.js";

const VISITS = 7;
const NODE = '.react-flow__node[style*="visibility: visible"]';
/** What is waited for on our page, by its selector. */
const SIGHTS = {
  canvas: NODE,
  "coloured code": ".plain-code span span",
  "moving item": ".travelling-item",
  Monaco: ".view-line",
};

/** Runs in the page, and notes when each of the sights appears and how far the layout shifts. */
function watch(sights) {
  Object.assign(window, { seen: {}, shifted: 0 });
  new MutationObserver(() => {
    for (const [name, selector] of Object.entries(sights))
      if (!window.seen[name] && document.querySelector(selector))
        window.seen[name] = performance.now();
  }).observe(document, { childList: true, subtree: true, attributeFilter: ["style"] });
  new PerformanceObserver((list) => {
    for (const { value } of list.getEntries()) window.shifted += value;
  }).observe({ type: "layout-shift", buffered: true });
}

/** When each of the sights was first seen, with an empty cache. */
async function visit(browser, { url, log }, sights) {
  const page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    serviceWorkers: "block",
  });
  await page.addInitScript(watch, sights);
  log.length = 0;
  await page.goto(url, { waitUntil: "commit" });
  const hasSeen = (count) => Object.keys(window.seen).length === count;
  await page.waitForFunction(hasSeen, Object.keys(sights).length, { polling: 500 });
  const { seen, shifted, origin } = await page.evaluate(() => ({
    seen: window.seen,
    shifted: window.shifted,
    origin: performance.timeOrigin,
  }));
  await page.close();
  const early = log.filter(({ ended }) => ended - origin < (seen["moving item"] ?? Infinity));
  if (process.env.WATERFALL)
    for (const { path, bytes, started, ended } of early)
      console.log(Math.round(started - origin), Math.round(ended - origin), bytes, path);
  return { ...seen, shifted, kilobytes: early.reduce((sum, { bytes }) => sum + bytes, 0) / 1000 };
}

function medians(visits) {
  return mapValues(visits[0], (_, key) => median(visits.map((each) => each[key])));
}

function report(ours, plain) {
  const label = "first moving item against the plain page's first node";
  againstTarget(label, ours["moving item"] / plain.canvas, { atMost: 4 });
  const seen = mapValues(SIGHTS, (_, name) => ours[name]);
  note("first seen", { "plain node": plain.canvas, ...seen }, "ms");
  note("fetched by then", { ours: ours.kilobytes, plain: plain.kilobytes }, "kB");
  againstTarget("layout shift, until Monaco has taken over", ours.shifted, { atMost: 0.01 });
}

export default function startup() {
  return withApp(async ({ browser, url }) => {
    const plainPage = await servePlainPage();
    const [ourLine, plainLine] = [await slowProxy(url), await slowProxy(plainPage.url)];
    const [ours, plain] = [[], []];
    for (let round = 0; round < VISITS; round++) {
      plain.push(await visit(browser, plainLine, { canvas: NODE }));
      ours.push(await visit(browser, ourLine, SIGHTS));
    }
    report(medians(ours), medians(plain));
    for (const each of [ourLine, plainLine, plainPage]) each.close();
  });
}
