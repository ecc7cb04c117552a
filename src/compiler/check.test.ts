import { expect, test } from "vitest";
import { check } from "./check";
import { playground } from "./testing/harness";
import { operation, type } from "./testing/shorthand";

test("a type's error is echoed once for each operation, and hides no other error", () => {
  const { problems } = check(
    playground({
      types: [type("Pet", { age: ["Years"] })],
      operations: [
        operation("meet", { a: "Pet", b: "Pet[]", c: "Crate<Pet>" }, "Pet", {}),
        operation("name", { a: "Object" }, "string", { Pet: "", "Pet[]": "" }),
      ],
    }),
  );
  expect(problems.map(({ message }) => message)).toEqual([
    "Pet.age: There is no type called “Years”.",
    "The parameter a of meet: The type Pet has an error of its own.",
    "The parameter c of meet: There is no type called “Crate”.",
    "name(Pet): The type Pet has an error of its own.",
  ]);
});
