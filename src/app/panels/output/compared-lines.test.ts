import { expect, test } from "vitest";
import { compareLines } from "./compared-lines";

const printing = (lines, { printedLines = lines.length, failure } = {}) => ({
  output: lines.map((text) => ({ text })),
  result: { printedLines },
  failure,
});
const dots = (count) => Array(count).fill(".");

test.each([
  ["the same", printing(["a", "b"]), printing(["a", "b"])],
  ["2 lines changed", printing(["a", "b"]), printing(["a", "c", "d"])],
  ["1 line changed", printing(["a"]), printing(["a"], { failure: { message: "oops" } })],
  ["1 line changed", printing([`${"x".repeat(3_000)}a`]), printing([`${"x".repeat(3_000)}b`])],
  [
    "the same in the first 1,000 lines",
    printing(dots(1_000)),
    printing(dots(1_000), { printedLines: 1_001 }),
  ],
])("the summary can be “%s”", (summary, left, right) => {
  expect(compareLines(left, right).summary).toBe(summary);
});

test("a change far down is counted, and is among the rows", () => {
  const { rows, count, summary } = compareLines(
    printing([...dots(700), "a"]),
    printing([...dots(700), "b"]),
  );
  expect([summary, count, rows[0].at]).toEqual(["1 line changed", 701, 695]);
  expect(rows.at(-1)).toEqual({ at: 700, left: "a", right: "b" });
});
