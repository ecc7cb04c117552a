import { expect, test } from "vitest";
import { Hierarchy } from "./hierarchy";
import { typeSchema } from "./type-schemas";
import { sampleValue, valueFault } from "./values";

const hierarchy = new Hierarchy(
  [
    { name: "Tree", kind: "abstract" },
    { name: "Fork", parents: ["Tree"], fields: [{ name: "left", type: "Tree" }] },
    { name: "Leaf", parents: ["Tree"], fields: [{ name: "size", type: "number" }] },
    { name: "Loop", fields: [{ name: "next", type: "Loop" }] },
  ].map((type) => typeSchema.parse(type)),
);

test("a sample has the simplest class and only the fields without a default", () =>
  expect(["Fork", "Tree[]", "Loop"].map((type) => sampleValue(type, hierarchy))).toEqual([
    { $type: "Fork", left: { $type: "Leaf" } },
    [],
    undefined,
  ]));

test.each([
  [{ $type: "Leaf", $nameless: true, colour: "red" }, "Tree?", undefined],
  [null, "Tree", "x should be a Tree, but it is null. Declare it Tree? to allow that."],
  [[{ $type: "Leaf", size: "1" }], "Tree[]", "x[0].size should be a number, but it is a string."],
  [{ $type: "Leaf", szie: 1 }, "Tree", "x: Leaf has no field “szie”. Did you mean size?"],
  [{ $type: "Fork" }, "Tree", "x needs a Tree for its field left, which has no default."],
  [{ $type: "Tree" }, "Tree", "x: Tree is abstract, so it has no instances of its own."],
])("the fault of %j as a %s is %s", (value, type, fault) =>
  expect(valueFault(value, type, hierarchy, "x")).toBe(fault),
);
