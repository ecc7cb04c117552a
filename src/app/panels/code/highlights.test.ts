import { expect, test } from "vitest";
import { compile } from "../../../compiler";
import { call, chain, operation, SHAPES, source, value } from "../../../compiler/testing/shorthand";
import { loadPlayground } from "../../../document/load";
import { linesOf, placeAt, rangeOfProblem } from "./highlights";

const METHODS = { Circle: "const one = 41;\nreturn one;", Shape: "return 42;" };
const compiled = compile(
  loadPlayground({
    format: 1,
    types: SHAPES,
    operations: [operation("area", { shape: "Shape" }, "number", METHODS)],
    ...chain(source("shapes", value("Circle")), call("ask", "area")),
  }),
);
const lines = compiled.program.text.split("\n");
const lineWith = (text) => lines.findIndex((line) => line.includes(text)) + 1;

test("a method lights its own lines, and a call node those of every method", () => {
  expect(linesOf({ operation: "area", method: 1 }, compiled)).toEqual([lineWith("42")]);
  expect(linesOf({ node: "ask" }, compiled)).toEqual(
    expect.arrayContaining([lineWith("41"), lineWith("42")]),
  );
});

test("a click before a body's text finds its method, with a node that calls it", () => {
  const place = placeAt(lineWith("41"), 1, compiled);
  expect(place).toEqual({ node: "ask", operation: "area", method: 0 });
});

test("a problem in a body underlines its line, and one in Java nothing", () => {
  const { line, from, to } = rangeOfProblem({ operation: "area", method: 0, line: 2 }, compiled);
  expect(lines[line - 1].slice(from - 1, to - 1)).toBe("return one;");
  expect(rangeOfProblem({ file: "Main.java", line: 2 }, compiled)).toBeUndefined();
});
