import { expect, test } from "vitest";
import { libraryType } from "../library/library-classes";
import { converts } from "./conversions";
import { isSubtype } from "./java-subtyping";
import { arrayOf, CHAR, INT, LONG } from "./java-types";

const [integer, number] = [libraryType("Integer"), libraryType("Number")];
const listOf = (item) => libraryType("List", [item]);

test("a list is invariant unless a wildcard says otherwise", () => {
  const integers = libraryType("ArrayList", [integer]);
  const wanted = [
    integer,
    number,
    { kind: "wildcard", upper: number },
    { kind: "wildcard", lower: number },
  ];
  expect(wanted.map((item) => isSubtype(integers, listOf(item)))).toEqual([
    true,
    false,
    true,
    false,
  ]);
});

test("an array of objects is covariant, and one of primitives is not", () => {
  expect(isSubtype(arrayOf(integer), arrayOf(number))).toBe(true);
  expect(isSubtype(arrayOf(INT), arrayOf(LONG))).toBe(false);
});

test("each context allows the conversions of the one before, and one more", () => {
  const allowed = (to) =>
    ["strict", "loose", "assignment"].filter((context) => converts(INT, to, context, 65));
  expect([LONG, number, CHAR, libraryType("Long")].map(allowed)).toEqual([
    ["strict", "loose", "assignment"],
    ["loose", "assignment"],
    ["assignment"],
    [],
  ]);
});
