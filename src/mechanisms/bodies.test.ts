import { describe, expect, test } from "vitest";
import { compiled, outcome } from "../compiler/testing/harness";
import { call, chain, operation, SHAPES, source, type, value } from "../compiler/testing/shorthand";
import { MECHANISM_NAMES } from "./index";

const EXPRESSIONS = [
  type("abstract Expression"),
  type("Constant: Expression", { value: 0 }),
  type("Sum: Expression", { left: ["Expression"], right: ["Expression"] }),
];
const sum = (left, right) => value("Sum", { left, right });
const constant = (number) => value("Constant", { value: number });

function withBody(body, mechanism = "multimethod") {
  return {
    types: SHAPES,
    operations: [
      operation("describe", { shape: "Shape" }, "string", { Circle: body, Shape: 'return "shape";' }, { mechanism }),
    ],
    ...chain(source("in", value("Circle")), call("go", "describe")),
  };
}

describe.each(MECHANISM_NAMES)("under %s a body", (mechanism) => {
  test("keeps the line breaks of its template literals, and may hold comments, closures and type tests", async () => {
    const body =
      "// note\nconst pair = { shape };\nconst size = function () { return shape.radius; };\nconsole.log(pair.shape instanceof Rectangle, size());\nreturn `a\n  b\nc`; // end";
    expect((await outcome(withBody(body, mechanism))).lines).toEqual(["false 1", "a\n  b\nc"]);
  });

  test("may reassign its parameter", async () => {
    expect((await outcome(withBody("shape = new Circle(5);\nreturn String(shape.radius);", mechanism))).lines).toEqual([
      "5",
    ]);
  });

  test("calls other operations, and itself, with their parameter types as the static types", async () => {
    const methods = {
      Constant: "return e.value;",
      Sum: "return [e.left, e.right].map(evaluate).reduce((a, b) => a + b);",
      Expression: "return 100;",
    };
    const operations = [operation("evaluate", { e: "Expression" }, "number", methods, { mechanism })];
    const { lines } = await outcome({
      types: EXPRESSIONS,
      operations,
      ...chain(source("in", sum(constant(1), sum(constant(2), constant(3)))), call("go", "evaluate")),
    });
    expect(lines).toEqual([mechanism === "overload" ? "200" : "6"]);
  });

  test("goes on with next(), which fails when nothing is left", async () => {
    const result = await outcome(withBody('return "circle, " + next();', mechanism));
    expect(result.lines.concat(result.failure ?? [])).toEqual([
      mechanism === "exact-map" ? "no method for describe(Circle)" : "circle, shape",
    ]);
  });
});

test.each([
  ['const a = 1;\nreturn "x" +;', 2, "Unexpected token"],
  ['return "x"; }\nconsole.log("out");\nfunction f() {', 1, "closes nothing"],
  ['return "x"; /*', 1, "Unterminated comment"],
  ["if (true) {\nreturn `x`;", 2, "ends too soon"],
  ["const shape = 1;", 1, "already a parameter"],
  ["let a = 1;\nlet a = 2;", 2, "declared twice"],
  ["namespace N { export const a = 1; }", 1, "cannot declare a namespace"],
  ['import("node:fs");', 1, "cannot import"],
  ["shape = new Circle();\nreturn next();", 1, "cannot be reassigned"],
])("the body %j is a problem at line %i, and cannot reach the rest of the program", (body, line, words) => {
  const { problems, program, graph } = compiled(withBody(body));
  expect(problems).toMatchObject([
    { code: "syntax", node: "go", method: 0, line, message: expect.stringContaining(words) },
  ]);
  expect(program.text).not.toContain(body);
  expect(graph.nodes.get("go").runs).toBe(false);
});
