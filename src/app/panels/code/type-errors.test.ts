import { expect, test } from "vitest";
import { compiled } from "../../../compiler/testing/harness";
import { call, chain, operation, SHAPES, source, value } from "../../../compiler/testing/shorthand";
import { typeErrorOf } from "./type-errors";

function errorAt(body, startText, message, code = 2322) {
  const result = compiled({
    types: SHAPES,
    operations: [operation("area", { shape: "Shape" }, "number", { Shape: body })],
    ...chain(source("shapes", value("Circle")), call("ask", "area")),
  });
  const lines = result.program.text.split("\n");
  const line = lines.findIndex((text) => text.includes(startText)) + 1;
  expect(line).toBeGreaterThan(0);
  const column = lines[line - 1].indexOf(startText) + 1;
  return typeErrorOf({ line, column, code, message }, result);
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

test("an error about the function around a body is told as one about the result", () => {
  expect(errorAt("return 4141;", "(shape) => 4141", "In any words.", 2345).message).toBe(
    "area(Shape), line 1: The body must return a number on every path.",
  );
});

test("an argument that does not fit inside a short body is told in TypeScript's words", () => {
  expect(errorAt("return Math.abs(4141);", "4141", "Wrong.", 2345).message).toBe(
    "area(Shape), line 1: Wrong.",
  );
});

test("an error outside every body is dropped", () => {
  expect(errorAt("return 41;", "class Circle", "Wrong.")).toBeUndefined();
});

test("an error that the compiler has reported is not told twice", () => {
  expect(errorAt('return fetch("woof");', "woof", "Wrong.")).toBeUndefined();
});
