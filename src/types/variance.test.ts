import { expect, test } from "vitest";
import { Hierarchy } from "./hierarchy";
import { typeSchema } from "./type-schemas";
import { counterExample, varianceFault } from "./variance";

const hierarchy = new Hierarchy(
  [
    { name: "Fruit", kind: "abstract" },
    { name: "Apple", parents: ["Fruit"] },
    { name: "Pear", parents: ["Fruit"] },
    { name: "Crate", params: [{ name: "T" }], fields: [{ name: "item", type: "T" }] },
    { name: "Eater", params: [{ name: "T", variance: "in" }] },
    { name: "Zoo", params: [{ name: "T" }], fields: [{ name: "eater", type: "Eater<T>" }] },
  ].map((type) => typeSchema.parse(type)),
);

test.each([
  ["Crate<Apple>", "Crate<Fruit>", "put a Pear in your Crate<Apple>", ["out"]],
  ["Crate<Apple>[]", "Crate<Fruit>[]", "put a Pear in your Crate<Apple>", ["out"]],
  ["Crate<Apple>", "Crate<Fruit>?", "put a Pear in your Crate<Apple>", ["out"]],
  ["Crate<Apple>?[]", "Crate<Fruit>?[]", "put a Pear in your Crate<Apple>", ["out"]],
  ["Crate<Fruit>", "Crate<Apple>", "take a Pear out of your Crate<Fruit> as an Apple", []],
  ["Zoo<Fruit>", "Zoo<Apple>", "take a Pear out of your Zoo<Fruit>", ["in"]],
  ["Eater<Apple>", "Eater<Fruit>", "hand a Pear to your Eater<Apple>", []],
  ["Crate", "Crate<Apple>", "A plain Crate may hold anything", []],
])("if %s passed for %s: %s", (given, wanted, harm, mendingVariances) => {
  const { sentence, fixes } = counterExample(given, wanted, hierarchy);
  expect(sentence).toContain(harm);
  expect(fixes.map(({ variance }) => variance)).toEqual(mendingVariances);
});

test.each([
  ["Apple", "Pear"],
  ["Eater<Fruit>", "Eater<Apple>"],
  ["null", "Crate<Apple>?"],
])("type arguments do not keep %s from passing for %s", (given, wanted) =>
  expect(counterExample(given, wanted, hierarchy)).toBeUndefined(),
);

test("a field gives its value out, and so takes in what that value does", () => {
  const fault = (name, variance) => varianceFault(hierarchy.get(name), "T", variance, hierarchy);
  expect([fault("Crate", "out"), fault("Zoo", "in")]).toEqual([undefined, undefined]);
  expect(fault("Crate", "in")).toContain("through its field item: T");
  expect(fault("Zoo", "out")).toContain("through its field eater: Eater<T>");
});
