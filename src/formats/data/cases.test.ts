// Files that a plain reader gets wrong. Each in fixtures/ stands for its kind.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compile } from "../../compiler";
import { playground, runSource, runTraced, typeErrors } from "../../compiler/testing/harness";
import { fixEdit } from "../../document/fixes";
import { addVisitorFor } from "../../library/visitor-starter";
import { failureProblem } from "../../sandbox/run-problems";
import { plainJson } from "./results";
import { isPlaygroundText } from "./sniff";
import { classes, fields, imported, notes, read, shapeOf, withImport } from "./testing/importing";

const file = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const column = (text, name, choices) => read(text, choices).map((row) => row[name]);

describe("tables", () => {
  test.each([
    [
      "blank-last-heading.csv",
      [
        "date item amount column4",
        "2024-01-05 Tea 3.2 DR",
        "2024-01-06 Bread 4.1 DR",
        "2024-01-07 Refund 12 CR",
      ],
    ],
    [
      "blank-last-heading-2.csv",
      [
        "date item amount column4",
        "2024-01-05 Tea 3.2",
        "2024-01-06 Bread 4.1",
        "2024-01-07 Refund 12 CR",
      ],
    ],
    ["preamble.csv", ["item amount", "Tea 3.2", "Rent 1200", "Books 12"]],
    ["comment-lines.csv", ["day rain", "1 0.5", "2 1.5", "3 0"]],
    ["boolean-with-blank.csv", ["name active", "a true", "b null", "c false"]],
    ["na-cells.csv", ["kind massG", "finch 21", "wren null", "finch 24", "wren 10", "wren 9"]],
    ["currency.csv", ["item amount", "Tea 3.2", "Rent 1200", "Refund -12"]],
  ])("%s", async (name, lines) => expect(await imported(file(name))).toEqual(lines));

  test("without headings, by choice or by their numbers", async () => {
    expect(await imported(file("no-headings.csv"), { choices: { headings: "none" } })).toHaveLength(
      4,
    );
    expect(column("5.1,3.5,setosa\n4.9,3.0,setosa\n4.7,3.2,setosa", "column1")).toEqual([
      5.1, 4.9, 4.7,
    ]);
    expect(fields("country,1990,1991\nA,1,2\nB,3,4")[0]).toHaveLength(3);
    expect(read("country,1990,1991\nA,1,2\nB,3,4")).toHaveLength(2);
  });

  test("a row of totals stays until the offer is taken", async () => {
    const text = file("totals-row.csv");
    const [{ text: note, offer }] = shapeOf(text).notes;
    expect([read(text).length, note]).toEqual([4, expect.stringContaining("totals")]);
    expect(await imported(text, { choices: offer.choices })).toHaveLength(4);
  });

  test("codes stay text, prices are numbers, and NA among text is a word", () => {
    expect(fields(file("codes.csv"))[0].every((field) => field.endsWith("string"))).toBe(true);
    expect(fields("a,b,c\n2.50,NA,1.10\n3.10,EU,1.1")).toEqual([
      ["a: number", "b: string", "c: string"],
    ]);
    expect(notes(file("currency.csv"))).toEqual([expect.stringContaining("“($12.00)” is -12")]);
  });

  test("an ambiguous point is told, with the other reading on offer", () => {
    const text = file("thousands-dot.tsv");
    const [{ text: note, offer }] = shapeOf(text).notes;
    expect([note, column(text, "people", offer.choices)]).toEqual([
      expect.stringContaining("ambiguous"),
      [1250, 980, 12400],
    ]);
  });

  test("a cell keeps its carriage return, but not for a node from before it did", async () => {
    const text = file("crlf-in-cell.csv");
    expect(column(text, "note")).toEqual(["two\r\nlines", "x"]);
    const earlier = playground({
      types: [{ name: "Row", fields: [{ name: "note", type: "string" }] }],
      nodes: [
        { id: "rows", kind: "data", file: "a.csv", type: "Row" },
        { id: "out", kind: "monitor" },
      ],
      wires: [{ from: "rows", to: "out" }],
    });
    const { lines } = await runTraced(compile(earlier), { files: new Map([["a.csv", text]]) });
    expect(lines[0]).toBe("Row { note: 'two\\nlines' }");
  });

  test("a comparison that may meet a blank is warned of, and its fix leaves blanks out", async () => {
    const { playground: own } = withImport(file("blank-number.csv"));
    const filter = { id: "young", kind: "filter", body: "return item.age < 18;" };
    const filtered = {
      ...own,
      nodes: [...own.nodes, filter],
      wires: [
        { from: "rows", to: "young" },
        { from: "young", to: "table" },
      ],
    };
    const { problems } = compile(filtered);
    expect(problems).toMatchObject([{ code: "may-be-blank", node: "young" }]);
    const mended = compile(fixEdit(problems[0].fixes[0])(filtered));
    expect([mended.problems, (await runTraced(mended)).lines]).toEqual([
      [],
      ["name  age", "a     10"],
    ]);
  });
});

