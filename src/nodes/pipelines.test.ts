import { describe, expect, test } from "vitest";
import { compiled, outcome, printedLines } from "../compiler/testing/harness";
import {
  call,
  chain,
  monitor,
  node,
  operation,
  SHAPE_SOURCE,
  SHAPES,
  source,
  type,
  value,
  wires,
  withWires,
} from "../compiler/testing/shorthand";

test("range, map, filter and fold make a pipeline that reads well", async () => {
  const square = node("square", "map", {
    label: "square",
    body: "return item * item;",
    returns: "number",
  });
  const result = await outcome(
    chain(
      node("in", "range", { to: 6 }),
      square,
      node("even", "filter", { label: "is even", body: "return item % 2 === 0;" }),
      node("sum", "fold", { body: "return total + item;", type: "number", start: 0 }),
    ),
  );
  expect(result.lines).toEqual(["56"]);
  await expect(result.text).toMatchFileSnapshot("snapshots/pipeline.ts");
});

test("a range counts down and by fractions, and a fold of nothing gives its start", async () => {
  expect(
    await printedLines(
      chain(node("in", "range", { from: 3, to: 1, step: -1 }), node("all", "collect")),
    ),
  ).toEqual(["[ 3, 2, 1 ]"]);
  expect(
    await printedLines(chain(node("in", "range", { from: 0, to: 0.3, step: 0.1 }))),
  ).toHaveLength(4);
  expect(
    await printedLines(
      chain(
        node("in", "range", { to: 0 }),
        node("sum", "fold", { body: "return total;", type: "string", start: "none" }),
      ),
    ),
  ).toEqual(["none"]);
});

test.each(["overload", "multimethod"])(
  "a body's parameter hides an operation of its name, under %s",
  async (mechanism) => {
    const named = (name) =>
      operation(name, { shape: "Shape" }, "number", { Circle: "return 3;" }, { mechanism });
    const flow = chain(
      source("in", value("Circle"), value("Circle")),
      call("one", "total"),
      node("twice", "map", { body: "return item * 2;", returns: "number" }),
      node("sum", "fold", { body: "return total + item;", type: "number", start: 0 }),
    );
    const result = await outcome({
      types: SHAPES,
      operations: [named("total"), named("item")],
      nodes: [...flow.nodes, call("other", "item")],
      wires: [...flow.wires, ...wires("in > other")],
    });
    expect(result).toMatchObject({ lines: ["12"], problems: [] });
  },
);

test("split takes lists and strings apart, and refuses anything else", async () => {
  expect(await printedLines(chain(source("in", [1, 2], [3]), node("each", "split")))).toEqual([
    "1",
    "2",
    "3",
  ]);
  expect(await printedLines(chain(source("in", "a🍏"), node("each", "split")))).toEqual([
    "a",
    "🍏",
  ]);
  expect(compiled(chain(source("in", 1), node("each", "split"))).problems).toMatchObject([
    { code: "wire-type", node: "each" },
  ]);
});

test("split by type narrows each output, and sends the rest on", async () => {
  const cases = [
    { name: "square", type: "Square" },
    { name: "round", type: "Circle" },
  ];
  const nodes = [
    SHAPE_SOURCE,
    node("by", "split-by-type", { cases }),
    node("r", "map", { body: "return item.radius;", returns: "number" }),
    monitor("out"),
  ];
  expect(
    await printedLines({
      types: SHAPES,
      nodes,
      wires: wires("in > by", "by.round > r > out", "by.rest > out"),
    }),
  ).toEqual(["1", "Rectangle { width: 3, height: 4 }"]);
});

test("a checked cast sends failures to its failed port, or stops the run", async () => {
  const flow = chain(SHAPE_SOURCE, node("cast", "cast", { type: "Circle" }));
  expect(await printedLines({ types: SHAPES, ...withWires(flow, "cast.failed > out") })).toEqual([
    "Circle { radius: 1 }",
    "cannot cast Square to Circle",
    "cannot cast Rectangle to Circle",
  ]);
  expect((await outcome({ types: SHAPES, ...flow })).failure).toBe("cannot cast Square to Circle");
});

test("a table has a column for each field, and one for the class where classes differ", async () => {
  expect(
    await printedLines({
      types: SHAPES,
      nodes: [SHAPE_SOURCE, node("t", "table")],
      wires: wires("in > t"),
    }),
  ).toEqual([
    "(class)    radius  width  height",
    "Circle     1",
    "Square             3      4",
    "Rectangle          3      4",
  ]);
});

