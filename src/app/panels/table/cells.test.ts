import { expect, test } from "vitest";
import { compiled } from "../../../compiler/testing/harness";
import { operation, SHAPES } from "../../../compiler/testing/shorthand";
import { layOut } from "./cells";

const METHODS = { "Circle × Shape": "return 1;", "Shape × Rectangle": "return 2;" };
const { operations, hierarchy } = compiled({
  types: SHAPES,
  operations: [
    operation("hit", { a: "Shape", b: "Shape" }, "number", METHODS, { mechanism: "multimethod" }),
  ],
}).definitions;

const tableWith = (staticTypes) =>
  layOut(operations.get("hit"), hierarchy, ["Shape", "Shape"], {
    staticTypes,
    fixed: {},
    pages: {},
  });

test("each pair of classes has its outcome, and each call its cell", () => {
  const { rows, columns, outcomes, callAt, cellFor } = tableWith({});
  expect(rows).toEqual(["Circle", "Rectangle", "Square"]);
  expect(columns).toEqual(rows);
  expect(outcomes.map((row) => row.map(({ kind, method }) => method ?? kind))).toEqual([
    [0, "ambiguous", "ambiguous"],
    ["none", 1, 1],
    ["none", 1, 1],
  ]);
  expect(callAt([2, 0]).runTimeTypes).toEqual(["Square", "Circle"]);
  expect(cellFor(callAt([2, 0]))).toEqual([2, 0]);
});

test("a chosen static type narrows its side, unless the type has since gone", () => {
  const { staticTypes, rows } = tableWith({ 0: "Rectangle", 1: "Hexagon" });
  expect(staticTypes).toEqual(["Rectangle", "Shape"]);
  expect(rows).toEqual(["Rectangle", "Square"]);
});

test("under overload, a call with other static types has no cell", () => {
  const overloaded = { ...operations.get("hit"), mechanism: "overload" };
  const choices = { staticTypes: {}, fixed: {}, pages: {} };
  const { callAt, cellFor } = layOut(overloaded, hierarchy, ["Shape", "Shape"], choices);
  expect(cellFor(callAt([0, 1]))).toEqual([0, 1]);
  expect(cellFor({ ...callAt([0, 1]), staticTypes: ["Circle", "Shape"] })).toBeUndefined();
});
