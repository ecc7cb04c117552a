import { expect, test } from "vitest";
import { compiled } from "../../../compiler/testing/harness";
import { call, chain, operation, SHAPES, source, value } from "../../../compiler/testing/shorthand";
import { typeErrorAt } from "./type-errors";

function errorAt(body, lineText, message) {
  const result = compiled({
    types: SHAPES,
    operations: [operation("area", { shape: "Shape" }, "number", { Shape: body })],
    ...chain(source("shapes", value("Circle")), call("ask", "area")),
  });
  const line = result.program.text.split("\n").findIndex((text) => text.includes(lineText)) + 1;
  expect(line).toBeGreaterThan(0);
  return typeErrorAt(line, message, result);
}

test("an error in a body is a warning at the body's own line", () => {
  expect(errorAt("const one = 1;\nreturn one;", "return one;", "Wrong.")).toMatchObject({
    code: "type-error",
    severity: "warning",
    message: "area(Shape), line 2: Wrong.",
    operation: "area",
    method: 0,
    line: 2,
  });
});

test("an error in terms of a helper's types is told as one about the result", () => {
  expect(errorAt("return 4141;", "4141", "Not a 'MethodBody<[Shape]>'.").message).toBe(
    "area(Shape), line 1: The body must return a number on every path.",
  );
});

test("an error outside every body is dropped", () => {
  expect(errorAt("return 41;", "class Circle", "Wrong.")).toBeUndefined();
});

test("an error that the compiler has reported is not told twice", () => {
  expect(errorAt('return fetch("woof");', "woof", "Wrong.")).toBeUndefined();
});
