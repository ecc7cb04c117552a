import { expect, test } from "vitest";
import { Body } from "./body";

test.each([
  ["return a + b;", "a + b"],
  ["return n;", "n"],
  ["  return e\n", "e"],
  ["return a; // why", undefined],
  ["return a +\n  b;", undefined],
  ["return { a };", undefined],
  ["f();\nreturn a;", undefined],
])("the sole expression of %j is %s", (text, expected) => {
  const body = Body.of(text);
  expect(body.soleExpression && body.textOf(body.soleExpression)).toBe(expected);
});

test.each([
  ["return { a, x: x.a };", "return { a: b, x: x.a };"],
  ["return [1].map((a) => a);", "return [1].map((a) => a);"],
  ["let f: (a: A) => a is B = a;", "let f: (a: A) => a is B = b;"],
  ["return a.some((b): b is B => b);", "return b.some((b2): b2 is B => b2);"],
  ["const b = 1; return a + b;", "const b2 = 1; return b + b2;"],
])("renaming a to b in %j changes only what refers to it", (text, expected) =>
  expect(Body.of(text).renamed("a", "b")).toBe(expected),
);

test.each([
  ["f();\n}\ng();", 2, "This } closes nothing."],
  ["f();\n} other() {", 2, "This } closes nothing."],
  ["if (a) {", 1, "The body ends too soon, or its brackets do not match."],
  ["f();\nenum E {}", 2, "A body cannot declare an enum."],
])("%j has a syntax fault", (text, line, message) =>
  expect(Body.of(text).syntaxFault).toEqual({ line, message }),
);
