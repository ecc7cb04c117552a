import { describe, expect, test } from "vitest";
import { Body } from "../bodies/body";
import { compile } from "../compiler";
import { playground, runInNode } from "../compiler/testing/harness";
import { call, chain, operation, SHAPES, source, type, value } from "../compiler/testing/shorthand";
import { renameNode } from "./flow-edits";
import { renameJavaFile } from "./java-sources";
import {
  addParam,
  removeOperation,
  removeParam,
  renameOperation,
  renameParam,
} from "./operation-edits";
import {
  removeField,
  removeParent,
  removeType,
  renameField,
  renameType,
  setFieldType,
} from "./type-edits";

const BODY = `// radius of a Circle
const { radius } = it;
const other: Circle = new Circle(it.radius + 1);
const plain = { it, Circle: "Circle" };
return \`radius \${radius} \${other.radius} \${plain.it.radius} \${plain.Circle} \${radius > 2 ? "" : size(new Circle(3))}\`;`;

const start = playground({
  types: [...SHAPES, type("Group", { members: ["Circle[]"] })],
  operations: [
    operation("size", { it: "Shape" }, "string", { Circle: BODY, Shape: 'return "other";' }),
  ],
  ...chain(
    source("in", value("Circle", { radius: 2 }), value("Square", { width: 5 })),
    {
      id: "make",
      kind: "factory",
      by: "class",
      input: "Shape",
      rows: [
        { on: "Circle", make: "Circle" },
        { on: "Rectangle", make: "Rectangle", from: { height: "input.width" } },
      ],
    },
    call("go", "size"),
  ),
});

function ran(changed) {
  const { problems, program } = compile(changed);
  return { problems, ...runInNode(program.text) };
}

describe("a rename follows every reference, and leaves strings and comments alone", () => {
  test.each([
    ["type", renameType("Circle", "Disc"), "const other: Disc = new Disc("],
    ["field", renameField("Circle", "radius", "r"), "const { r: radius } = it;"],
    ["inherited field", renameField("Rectangle", "width", "w"), '"height":"input.w"'],
    ["operation", renameOperation("size", "measure"), "measure(new Circle(3))"],
    ["parameter", renameParam("size", "it", "shape"), "{ it: shape, Circle"],
    [
      "parameter to the name of a local",
      renameParam("size", "it", "other"),
      "const other2: Circle = new Circle(other.radius",
    ],
  ])("%s", (_, rename, expected) => {
    const renamed = rename(start);
    expect(ran(renamed)).toEqual({
      problems: [],
      lines: ["radius 2 3 2 Circle radius 3 4 3 Circle ", "other"],
    });
    expect(JSON.stringify(renamed)).toContain(expected);
    expect(renamed.operations[0].methods[0].body).toContain("// radius of a Circle");
  });

  test("a field that shares its name with a built-in's is renamed only where the owner is known", () => {
    const rod = playground({
      types: [type("Rod", { length: 1 })],
      operations: [
        operation("f", { rod: "Rod" }, "number", { Rod: 'return rod.length + "abc".length;' }),
      ],
    });
    expect(renameField("Rod", "length", "size")(rod).operations[0].methods[0].body).toBe(
      'return rod.size + "abc".length;',
    );
  });

  test("a variable of the same name inside the body is not the parameter", () => {
    expect(Body.of("return [a].map((a) => a.a).concat(a);").renamed("a", "b")).toBe(
      "return [b].map((a) => a.a).concat(b);",
    );
  });
});

test("deleting a type takes its items, rows and methods along, and its children move up", () => {
  const withoutCircle = removeType("Circle")(start);
  expect(ran(withoutCircle)).toMatchObject({ problems: [], lines: ["other"] });
  expect(withoutCircle.types.at(-1).fields[0].type).toBe("Shape[]");
  const withoutRectangle = removeType("Rectangle")(start);
  expect(withoutRectangle.types.find(({ name }) => name === "Square").parents).toEqual(["Shape"]);
  expect(withoutRectangle.nodes[0].items[1]).toEqual({ $type: "Square" });
});

test("items forget a field that is removed, lost with a parent, or given another type", () => {
  for (const edit of [
    removeField("Rectangle", "width"),
    removeParent("Square", "Rectangle"),
    setFieldType("Rectangle", "width", "string"),
  ]) {
    expect(edit(start).nodes[0].items).toEqual([value("Circle", { radius: 2 }), value("Square")]);
  }
});

test("an object in a default forgets a field that is given another type", () => {
  const lead = { name: "lead", type: "Circle", default: value("Circle", { radius: 2 }) };
  const before = playground({ types: [...SHAPES, { name: "Group", fields: [lead] }] });
  const after = setFieldType("Circle", "radius", "string")(before);
  expect(after.types.at(-1).fields[0].default).toEqual(value("Circle"));
  expect(compile(after).problems).toEqual([]);
});

test("wires stay on their ports when parameters come and go", () => {
  const added = addParam("size", { name: "scale", type: "number" })(start);
  expect(added.wires[1]).toEqual({ from: "make", to: "go.it" });
  expect(removeParam("size", "it")(added).wires.map(({ to }) => to)).toEqual(["make", "out"]);
  expect(removeOperation("size")(start).nodes.map(({ id }) => id)).toEqual(["in", "make", "out"]);
});

test("the steps that name a node follow it to its new id", () => {
  const step = (id) => ({
    text: "",
    at: { node: id },
    try: { kind: "reify", node: id },
    question: { monitor: id, line: 1, choices: [] },
  });
  expect(renameNode("go", "ask")({ ...start, steps: [step("go")] }).steps).toEqual([step("ask")]);
});

test("the steps that name a Java file follow it to its new name", () => {
  const lesson = (file) =>
    playground({
      java: [{ name: file, text: "class A {}" }],
      steps: [
        { text: "", at: { file, line: 1 } },
        { text: "", try: { kind: "replace-java", file, find: "A", put: "B" } },
        { text: "", at: { file: "Other.java", line: 1 } },
      ],
    });
  expect(renameJavaFile("A.java", "B.java")(lesson("A.java"))).toStrictEqual(lesson("B.java"));
});
