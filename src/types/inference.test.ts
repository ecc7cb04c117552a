import { expect, test } from "vitest";
import { Hierarchy } from "./hierarchy";
import { infer } from "./inference";
import { typeSchema } from "./type-schemas";

const hierarchy = new Hierarchy(
  [
    { name: "Fruit" },
    { name: "Apple", parents: ["Fruit"] },
    { name: "Pear", parents: ["Fruit"] },
    { name: "Crate", params: [{ name: "T" }] },
    { name: "Eater", params: [{ name: "T", variance: "in" }] },
  ].map((type) => typeSchema.parse(type)),
);

function inferred(types, given, bound) {
  const params = types.map((type, at) => ({ name: "ab"[at], type }));
  return infer({ name: "f", typeParams: [{ name: "T", bound }], params }, given, hierarchy);
}

test.each([
  [["T", "T"], ["Apple", "Pear"], "Fruit"],
  [["T[]", "T?"], ["Apple[]", "null"], "Apple"],
  [["Crate<T>", "T"], ["Crate<Fruit>", "Apple"], "Fruit"],
  [["Eater<T>", "Eater<T>"], ["Eater<Fruit>", "Eater<Apple>"], "Apple"],
])("%j given %j makes T %s", (types, given, type) => {
  const { bindings, refusal } = inferred(types, given);
  expect([bindings.get("T"), refusal]).toEqual([type, undefined]);
});

test("a variable that no argument speaks of stands at its bound", () =>
  expect(inferred(["T"], [undefined], "Fruit")).toEqual({
    bindings: new Map([["T", "Fruit"]]),
    unsettled: ["T"],
  }));

test("a refusal says what could go wrong", () => {
  expect(inferred(["Crate<T>", "T"], ["Crate<Apple>", "Pear"]).refusal.fault).toBe(
    "In f, a makes T Apple, so b takes an Apple, but it is given a Pear. If that were allowed, f could put a Pear in your Crate<Apple>.",
  );
  expect(inferred(["T"], ["string"], "Fruit").refusal.fault).toBe(
    "In f, T must be one type, and a Fruit, but a makes it string. If that were allowed, f would treat a string as one.",
  );
});
