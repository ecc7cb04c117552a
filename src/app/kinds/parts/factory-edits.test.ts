import { expect, test } from "vitest";
import { compiled } from "../../../compiler/testing/harness";
import { node, SHAPES, source, wires } from "../../../compiler/testing/shorthand";
import { changeFactory } from "./factory-edits";

const factory = node("make", "factory", {
  params: [{ name: "size", type: "number" }],
  rows: [
    { key: "c", make: "Circle" },
    { key: "square", make: "Square" },
  ],
});
const { playground, definitions } = compiled({
  types: SHAPES,
  nodes: [factory, source("keys", "c"), source("sizes", 2)],
  wires: wires("keys > make", "sizes > make.size"),
});
const changed = (changes, renamed) =>
  changeFactory(playground.nodes[0], changes, definitions.hierarchy, renamed)(playground);
const rowsAfter = (changes) => changed(changes).nodes[0].rows;
const wireEnds = (after) => after.wires.map(({ to }) => to);

test("a key that does not fit the new key type is replaced by a free one", () => {
  expect(rowsAfter({ keyType: "character" }).map(({ key }) => key)).toEqual(["c", "s"]);
  expect(rowsAfter({ keyType: "number" }).map(({ key }) => key)).toEqual([1, 2]);
});

test("rows get a class each when the factory starts to go by one", () => {
  const classes = (changes) => rowsAfter(changes).map(({ on }) => on);
  expect(classes({ by: "token" })).toEqual(["Circle", "Square"]);
  expect(classes({ by: "class", input: "Shape" })).toEqual(["Circle", "Rectangle"]);
});

test("wires follow a renamed port, and go with a removed one", () => {
  const params = [{ name: "radius", type: "number" }];
  expect(wireEnds(changed({ params }, ["size", "radius"]))).toEqual(["make.key", "make.radius"]);
  expect(wireEnds(changed({ by: "token" }))).toEqual(["make.size"]);
});
