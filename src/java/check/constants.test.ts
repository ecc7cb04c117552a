import { expect, test } from "vitest";
import { CHAR, DOUBLE, FLOAT, INT, LONG, PRIMITIVES } from "../model/java-types";
import { castConstant, constantText, foldBinary, foldUnary } from "./constants";

test.each([
  [2147483647, "+", 1, INT, -2147483648],
  [-7, "/", 2, INT, -3],
  [-7, "%", 2, INT, -1],
  [1, "/", 0, INT, undefined],
  [1, "/", 0, DOUBLE, Infinity],
  [1, "<<", 33, INT, 2],
  [-1, ">>>", 28, INT, 15],
  [-1n, ">>>", 60, LONG, 15n],
  [true, "^", true, PRIMITIVES.boolean, false],
])("%s %s %s is folded as Java does it", (a, operator, b, type, result) => {
  expect(foldBinary(operator, a, b, type)).toBe(result);
});

test("negating the least int wraps around", () => {
  expect(foldUnary("-", -2147483648, INT)).toBe(-2147483648);
});

test("a cast keeps the low bits of a whole number, and clamps a decimal", () => {
  expect(castConstant(200, PRIMITIVES.byte)).toBe(-56);
  expect(castConstant(-1, CHAR)).toBe(65535);
  expect(castConstant(1e20, INT)).toBe(2147483647);
});

test("a constant's text depends on its type", () => {
  expect([INT, CHAR, FLOAT].map((type) => constantText(65, type))).toEqual(["65", "A", "65.0"]);
});
