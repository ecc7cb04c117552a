import { expect, test } from "vitest";
import { checked } from "./testing/checked";

test.each([
  ["return pet.age;", "number?"],
  ["return pet.age ?? 0;", "number"],
  ["return pet.age ? new Dog() : new Fish();", "(Pet & Swimmer)"],
  ["return new Crate(new Dog());", "Crate<Dog>"],
  ["return new Crate<Pet>(new Dog()).item;", "Pet"],
  ["return (pet.age ? new Crate(new Dog()) : new Crate(new Fish())).item;", "(Pet & Swimmer)"],
  ["return [pet].map(see);", "string[]"],
  ["return [pet].flatMap((each) => [each.age]);", "number?[]"],
  ["return [...new Set([pet])];", "Pet[]"],
  ["for (const [, dog] of new Map<string, Dog>()) return dog;\nthrow 1;", "Dog"],
  ["return later();\nfunction later(): Fish { return new Fish(); }", "Fish"],
  ["return typeof pet;", "string"],
  ["return -1n;", "Object"],
])("%j returns %s", (text, type) => expect(checked(text).result).toBe(type));

test.each([
  "if (pet.age) return pet;",
  "return null;",
  "return [pet].find(Boolean);",
  "return new Dog().friend?.age;",
  "let found = null;\nfound = pet;\nreturn found;",
])("what %j returns is not certain", (text) => expect(checked(text).result).toBeUndefined());

test.each([
  ["see(pet);", ["plain"]],
  ["pet.see();\nnew Dog().friend?.see();", ["dotted", "dotted"]],
  ["super.see();\nnext();", ["super", "next"]],
  ["[pet].map(see);", ["value"]],
  ["pet.trim();", ["dotted"]],
  ["'a'.trim();", []],
  ["pet.age();", []],
  ["const see = (a: Pet) => a;\nsee(pet);", []],
  ["JSON.parse('1').see();", ["dotted"]],
  ["JSON.parse('1').see(1, 2);", []],
])("%j calls operations as %j", (text, forms) =>
  expect([...checked(text).calls.values()].map(({ form }) => form)).toEqual(forms),
);

test("each warning is at its line, and they are in the order of the text", () => {
  const { problems } = checked("fetch('a');\nconst dog: Dog = new Fish();\npet.age < 3;");
  expect(problems.map(({ line, code }) => [line, code])).toEqual([
    [1, "not-in-sandbox"],
    [2, "type-mismatch"],
    [3, "may-be-blank"],
  ]);
  expect(problems[2].fixes[0].text).toBe("(pet.age !== null && pet.age < 3)");
});

test("only the parts that may be null need a ! where Java lets null through", () => {
  const { body, nullsAllowed } = checked("const all: Pet[] = [pet, pet.age ? null : new Dog()];");
  expect(nullsAllowed.map((node) => body.textOf(node))).toEqual(["null"]);
});
