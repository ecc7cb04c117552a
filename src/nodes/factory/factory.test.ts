import { describe, expect, test } from "vitest";
import { compiled, outcome, printedLines } from "../../compiler/testing/harness";
import {
  call,
  chain,
  monitor,
  node,
  operation,
  SHAPES,
  source,
  type,
  value,
  wires,
  withWires,
} from "../../compiler/testing/shorthand";

const types = [
  ...SHAPES,
  type("abstract Payload"),
  type("Fields: Payload", { size: 5, tag: "c" }),
  type("Bytes: Payload", { bytes: ["number[]"] }),
];
const rows = [
  { key: "c", make: "Circle", values: { radius: 2 } },
  { key: "s", make: "Square" },
];
const [CIRCLE, SQUARE] = ["Circle { radius: 2 }", "Square { width: 3, height: 4 }"];

describe.each(["switch", "registry"])("a factory written as a %s", (style) => {
  async function made(settings, ...items) {
    const flow = chain(source("in", ...items), { id: "make", kind: "factory", style, ...settings });
    return printedLines({ types, ...withWires(flow, "make.failed > out") });
  }

  test("picks by key, and fails, skips or makes a default for an unknown one", async () => {
    expect(await made({ rows }, "c", "x", "s")).toEqual([CIRCLE, 'no row for the key "x"', SQUARE]);
    expect(await made({ rows, otherwise: "skip", keyType: "character" }, "c", "x", "s")).toEqual([
      CIRCLE,
      SQUARE,
    ]);
    expect(await made({ rows, otherwise: { make: "Circle" } }, "constructor")).toEqual([
      "Circle { radius: 1 }",
    ]);
    expect(
      await made(
        { keyType: "number", rows: [{ key: 255, make: "Circle", from: { radius: "key" } }] },
        255,
      ),
    ).toEqual(["Circle { radius: 255 }"]);
  });

  test("picks by the nearest class or the exact one, and copies fields of the same name", async () => {
    const table = {
      by: "class",
      input: "Shape",
      rows: [
        { on: "Shape", make: "Circle" },
        { on: "Rectangle", make: "Square" },
      ],
    };
    const items = [value("Square", { width: 9 }), value("Circle"), value("Rectangle")];
    expect(await made(table, ...items)).toEqual([
      "Square { width: 9, height: 4 }",
      "Circle { radius: 1 }",
      SQUARE,
    ]);
    expect(await made({ ...table, match: "exact" }, ...items)).toEqual([
      "no row for Square",
      "no row for Circle",
      SQUARE,
    ]);
  });

  test("reads its key from a field of the input", async () => {
    expect(
      await made(
        {
          input: "Fields",
          keyField: "tag",
          rows: [{ key: "c", make: "Circle", from: { radius: "input.size" } }],
        },
        value("Fields"),
      ),
    ).toEqual(["Circle { radius: 5 }"]);
  });

  test.each(["nearest", "exact"])(
    "picks by key and %s class together, with arguments from ports and from the input",
    async (match) => {
      const factory = {
        id: "make",
        kind: "factory",
        style,
        match,
        by: "key-and-class",
        keyType: "number",
        input: "Payload",
        params: [{ name: "height", type: "number" }],
        rows: [
          { key: 1, on: "Fields", make: "Rectangle", from: { width: "input.size" } },
          { key: 1, on: "Bytes", make: "Circle", from: { radius: "input.bytes[1]" } },
          { key: 2, on: "Fields", make: "Circle" },
        ],
      };
      const bytes = (...list) => value("Bytes", { bytes: list });
      const nodes = [
        source("keys", 1, 1, 1, 2),
        source("payloads", value("Fields"), bytes(7, 8), bytes(7), bytes()),
        source("heights", 6, 6, 6, 6),
        factory,
        monitor("out"),
      ];
      const { lines, problems } = await outcome({
        types,
        nodes,
        wires: wires(
          "keys > make.key",
          "payloads > make.input",
          "heights > make.height",
          "make > out",
          "make.failed > out",
        ),
      });
      expect(lines).toEqual([
        "Rectangle { width: 5, height: 6 }",
        "Circle { radius: 8 }",
        "the list is too short: it has no item 1",
        "no row for the key 2 and Bytes",
      ]);
      expect(problems).toMatchObject([
        { severity: "warning", message: expect.stringContaining("no row for (2, Bytes)") },
      ]);
    },
  );

  test("fills a field from a port of its name, though that name is key", async () => {
    const factory = node("make", "factory", {
      style,
      by: "class",
      params: [{ name: "key", type: "number" }],
      rows: [{ on: "Object", make: "Lock" }],
    });
    const lines = await printedLines({
      types: [type("Lock", { key: 0 })],
      nodes: [source("in", "x", "y"), source("codes", 7, 8), factory, monitor("out")],
      wires: wires("in > make.input", "codes > make.key", "make > out"),
    });
    expect(lines).toEqual(["Lock { key: 7 }", "Lock { key: 8 }"]);
  });

  test("fills a field from the token that picked the row", async () => {
    const names = ["Tagged", "Sub"];
    const ownRows = names.map((on) => ({ on, make: on, from: { tag: "token" } }));
    const lines = await printedLines({
      types: [type("Tagged", { tag: ["Object"] }), type("Sub: Tagged")],
      nodes: [
        ...names.map((name) => node(name, "token", { type: name })),
        node("make", "factory", { style, by: "token", rows: ownRows }),
        monitor("out"),
      ],
      wires: wires("Tagged > make", "Sub > make > out"),
    });
    expect(lines).toEqual(names.map((name) => expect.stringMatching(`^${name} { tag: .*${name}`)));
  });

  test.each([
    [false, ["3", "3"]],
    [true, ["3", "4"]],
  ])("with shared %s, gives fresh instances or one", async (shared, expected) => {
    const grow = operation("grow", { circle: "Circle" }, "number", {
      Circle: "return ++circle.radius;",
    });
    const flow = chain(
      source("in", "c", "c"),
      { id: "make", kind: "factory", style, shared, rows: rows.slice(0, 1) },
      call("go", "grow"),
    );
    expect((await outcome({ types, operations: [grow], ...flow })).lines).toEqual(expected);
  });
});

test.each([
  [{ rows: [...rows, rows[0]] }, "duplicate-key", 'Row 3: row 1 is for "c" already.'],
  [{ rows: [{ key: "c", make: "Shape" }] }, "bad-row", "Shape is not a concrete class"],
  [
    { rows: [{ key: "c", make: "Circle", from: { radius: "key" } }] },
    "bad-row",
    "Circle.radius needs a number, but key is a string.",
  ],
  [
    { rows: [{ key: "c", make: "Circle", values: { radius: "big" } }] },
    "bad-row",
    "Circle.radius should be a number",
  ],
  [{ keyType: "character", rows: [{ key: "cc", make: "Circle" }] }, "bad-row", "one character"],
])("the table %j is a problem", (settings, code, words) => {
  const { problems } = compiled({
    types,
    ...chain(source("in", "c"), { id: "make", kind: "factory", ...settings }),
  });
  expect(problems).toMatchObject([{ code, node: "make", message: expect.stringContaining(words) }]);
});
