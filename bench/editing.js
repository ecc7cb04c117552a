// From a keystroke in a body to fresh code and a fresh result, in each lesson and in 200 lines of
// Java.
import { readdirSync, readFileSync } from "node:fs";
import { hashFor } from "../scripts/link-to.js";
import { settled, timedKey, withApp } from "./browser.js";
import { note, percentile, verdict } from "./measure.js";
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

/** The steps are left off, since they hide the code while a question is open. */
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
  return { median: percentile(times, 0.5), high: percentile(times, 0.95) };
}

export default function editing() {
  return withApp(async ({ page, url }) => {
    // TypeScript's worker starts with the page, and would compete with the first lesson alone.
    await page.goto(url);
    await settled(page);
    await page.waitForTimeout(6_000);
    const lessons = [];
    for (const file of readdirSync(LESSONS).filter((name) =>
      name.match(process.env.LESSONS ?? ""),
    )) {
      const times = await typingTimes(
        page,
        url,
        JSON.parse(readFileSync(`${LESSONS}/${file}`, "utf8")),
      );
      if (times) lessons.push({ slug: file.replace(".json", ""), ...times });
    }
    for (const [key, label, atMost] of [
      ["median", "median", 50],
      ["high", "95th percentile", 100],
    ]) {
      const sorted = lessons.toSorted((a, b) => b[key] - a[key]);
      const within = lessons.filter((lesson) => lesson[key] <= atMost).length;
      verdict(`${label} of the slowest lesson, ms`, sorted[0][key], { atMost });
      const shown = [sorted[0], sorted[sorted.length >> 1], sorted.at(-1)].map((lesson) => [
        lesson.slug,
        lesson[key],
      ]);
      note(
        `${within} of ${lessons.length} within; slowest, middle, quickest`,
        Object.fromEntries(shown),
        "ms",
      );
    }
    verdict(
      "median in 200 lines of Java, ms",
      (await typingTimes(page, url, manyLinesOfJava(200))).median,
      {
        atMost: 100,
      },
    );
  });
}
