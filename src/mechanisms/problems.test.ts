import { expect, test } from "vitest";
import { compile } from "../compiler";
import { compiled, outcome } from "../compiler/testing/harness";
import {
  call,
  chain,
  monitor,
  operation,
  SHAPES,
  source,
  type,
  value,
  wires,
} from "../compiler/testing/shorthand";
import { addingOperation, addingType, impactOf } from "../compiler/impact";
import { fixEdit } from "../document/fixes";
import { MECHANISM_NAMES } from "./index";

const bodies = (...signatures) =>
  Object.fromEntries(signatures.map((on) => [on, `return "${on}";`]));
const DUCKS = [type("interface Swimmer"), type("interface Flyer"), type("Duck: Swimmer & Flyer")];

function unary(mechanism, signatures, types = SHAPES, param = "Shape", item = "Circle") {
  return compiled({
    types,
    operations: [operation("name", { it: param }, "string", bodies(...signatures), { mechanism })],
    ...chain({ ...source("in", value(item)), type: param }, call("go", "name")),
  });
}

function binary(mechanism, signatures, types = SHAPES) {
  const operations = [
    operation("collide", { a: "Shape", b: "Shape" }, "string", bodies(...signatures), {
      mechanism,
    }),
  ];
  return compiled({
    types,
    operations,
    nodes: [
      { ...source("in", value("Circle")), type: "Shape" },
      call("go", "collide"),
      monitor("out"),
    ],
    wires: wires("in > go.a", "in > go.b", "go > out"),
  });
}

const locked = SHAPES.map((each) => ({ ...each, locked: true }));

test.each([
  [
    "a gap",
    unary("multimethod", ["Circle"]),
    "warning",
    "no-method",
    "no method for (Rectangle) or (Square)",
  ],
  [
    "a tie",
    binary("switch", ["Shape × Shape", "Circle × Shape", "Shape × Circle"]),
    "warning",
    "ambiguous",
    "collide(Circle, Circle) is ambiguous: (Circle, Shape) and (Shape, Circle)",
  ],
  [
    "no overload",
    unary("overload", ["Circle", "Rectangle"]),
    "error",
    "no-method",
    "it is declared a Shape, so (Circle) does not apply",
  ],
  [
    "a dead branch",
    unary("instanceof", ["Rectangle", "Square", "Shape"]),
    "warning",
    "dead-branch",
    "The (Square) branch of name can never run",
  ],
  [
    "a default conflict",
    unary("virtual", ["Swimmer", "Flyer"], DUCKS, "Swimmer", "Duck"),
    "error",
    "conflict",
    "Duck inherits name() from Swimmer and Flyer",
  ],
  [
    "an unimplemented method",
    unary("virtual", ["Rectangle"]),
    "error",
    "unimplemented",
    "Circle does not implement name(), which is abstract in Shape",
  ],
  [
    "a locked class under virtual",
    unary("virtual", ["Shape"], locked),
    "error",
    "cannot-express",
    "overload, instanceof, exact-map, walking-map, multimethod, ordered and switch can",
  ],
  [
    "a locked class under visitor",
    unary("visitor", ["Shape"], locked),
    "error",
    "cannot-express",
    "add accept to Shape, which is locked",
  ],
])(
  "%s is reported at the call node, and its first fix mends it",
  (_, { problems, playground }, severity, code, words) => {
    expect(problems).toMatchObject([
      { severity, code, node: "go", message: expect.stringContaining(words) },
    ]);
    expect(compile(fixEdit(problems[0].fixes[0])(playground)).problems).toEqual([]);
  },
);

test("an operation that no mechanism can express is offered none", () => {
  const signatures = ["Circle[]", "Circle", "Circle?"];
  const { problems } = unary("overload", signatures, SHAPES, "Object");
  expect(problems).toMatchObject([
    {
      code: "cannot-express",
      message: expect.stringMatching(/one method\. No other mechanism can\.$/),
      fixes: [],
    },
  ]);
});

test("a method that covers part of an overlap does not hide the tie", () => {
  const { problems } = binary(
    "multimethod",
    ["Shape × Shape", "Shape × Circle", "Circle × Shape", "UnitCircle × UnitCircle"],
    [...SHAPES, type("UnitCircle: Circle")],
  );
  expect(problems).toMatchObject([{ code: "ambiguous", fixes: [{ on: ["Circle", "Circle"] }] }]);
});

test("walking-map climbs the superclasses before any interface, and then the nearest interface", async () => {
  const types = [
    type("interface Far"),
    type("interface Near: Far"),
    type("Top"),
    type("Middle: Top"),
    type("Low: Middle & Near"),
  ];
  const methods = Object.fromEntries(
    ["Object", "Far", "Near", "Top"].map((on) => [
      on,
      `return "${on} "${on === "Object" ? "" : " + next()"};`,
    ]),
  );
  const operations = [
    operation("climb", { it: "Object" }, "string", methods, { mechanism: "walking-map" }),
  ];
  expect(
    (
      await outcome({
        types,
        operations,
        ...chain(source("in", value("Low"), 1), call("go", "climb")),
      })
    ).lines,
  ).toEqual(["Top Near Far Object ", "Object "]);
});

test("adding a type and adding an operation touch what the expression problem says", () => {
  const { playground, definitions } = unary("multimethod", ["Square", "Rectangle", "Circle"]);
  const touched = (change) =>
    Object.fromEntries(
      MECHANISM_NAMES.map((name) => [name, impactOf(playground, change, name).changed]).filter(
        ([, changed]) => changed.length > 0,
      ),
    );
  const [named] = playground.operations;
  expect(touched(addingType(playground, named, definitions.hierarchy, true))).toEqual({
    instanceof: ["name"],
    visitor: ["ShapeVisitor", "NameVisitor"],
    switch: ["AnyShape", "nameByKind"],
  });
  expect(touched(addingOperation(playground, named, definitions.hierarchy))).toEqual({
    virtual: ["Shape", "Circle", "Rectangle", "Square"],
  });
});
