// From a keystroke in a body to fresh code and a fresh result, in each lesson and in 200 lines of
// Java. LESSONS, a regular expression, picks some of the lessons by their file names.
import { readdirSync, readFileSync } from "node:fs";
import { hashFor } from "../scripts/link-to.js";
import { settled, timedKey, withApp } from "./browser.js";
import { againstTarget, median, note, percentile } from "./measure.js";
import { manyLinesOfJava } from "./scaling.js";

const KEYS = 21;
const PAUSE_MS = 120;
const LESSONS = "src/library/lessons";

/**
 * Puts the cursor in a comment at the end of a body or of the Java. Answers whether the playground
 * has either.
 */
async function beginComment(page, { java, operations = [], nodes = [] }) {
  const owner =
    nodes.find(({ body }) => body) ??
    nodes.find(
      ({ kind, operation }) => kind === "call" && operations.some(({ name }) => name === operation),
    );
  if (!java && !owner) return false;
  if (!java)
    await page
      .locator(`[data-id="${owner.id}"] ${owner.body ? ".node-heading" : ".node-rows .node-row"}`)
      .first()
      .dispatchEvent("click");
  await page.locator(".editable-code .view-lines").click();
  await page.keyboard.press("Control+End");
  await page.keyboard.insertText(" // ");
  return true;
}

/** A lesson's steps are left off, since they hide the code while a question is open. */
async function typingTimes(page, url, playground) {
  const { title = "Typing" } = playground;
  await page.goto(url + hashFor({ ...playground, title, steps: undefined, recap: undefined }));
  // The playground before it stays on the page while Java's front end loads.
  await page.waitForFunction((wanted) => document.title.startsWith(wanted), title);
  await settled(page);
  if (!(await beginComment(page, playground))) return undefined;
  await page.waitForTimeout(1_000);
  const times = [];
  for (let key = 0; key < KEYS; key++) {
    times.push(await timedKey(page, String(key % 10)));
    await page.waitForTimeout(PAUSE_MS);
  }
  return { median: median(times), high: percentile(times, 0.95) };
}

async function timeLessons(page, url) {
  const files = readdirSync(LESSONS).filter((name) => name.match(process.env.LESSONS ?? ""));
  const lessons = [];
  for (const file of files) {
    const playground = JSON.parse(readFileSync(`${LESSONS}/${file}`, "utf8"));
    const times = await typingTimes(page, url, playground);
    if (times) lessons.push({ slug: file.replace(".json", ""), ...times });
  }
  return lessons;
}

/** `key` picks one of each lesson's figures. */
function reportSlowest(lessons, key, label, atMost) {
  const sorted = lessons.toSorted((a, b) => b[key] - a[key]);
  againstTarget(`${label} of the slowest lesson, ms`, sorted[0][key], { atMost });
  const within = lessons.filter((lesson) => lesson[key] <= atMost).length;
  const shown = [sorted[0], sorted[sorted.length >> 1], sorted.at(-1)];
  const figures = Object.fromEntries(shown.map((lesson) => [lesson.slug, lesson[key]]));
  note(`${within} of ${lessons.length} within; slowest, middle, quickest`, figures, "ms");
}

export default function editing() {
  return withApp(async ({ page, url }) => {
    // TypeScript's worker starts with the page, and would compete with the first lesson alone.
    await page.goto(url);
    await settled(page);
    await page.waitForTimeout(6_000);
    const lessons = await timeLessons(page, url);
    reportSlowest(lessons, "median", "median", 50);
    reportSlowest(lessons, "high", "95th percentile", 100);
    const java = await typingTimes(page, url, manyLinesOfJava(200));
    againstTarget("median in 200 lines of Java, ms", java.median, { atMost: 100 });
  });
}
