// From an edit to fresh code and a fresh result, in each lesson.
import { readdirSync } from "node:fs";
import { settled, timedEdit, withApp } from "./browser.js";
import { note, percentile, verdict } from "./measure.js";

const EDITS = 20;

export default function editing() {
  return withApp(async ({ page, url }) => {
    const lessons = [];
    for (const slug of readdirSync("src/library/lessons").map((file) => file.replace(".json", ""))) {
      await page.goto(`${url}#lesson=${slug}`);
      await settled(page);
      // TypeScript's worker starts with the page, and would compete with the first lesson alone.
      await page.waitForTimeout(lessons.length === 0 ? 6_000 : 300);
      const times = [];
      for (let edit = 0; edit < EDITS; edit++) times.push(await timedEdit(page, `Edit ${edit}`));
      lessons.push({ slug, median: percentile(times, 0.5), high: percentile(times, 0.949) });
    }
    for (const [key, label, atMost] of [
      ["median", "median", 50],
      ["high", "95th percentile", 100],
    ]) {
      const sorted = lessons.toSorted((a, b) => b[key] - a[key]);
      const within = lessons.filter((lesson) => lesson[key] <= atMost).length;
      verdict(`${label} of the slowest lesson, ms`, sorted[0][key], { atMost });
      const shown = [sorted[0], sorted[sorted.length >> 1], sorted.at(-1)].map((lesson) => [lesson.slug, lesson[key]]);
      note(`${within} of ${lessons.length} within; slowest, middle, quickest`, Object.fromEntries(shown), "ms");
    }
  });
}