test.each(["switch", "registry"])(
  "a factory by token, as a %s, has the token's type",
  async (style) => {
    const rows = [
      { on: "Shape", make: "Circle" },
      { on: "Rectangle", make: "Square" },
    ];
    const parts = {
      types: SHAPES,
      ...chain(
        node("in", "token", { type: "Rectangle" }),
        node("make", "factory", { by: "token", style, rows }),
        node("w", "map", { body: "return item.width;" }),
      ),
    };
    expect(compiled(parts).graph.wires.map((wire) => wire.type)).toEqual([
      "ClassOf<Rectangle>",
      "Rectangle",
      "number",
    ]);
    expect(await printedLines(parts)).toEqual(["3"]);
  },
);

test("a copy keeps its class and its static type, and shares nothing", async () => {
  const grow = node("grow", "map", { body: "item.width++;\nreturn item;", returns: "Rectangle" });
  const flow = chain(
    { ...source("in", value("Square")), type: "Rectangle" },
    node("copy", "copy"),
    grow,
  );
  expect(await printedLines({ types: SHAPES, ...withWires(flow, "in > out") })).toEqual([
    "Square { width: 4, height: 4 }",
    "Square { width: 3, height: 4 }",
  ]);
});

describe("a bus", () => {
  const subscribers = [
    { name: "exact", type: "Rectangle", exact: true },
    { name: "any", type: "Rectangle" },
    { name: "idle", type: "Circle" },
  ];
  const heard = async (delivery) => {
    const nodes = [
      SHAPE_SOURCE,
      source("more", value("Square")),
      node("bus", "bus", { subscribers, delivery }),
      ...["exact", "any", "undelivered"].map((name) => monitor(name, name)),
    ];
    const printed = await printedLines({
      types: SHAPES,
      nodes,
      wires: wires(
        "in > bus",
        "more > bus",
        "bus.exact > exact",
        "bus.any > any",
        "bus.undelivered > undelivered",
      ),
    });
    return printed.map((line) => line.split(" {")[0]);
  };

  test("delivers by exact type or by subtype, to all or to the first", async () => {
    expect(await heard("all")).toEqual([
      "undelivered: Circle",
      "any: Square",
      "exact: Rectangle",
      "any: Rectangle",
      "any: Square",
    ]);
    expect(await heard("first")).toEqual([
      "undelivered: Circle",
      "any: Square",
      "exact: Rectangle",
      "any: Square",
    ]);
  });
});

describe("packets", () => {
  const types = [
    type("abstract Packet"),
    type("Move: Packet", { x: 0, y: 0 }),
    type("Chat: Packet", { text: "", loud: false }),
  ];
  const rows = [
    {
      tag: 1,
      make: "Move",
      fields: { x: { offset: 1, width: 2 }, y: { offset: 3, width: 1, signed: true } },
    },
    {
      tag: 255,
      make: "Chat",
      fields: { text: { offset: 1, width: 2 }, loud: { offset: 3, width: 1 } },
    },
  ];
  const parser = (more) => node("parse", "packets", { length: 4, rows, ...more });
  const parsed = (input, more) =>
    printedLines({
      types,
      ...withWires(chain(source("in", input), parser(more)), "parse.failed > out"),
    });

  test("are parsed from hex or bytes, and an unknown tag, bad hex and a short last packet are reported", async () => {
    expect(await parsed("01 0102 FF, 0xff486901 07000000 01 zz 00 00 0102")).toEqual([
      "Move { x: 258, y: -1 }",
      "Chat { text: 'Hi', loud: true }",
      "no packet has the tag 7",
      '"zz" is not hex with two digits for each byte',
      "the last packet is short: 2 of 4 bytes",
    ]);
    expect(await parsed([1, 1, 2, 127], { endian: "little" })).toEqual(["Move { x: 513, y: 127 }"]);
  });

  test("of a kind that nobody subscribes to are never built", async () => {
    const bus = node("bus", "bus", {
      subscribers: [
        { name: "move", type: "Move" },
        { name: "chat", type: "Chat" },
      ],
    });
    const result = await outcome({
      types,
      nodes: [source("in", "ff486901 01000203"), parser(), bus, monitor("out")],
      wires: wires("in > parse > bus", "bus.move > out"),
    });
    expect(result.lines).toEqual(["Move { x: 2, y: 3 }"]);
    expect(result.text).not.toContain("new Chat");
    await expect(result.text.split("//#region")[0]).toMatchFileSnapshot("snapshots/packets.ts");
  });
});

test.each(["switch", "registry"])(
  "a %s by token with no rows yet fails in the run",
  async (style) => {
    const nodes = [
      node("token", "token", { type: "Circle" }),
      node("make", "factory", { by: "token", style, rows: [] }),
      monitor("out"),
    ];
    const { failure } = await outcome({ types: SHAPES, nodes, wires: wires("token > make > out") });
    expect(failure).toBe("no row for the token Circle");
  },
);
