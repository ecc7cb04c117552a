import { expect, test } from "vitest";
import { playground } from "../compiler/testing/harness";
import { call, chain, operation, SHAPES, source } from "../compiler/testing/shorthand";
import { changeNode, removeNodesAndWires, setTitle, widenWire } from "./flow-edits";
import { addMethod, moveMethod, removeMethod, setBody } from "./method-edits";
import { renameOperation } from "./operation-edits";
import { withGuideStepsOnTheirTargets } from "./step-targets";
import { removeType, renameType } from "./type-edits";

const rows = ["Circle", "Rectangle", "Square"].map((make) => ({ key: make.toLowerCase(), make }));
const methods = { Circle: "return 1;", Rectangle: "return 2;", Shape: "return 3;" };
const start = playground({
  types: SHAPES,
  operations: [operation("size", { it: "Shape" }, "number", methods, { mechanism: "instanceof" })],
  ...chain(
    source("in", "a", "b", "a"),
    { id: "make", kind: "factory", by: "key", rows },
    call("go", "size"),
  ),
});

function stepAfter(step, edit) {
  const before = { ...start, steps: [{ text: "", ...step }] };
  return withGuideStepsOnTheirTargets(before, edit(before)).steps[0];
}

test.each([
  ["an earlier method goes", removeMethod("size", 0), 0],
  ["a later method goes", removeMethod("size", 2), 1],
  ["a method is added above it", addMethod("size", ["Square"]), 2],
  ["it moves", moveMethod("size", 1, 2), 2],
  ["another moves past it", moveMethod("size", 0, 2), 0],
  ["its body changes", setBody("size", 1, "return 0;"), 1],
  ["its type is renamed", renameType("Rectangle", "Box"), 1],
  ["its operation is renamed", renameOperation("size", "measure"), 1],
  ["an earlier method's type goes", removeType("Circle"), 0],
  ["it goes", removeMethod("size", 1), undefined],
  ["its type goes", removeType("Rectangle"), undefined],
])("a step follows its method when %s", (_, edit, expected) => {
  expect(stepAfter({ at: { operation: "size", method: 1 } }, edit).at.method).toBe(expected);
});

test.each([
  ["an earlier row goes", changeNode("make", ({ rows }) => void rows.shift()), { row: 0 }],
  ["it is edited", changeNode("make", ({ rows }) => void (rows[1].key = "box")), { row: 1 }],
  ["an earlier row's type goes", removeType("Circle"), { row: 0 }],
  ["it goes", changeNode("make", ({ rows }) => void rows.splice(1, 1)), {}],
])("a step follows its row when %s", (_, edit, expected) => {
  expect(stepAfter({ at: { node: "make", row: 1 } }, edit).at).toStrictEqual({
    node: "make",
    ...expected,
  });
});

test("a step tells its item from an equal one", () => {
  const rowAfter = (row, change) =>
    stepAfter(
      { at: { node: "in", row } },
      changeNode("in", ({ items }) => void change(items)),
    ).at.row;
  expect([0, 1, 2].map((row) => rowAfter(row, (items) => items.shift()))).toEqual([
    undefined,
    0,
    1,
  ]);
  expect([0, 1, 2].map((row) => rowAfter(row, (items) => (items[0] = "b")))).toEqual([0, 1, 2]);
});

test("a step follows its wire", () => {
  const edits = [
    removeNodesAndWires([], [0]),
    widenWire(1, "Shape"),
    removeNodesAndWires(["make"]),
  ];
  expect(edits.map((edit) => stepAfter({ at: { wire: 1 } }, edit).at)).toEqual([
    { wire: 0 },
    { wire: 1 },
    {},
  ]);
});

test("a step that offers to move a method goes on offering the same one", () => {
  const step = { try: { kind: "move-method", operation: "size", from: 2, to: 1 } };
  expect(stepAfter(step, removeMethod("size", 0)).try).toMatchObject({ from: 1, to: 0 });
  expect(stepAfter(step, moveMethod("size", 2, 1)).try).toMatchObject({ from: 1, to: 1 });
  expect(stepAfter(step, removeMethod("size", 2))).toStrictEqual({ text: "" });
});

test("an edit that shifts nothing comes back as it is", () => {
  const before = { ...start, steps: [{ text: "", at: { wire: 1 } }] };
  const after = setTitle("Other")(before);
  expect(withGuideStepsOnTheirTargets(before, after)).toBe(after);
});

test("a step stays on what a factory does otherwise", () => {
  const edit = changeNode("make", ({ rows }) => void rows.shift());
  expect(stepAfter({ at: { node: "make", row: 3 } }, edit).at.row).toBe(2);
});
