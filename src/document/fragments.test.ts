import { expect, test } from "vitest";
import { playground } from "../compiler/testing/harness";
import { call, chain, operation, SHAPES, source, type, value } from "../compiler/testing/shorthand";
import { fragmentOf, pasted } from "./fragments";

const area = operation("area", { circle: "Circle" }, "number", { Circle: "return 3;" });
const START = playground({
  types: SHAPES,
  operations: [area],
  ...chain(source("in", value("Circle")), call("go", "area")),
});
const ORIGIN = { x: 0, y: 0 };
const names = (parts) => parts.map(({ name }) => name);

test("a fragment has what its nodes need, and only the wires between them", () => {
  const { types, operations, wires } = fragmentOf(START, ["go", "out"]);
  expect([names(types), names(operations), wires]).toEqual([
    ["Shape", "Circle"],
    ["area"],
    [{ from: "go", to: "out" }],
  ]);
});

test("an object brings its class along, whatever the field that holds it is called", () => {
  const before = playground({
    types: [...SHAPES, type("Sign", { kind: ["Shape"] })],
    nodes: [source("in", value("Sign", { kind: value("Circle") }))],
  });
  expect(names(fragmentOf(before, ["in"]).types)).toEqual(["Shape", "Circle", "Sign"]);
});

test("pasted nodes get free ids, and their wires follow", () => {
  const { playground: after, ids } = pasted(START, fragmentOf(START, ["go", "out"]), ORIGIN);
  expect([ids, after.wires.at(-1)]).toEqual([["go2", "out2"], { from: "go2", to: "out2" }]);
});

test("a playground keeps its own definition of a name, and the paste reports that", () => {
  const other = playground({ types: [type("abstract Shape"), type("Circle: Shape")] });
  const { playground: after, differing } = pasted(other, fragmentOf(START, ["in"]), ORIGIN);
  expect([after.types, differing]).toEqual([other.types, ["Circle"]]);
});
