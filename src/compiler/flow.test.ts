import { describe, expect, test } from "vitest";
import { checkConnection } from "./connection";
import { compiled, outcome } from "./testing/harness";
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
  withWires,
} from "./testing/shorthand";

const pair = operation("pair", { a: "Object", b: "Object" }, "string", {
  "Object × Object": "return `${a}${b}`;",
});
const double = operation("double", { n: "number" }, "number", {
  number: 'if (n < 0) throw new Error("negative");\nreturn n * 2;',
});
const operations = [pair, double];
const wireTypes = (parts) => compiled(parts).graph.wires.map((wire) => wire.type);

describe("order", () => {
  test("sources run in listed order, and each item goes depth first along wires in listed order", async () => {
    const nodes = [
      monitor("plain", "p"),
      source("one", 1, 2),
      call("twice", "double"),
      monitor("big", "b"),
      source("two", 9),
    ];
    const { lines } = await outcome({
      operations,
      nodes,
      wires: wires("two > plain", "one > twice > big", "one > plain"),
    });
    expect(lines).toEqual(["b: 2", "p: 1", "b: 4", "p: 2", "p: 9"]);
  });

  test.each([
    ["zip", ["2x", "4y", "z"]],
    ["all", ["2x", "2y", "4x", "4y", "6x", "6y", "z"]],
  ])(
    "a join waits for all that is upstream, and no longer, then takes %s combinations",
    async (pairing, expected) => {
      const nodes = [
        source("letters", "x", "y"),
        source("numbers", 1, 2, 3),
        source("later", "z"),
        call("twice", "double"),
        call("join", "pair", pairing),
        monitor("out"),
      ];
      const { lines } = await outcome({
        operations,
        nodes,
        wires: wires("numbers > twice > join.a", "letters > join.b", "join > out", "later > out"),
      });
      expect(lines).toEqual(expected);
    },
  );

  test("a node that several wires feed is written once, however many diamonds follow each other", async () => {
    const steps = Array.from({ length: 10 }, (_, at) => call(`c${at}`, "double"));
    const doubled = chain(source("in", 1), ...steps);
    const { lines, text } = await outcome({
      operations,
      nodes: doubled.nodes,
      wires: [...doubled.wires, ...doubled.wires.slice(0, -1)],
    });
    expect(lines).toEqual(Array(1024).fill("1024"));
    expect(text.match(/double\(/g)).toHaveLength(10);
  });

  test("a chain as long as the node limit allows runs", async () => {
    const same = operation("same", { n: "number" }, "number", { number: "return n + 1;" });
    const steps = Array.from({ length: 1998 }, (_, at) => call(`c${at}`, "same"));
    expect(
      (await outcome({ operations: [same], ...chain(source("in", 0), ...steps) })).lines,
    ).toEqual(["1998"]);
  });
});

describe("failures", () => {
  test("an error goes to a wired failed port", async () => {
    const flow = chain(source("in", 1, -1, 2), call("twice", "double"));
    const { lines } = await outcome({
      operations,
      ...withWires(flow, "twice.failed > out"),
    });
    expect(lines).toEqual(["2", "negative", "4"]);
  });

  test("unwired, it stops the run there", async () => {
    expect(
      await outcome({ operations, ...chain(source("in", 1, -1, 2), call("twice", "double")) }),
    ).toMatchObject({
      lines: ["2"],
      failure: "negative",
    });
  });

  test("a failed port does not catch the errors of nodes downstream", async () => {
    const negate = operation("negate", { n: "number" }, "number", { number: "return -n;" });
    const flow = chain(source("in", 1), call("flip", "negate"), call("twice", "double"));
    const result = await outcome({
      operations: [negate, double],
      ...withWires(flow, "flip.failed > out"),
    });
    expect(result).toMatchObject({ lines: [], failure: "negative" });
  });

  test("a node with an error is left out with whatever only it feeds", async () => {
    const nodes = [
      source("words", "x"),
      call("twice", "double"),
      monitor("only", "only"),
      monitor("both"),
    ];
    const { lines, problems } = await outcome({
      operations,
      nodes,
      wires: wires("words > twice > only", "twice > both", "words > both"),
    });
    expect(lines).toEqual(["x"]);
    expect(problems).toMatchObject([
      {
        severity: "error",
        code: "wire-type",
        node: "twice",
        message: expect.stringContaining("takes a number, but this wire carries string"),
      },
    ]);
  });

  test("loops, loose wires and unknown operations are problems, and the rest runs", async () => {
    const nodes = [
      source("in", 1),
      call("a", "double"),
      call("b", "double"),
      call("c", "duble"),
      monitor("out"),
    ];
    const { lines, problems } = await outcome({
      operations,
      nodes,
      wires: wires("in > a > b > a", "in > nowhere", "in > out"),
    });
    expect(lines).toEqual(["1"]);
    expect(problems.map(({ code, node }) => [code, node])).toEqual([
      ["loose-wire", undefined],
      ["cycle", "a"],
      ["cycle", "b"],
      ["unknown-operation", "c"],
    ]);
    expect(problems[3].message).toContain("Did you mean double?");
  });
});

describe("static types", () => {
  const swimmers = [
    type("interface Swimmer"),
    type("interface Flyer"),
    type("Duck: Swimmer & Flyer"),
    type("Goose: Swimmer & Flyer"),
  ];
  const swim = operation("swim", { it: "Swimmer" }, "string", { Swimmer: 'return "splash";' });

  test("a source has its items' nearest common supertype", () => {
    const of = (...items) => wireTypes({ types: SHAPES, ...chain(source("in", ...items)) })[0];
    expect([
      of(value("Square")),
      of(value("Square"), value("Rectangle")),
      of(value("Square"), value("Circle")),
      of(1, "a"),
      of([value("Circle")], [], [value("Square")]),
    ]).toEqual(["Square", "Rectangle", "Shape", "Object", "Shape[]"]);
  });

  test("with no single nearest, a wire has its port's declared type", async () => {
    const parts = {
      types: swimmers,
      operations: [swim],
      ...chain(source("in", value("Duck"), value("Goose")), call("go", "swim")),
    };
    expect(wireTypes(parts)[0]).toBe("Swimmer");
    expect((await outcome(parts)).lines).toEqual(["splash", "splash"]);
  });

  test("a port that several wires feed has their nearest common supertype", async () => {
    const name = operation(
      "name",
      { shape: "Shape" },
      "string",
      { Shape: 'return "shape";', Rectangle: 'return "rectangle";', Square: 'return "square";' },
      { mechanism: "overload" },
    );
    const nodes = [
      source("one", value("Square")),
      source("two", value("Rectangle")),
      call("go", "name"),
      monitor("out"),
    ];
    expect(
      (
        await outcome({
          types: SHAPES,
          operations: [name],
          nodes,
          wires: wires("one > go", "two > go > out"),
        })
      ).lines,
    ).toEqual(["rectangle", "rectangle"]);
  });

  test("a wire that does not fit is refused with the reason, and a cast or a converter", () => {
    const roll = operation("roll", { circle: "Circle" }, "string", { Circle: 'return "";' });
    const nodes = [
      source("mixed", value("Circle"), value("Square")),
      source("squares", value("Square")),
      call("go", "roll"),
    ];
    const { graph, definitions } = compiled({ types: SHAPES, operations: [roll], nodes });
    const from = (node) =>
      checkConnection(
        { graph, definitions },
        { node, port: "out" },
        { node: "go", port: "circle" },
      );
    expect(from("mixed")).toMatchObject({
      fault: expect.stringContaining("Not every Shape is a Circle"),
      fixes: [{ kind: "insert-cast", type: "Circle" }],
    });
    expect(from("squares")).toMatchObject({
      fault: expect.stringContaining("No Square is a Circle"),
      fixes: [{ kind: "insert-converter", make: "Circle" }],
    });
    expect(from("go").fault).toContain("loop");
  });
});

test("a monitor prints strings bare and objects with their class, on one line", async () => {
  const types = [type("Box", { label: "it's", things: ["Object[]"] }), type("Empty")];
  const { lines } = await outcome({
    types,
    ...chain(
      source(
        "in",
        "a b",
        1.5,
        true,
        null,
        [],
        value("Object"),
        value("Box", { things: ["x\n", [1], value("Empty")] }),
      ),
    ),
  });
  expect(lines).toEqual([
    "a b",
    "1.5",
    "true",
    "null",
    "[]",
    "{}",
    `Box { label: "it's", things: [ 'x\\n', [ 1 ], Empty {} ] }`,
  ]);
});
