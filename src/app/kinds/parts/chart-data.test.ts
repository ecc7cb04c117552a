import { expect, test } from "vitest";
import { chartData } from "./chart-data";

const chart = (mark, more) => ({ id: "chart", kind: "chart", mark, x: "x", y: "y", ...more });
const rowsOf = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const pairsOf = ({ points }) => points.map(({ x, y }) => [x, y]);

test("bars with one label are added up, and items with no value are left out", () => {
  const data = chartData(chart("bar"), rowsOf(["a", 1], [null, 2], ["a", 3], ["b", null]));
  expect(pairsOf(data)).toEqual([
    ["a", 4],
    ["(blank)", 2],
  ]);
  expect(data.caveat).toBe("1 item with a blank left out. Items with one label are added up.");
});

test("a line goes by dates where all its cells are dates, and bars go by their text", () => {
  const rows = rowsOf(["2024-01-05", 1], ["2024-02-01", 2]);
  expect(pairsOf(chartData(chart("line"), rows))[0]).toEqual([new Date("2024-01-05"), 1]);
  expect(pairsOf(chartData(chart("bar"), rows))[0]).toEqual(["2024-01-05", 1]);
});

test("series beyond the colours are drawn as one", () => {
  const rows = [..."abcdefghi"].map((kind, x) => ({ x, y: 1, kind }));
  const { points } = chartData(chart("dot", { color: "kind" }), rows);
  expect(points.map(({ series }) => series)).toEqual([..."abcdefg", "(others)", "(others)"]);
});

test("seasons that only look like months are labels", () => {
  const rows = rowsOf(["2011-12", 1], ["2012-13", 2]);
  expect(pairsOf(chartData(chart("line"), rows))).toEqual([
    ["2011-12", 1],
    ["2012-13", 2],
  ]);
});

test("a sample of many points has every series, even where their rows take turns", () => {
  const rows = Array.from({ length: 4_004 }, (_, x) => ({ x, y: 1, kind: "ab"[x % 2] }));
  const { points, caveat } = chartData(chart("line", { color: "kind" }), rows);
  const countOf = (name) => points.filter(({ series }) => series === name).length;
  expect([countOf("a"), countOf("b")]).toEqual([1_001, 1_001]);
  expect(caveat).toBe("One point in 2 is drawn.");
});
