import { expect, test } from "vitest";
import { numberLiteral, textBlockValue, unescaped } from "./literals";

test.each([
  ["1_000", "int", 1000],
  ["017", "int", 15],
  ["0b101", "int", 5],
  ["0xFFFFFFFF", "int", -1],
  ["0xFFFFFFFFL", "long", 4294967295n],
  ["1e3", "double", 1000],
  ["0.1f", "float", 0.10000000149011612],
])("%s is the %s %s", (text, type, value) => {
  expect(numberLiteral(text, 0)).toMatchObject({ type, value });
});

test.each([
  ["09", "09 is not a number. A leading 0 makes it octal, with digits up to 7."],
  ["2147483649", "2147483649 is too large for an int. A long ends in L."],
  ["1e39f", "1e39f is too large for a float."],
  ["1_", "An underscore may only stand between the digits of 1_."],
])("%s is refused", (text, message) => {
  expect(() => numberLiteral(text, 7)).toThrow(expect.objectContaining({ message, at: 7 }));
});

test("escapes are replaced, and a text block loses the indentation that its lines share", () => {
  expect(unescaped(String.raw`\101\u0042\t\\n`, 0)).toBe("AB\t\\n");
  expect(textBlockValue("\n    a  \n      b\n    ", 0)).toBe("a\n  b\n");
});
