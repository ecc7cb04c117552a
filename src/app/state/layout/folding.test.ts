import { expect, test } from "vitest";
import { foldedInto } from "./folding";

const SIZE = { width: 200, height: 100 };
const CHAIN = [..."abcd"].map((id) => ({
  nodes: [{ id, y: 0, size: SIZE }],
  width: SIZE.width,
  lead: 100,
}));

test("with room to spare, a chain is spread out and runs downhill", () => {
  const [a, b, , d] = foldedInto({ width: 2_000, height: 600 }, CHAIN).values();
  expect([b.x - a.x, d.y - a.y]).toEqual([360, 110]);
});

test("in a narrow room it is folded into as few rows as can be read", () => {
  const [a, b, c, d] = foldedInto({ width: 650, height: 600 }, CHAIN).values();
  expect([b.y, d.y]).toEqual([a.y, c.y]);
  expect(c.y).toBeGreaterThan(a.y + SIZE.height);
  expect(c.x).toBeLessThan(b.x);
});

test("where nothing fits, it is folded so that the view has to move only down", () => {
  const heights = [...foldedInto({ width: 300, height: 150 }, CHAIN).values()].map(({ y }) => y);
  expect(new Set(heights).size).toBe(CHAIN.length);
});
