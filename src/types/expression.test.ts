import { expect, test } from "vitest";
import {
  argumentsOf,
  asInJava,
  erased,
  normalized,
  partsOf,
  substituted,
  syntaxFault,
} from "./expression";

test.each([
  [" Pair < A,B > [ ] ", "Pair<A, B>[]"],
  ["Dog | null", "Dog?"],
  ["Object?[]", "Object[]"],
  ["MyObject?", "MyObject?"],
])("%j is spelled %s", (text, type) => expect(normalized(text)).toBe(type));

test("a type is taken apart at its outermost level only", () => {
  expect(argumentsOf("Pair<Pair<A, B>, C[]>")).toEqual(["Pair<A, B>", "C[]"]);
  expect(argumentsOf("Crate<Apple>[]")).toEqual([]);
  expect(partsOf("(Crate<(A & B)> & C)?")).toEqual(["Crate<(A & B)>?", "C?"]);
});

test("erasure keeps lists, null and intersections", () =>
  expect(["Crate<Apple>?[]", "(Crate<Apple> & Heavy)"].map(erased)).toEqual([
    "Crate?[]",
    "(Crate & Heavy)",
  ]));

test("substitution replaces whole names, and leaves one question mark", () => {
  expect(substituted("Tree<T?, Tag>", new Map([["T", "Dog?"]]))).toBe("Tree<Dog?, Tag>");
  expect(substituted("T?[]", new Map([["T", "Object"]]))).toBe("Object[]");
});

test("in Java only a number or a boolean differs from its nullable type", () =>
  expect(["Dog?[]", "string?", "number?"].map(asInJava)).toEqual(["Dog[]", "string", "number?"]));

test.each(["Crate<", "Crate<>", "[]", "A, B", "A[]<B>"])("%s is not a type", (text) =>
  expect(syntaxFault(text)).toContain("is not a type"),
);