describe("JSON", () => {
  test.each([
    ["data-with-format-key.json", 2, ["Stream { index: number, codec: string }"]],
    [
      "foreign-dollar-type.json",
      2,
      ["Row {  }", "Post < Row { text: string }", "Like < Row { subject: string }"],
    ],
    [
      "envelope.json",
      2,
      [
        "Feature { type: string, geometry: Geometry }",
        "Geometry { type: string }",
        "Point < Geometry { coordinates: number[] }",
        "LineString < Geometry { coordinates: number[][] }",
      ],
    ],
    [
      "events.json",
      2,
      [
        "Row { type: string }",
        "Push < Row { payload: PushPayload }",
        "PushPayload { size: number }",
        "Issue < Row { payload: IssuePayload }",
        "IssuePayload { issue: IssuePayloadIssue }",
        "IssuePayloadIssue { state: string }",
      ],
    ],
    [
      "tree.json",
      1,
      [
        "Node { type: string }",
        "Add < Node { left: Node, right: Node }",
        "Num < Node { value: number }",
      ],
    ],
  ])("%s", async (name, count, expected) => {
    expect([isPlaygroundText(file(name)), classes(file(name))]).toEqual([false, expected]);
    expect(await imported(file(name))).toHaveLength(count + 1);
  });

  test.each(["own-keys.json", "events.json", "foreign-dollar-type.json"])(
    "%s comes back with its own keys",
    (name) => {
      const { playground: own, definitions } = withImport(file(name));
      expect(own.nodes[0].items.map((item) => plainJson(item, definitions.hierarchy))).toEqual(
        JSON.parse(file(name)),
      );
    },
  );

  test("equal shapes share a class, and one that holds its like is recursive", () => {
    expect(classes('[{"from":{"x":1,"y":2},"to":{"y":3,"x":4}}]')).toEqual([
      "Row { from: From, to: From }",
      "From { x: number, y: number }",
    ]);
    expect(
      classes('{"name":"a","children":[{"name":"b","children":[{"name":"c","size":1}]}]}'),
    ).toEqual(["Row { name: string, children: Row[], size: number? }"]);
  });

  test("another list can be chosen, and so can an object that serves as one", () => {
    const text = '{"a":[{"x":1},{"x":2}],"b/c":{"2020":{"y":1},"2021":{"y":2},"2022":{"y":3}}}';
    expect(read(text, { rows: "/b~1c" }).map(({ key, y }) => [key, y])).toEqual([
      ["2020", 1],
      ["2021", 2],
      ["2022", 3],
    ]);
    expect(shapeOf(text, { rows: "/b~1c" }).itemType).toBe("BC");
    expect(() => read(text, { rows: "/z" })).toThrow(
      "there is no list at /z; there are lists at /a and /b~1c",
    );
  });

  test("a syntax tree is one family, and one click visits all of it", async () => {
    const name = (text) => ({ type: "Identifier", name: text });
    const call = {
      type: "CallExpression",
      callee: name("f"),
      arguments: [
        { type: "Literal", value: 1 },
        { type: "Literal", value: "a" },
      ],
    };
    const declarations = [
      { type: "VariableDeclarator", id: name("x"), init: call },
      { type: "VariableDeclarator", id: name("y"), init: null },
    ];
    const text = JSON.stringify({
      type: "Program",
      body: [{ type: "VariableDeclaration", kind: "let", declarations }],
    });
    const before = withImport(text, { file: "tree.json" });
    const after = compile(addVisitorFor("Node", before).edit(before.playground));
    expect([after.problems, typeErrors([after.program.text])]).toEqual([[], []]);
    expect((await runTraced(after, { files: new Map([["tree.json", text]]) })).lines[0]).toBe(
      "Program(VariableDeclaration(let, VariableDeclarator(Identifier(x), CallExpression(Identifier(f), Literal(1), Literal(a))), VariableDeclarator(Identifier(y), none)))",
    );
  });
});

test.each([
  ["a\n1\n\n2\n", "a\n1\n\n2\n", "Item 2, on line 4 of rows.txt: Row { a: 2 }"],
  ['[{"a":1}]', '[\n{"a":1},\n\n{"a":2}]', "Item 2, on line 4 of rows.txt: Row { a: 2 }"],
  [
    '[{"a":1}]',
    '[\n{"a":1},\n{"a":"x"}]',
    '/a should be a number, but it is "x"\nItem 2, on line 3 of rows.txt: {"a":"x"}',
  ],
  ['[{"a":1}]', '[{"a":1},', "cut short"],
])("an error names its item and its line, for %j read from %j", async (sample, text, expected) => {
  const { playground: own } = withImport(sample, { file: "rows.txt" });
  const map = {
    id: "check",
    kind: "map",
    body: 'if (item.a > 1) throw new Error("too big");\nreturn item;',
  };
  const compiled = compile({
    ...own,
    nodes: [own.nodes[0], map],
    wires: [{ from: "rows", to: "check" }],
  });
  const { failure } = await runSource(compiled.program.text, {
    files: new Map([["rows.txt", text]]),
  });
  expect(failureProblem(failure, compiled.program, own).message).toContain(expected);
});

test("keys that are modifiers in a class can be fields", async () => {
  expect(await imported('[{"async":true,"static":1,"get":2,"set":3}]')).toEqual([
    "async static get set",
    "true 1 2 3",
  ]);
});

test("marks for blanks do not make a first row of data look like headings, and are offered once", () => {
  const text = "1,?,3\n?,5,6\n7,8,?\n1,2,3\n4,5,6\n";
  expect([read(text).length, notes(text).slice(1)]).toEqual([
    5,
    [expect.stringContaining("2 more columns")],
  ]);
});

test("NA among text, and dates that read two ways, get a note", () => {
  expect(notes("sex,day\nmale,02/03/2020\nNA,04/01/2021")).toEqual([
    expect.stringContaining("“NA” on line 3"),
    expect.stringContaining("sorts as text"),
  ]);
});

test("a visitor passes over features that have no geometry", async () => {
  const geometries = [{ type: "Point", at: [1, 2] }, null, { type: "Circle", radius: 3 }];
  const before = withImport(JSON.stringify(geometries.map((geometry, id) => ({ id, geometry }))));
  const visited = compile(addVisitorFor("Geometry", before).edit(before.playground));
  expect((await runTraced(visited)).lines).toEqual(
    expect.arrayContaining(["Point(2)", "Circle(3)"]),
  );
});
