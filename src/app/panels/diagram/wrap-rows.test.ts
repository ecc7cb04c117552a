import { expect, test } from "vitest";
import { foldBottomRow, wrapFamilies } from "./wrap-rows";

const box = (name, x, y, width = 100) => ({
  type: { name },
  position: { x, y },
  width,
  height: 50,
});
const places = (boxes) => boxes.map(({ type, position: { x, y } }) => `${type.name} ${x},${y}`);

test("a family that would pass the width moves down whole", () => {
  const boxes = [box("A", 0, 0, 500), box("B", 600, 0, 400), box("C", 650, 100)];
  const wrapped = wrapFamilies(boxes, [{ child: "C", parent: "B" }]);
  expect(places(wrapped)).toEqual(["A 0,0", "C 50,190", "B 0,90"]);
});

test("a bottom row of more than ten classes becomes a grid, filled by columns", () => {
  const row = (length) => Array.from({ length }, (_, at) => box(`T${at}`, at * 200, 0));
  expect(foldBottomRow(row(10))).toEqual(row(10));
  const folded = places(foldBottomRow(row(12)));
  expect(folded.slice(0, 4)).toEqual(["T0 0,0", "T1 0,90", "T2 0,180", "T3 128,0"]);
  expect(folded.at(-1)).toBe("T11 384,180");
});
