import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compile } from "../../compiler";
import { followingDerivedFields } from "../../compiler/derived-edits";
import { withTap } from "../../compiler/tapping";
import { compiled, outcome, runSource } from "../../compiler/testing/harness";
import { changeNode } from "../../document/flow-edits";
import { renameField } from "../../document/type-edits";
import { playgroundFromJson } from "../../formats/file";
import { readPipe } from "../../formats/pipe/read-pipe";
import { writePipe } from "../../formats/pipe/write";
import { PIPE_WORDS } from "../../library/pipe-words";

const WHOLE = playgroundFromJson(
  readFileSync(new URL("../../formats/fixtures/format-1-data.json", import.meta.url), "utf8"),
);
const [BIRDS] = WHOLE.nodes;
const TOWNS = {
  id: "towns",
  kind: "source",
  items: ["Oslo", "Lima", "Oslo", ""].map((name, at) => ({ $type: "Town", name, north: at === 0 })),
};

/** The birds, through these nodes, to a monitor. */
function through(...steps) {
  const nodes = [
    BIRDS,
    ...steps.map((step, at) => ({ id: `step${at}`, ...step })),
    ...(steps.at(-1).kind === "chart" ? [] : [{ id: "out", kind: "monitor" }]),
  ];
  return {
    types: WHOLE.types,
    nodes,
    wires: nodes.slice(1).map(({ id }, at) => ({ from: nodes[at].id, to: id })),
  };
}
const showing = (text) => ({ kind: "map", body: `return \`${text}\`;` });
const printed = async (parts) => {
  const { lines, problems, failure } = await outcome(parts);
  expect([problems, failure]).toEqual([[], undefined]);
  return lines.join(" | ");
};
const KIND_AND_MASS = showing("${item.kind} ${item.mass}");

test.each([
  [[{ field: "mass" }], "wren 9 | wren 10 | finch 21 | finch 24 | Émeu 30 | wren null"],
  [
    [{ field: "mass", descending: true }],
    "Émeu 30 | finch 24 | finch 21 | wren 10 | wren 9 | wren null",
  ],
  [[{ field: "kind" }], "Émeu 30 | finch 21 | finch 24 | wren null | wren 10 | wren 9"],
  [
    [{ field: "town", descending: true }, { field: "mass" }],
    "finch 24 | wren 9 | finch 21 | Émeu 30 | wren null | wren 10",
  ],
])("sort by %j is stable, with blanks last", async (by, expected) => {
  expect(await printed(through({ kind: "sort", by }, KIND_AND_MASS))).toBe(expected);
});

test("take and unique remember, inside a subflow too", async () => {
  expect(
    await printed(
      through({ kind: "unique", by: ["kind"] }, { kind: "take", count: 2 }, KIND_AND_MASS),
    ),
  ).toBe("finch 21 | wren null");
  const inside = [
    { id: "i", kind: "input", name: "in", type: "Bird" },
    { id: "t", kind: "take", count: 1 },
    { id: "o", kind: "output", name: "out", type: "Bird" },
  ];
  const parts = through({ kind: "subflow", subflow: "First" }, KIND_AND_MASS);
  parts.nodes.push(...inside.map((node) => ({ ...node, in: "First" })));
  parts.wires.push({ from: "i", to: "t" }, { from: "t", to: "o" });
  expect(await printed(parts)).toBe("finch 21");
});

describe("group", () => {
  const measures = [
    { name: "all", of: "count" },
    ...["count", "sum", "mean", "median", "min", "max"].map((of) => ({
      name: of,
      of,
      field: "mass",
    })),
  ];
  const VALUES = showing("${Object.values(item).join()}");

  test("measures each group in order of first appearance, and skips blanks", async () => {
    expect(await printed(through({ kind: "group", by: ["kind"], measures }, VALUES))).toBe(
      "finch,2,2,45,22.5,22.5,21,24 | wren,3,2,19,9.5,9.5,9,10 | Émeu,1,1,30,30,30,30,30",
    );
    expect(await printed(through({ kind: "group", by: [], measures }, VALUES))).toBe(
      "6,5,94,18.8,21,9,30",
    );
    expect(
      await printed(through({ kind: "group", by: ["town", "kind"], measures }, VALUES)),
    ).toContain("Lima,wren,1,0,0,,,,");
  });

  test("sends a class of its own, whose fields the next node checks", () => {
    const { graph, problems } = compiled(
      through(
        { kind: "group", by: ["kind"], measures },
        { kind: "filter", body: "return item.mean > 1;" },
        { kind: "sort", by: [{ field: "meen" }] },
      ),
    );
    expect(graph.wires[1].type).toBe("BirdGroup");
    expect(problems.map(({ message }) => message)).toEqual([
      "BirdGroup has no field “meen”. Did you mean mean?",
      expect.stringContaining("may be blank"),
    ]);
    expect(
      compiled(
        through({ kind: "group", by: [], measures: [{ name: "m", of: "mean", field: "kind" }] }),
      ).problems[0].message,
    ).toBe("A mean needs numbers, and kind is a string.");
  });
});

test.each([
  [
    undefined,
    "finch true | finch false | wren false | Émeu true | Émeu false | wren true | wren false",
  ],
  [
    "left",
    "finch true | finch false | wren false | Émeu true | Émeu false | finch undefined | wren undefined | wren true | wren false",
  ],
])(
  "a join that keeps %s goes in the left's order, and no blank matches",
  async (keep, expected) => {
    const parts = through(
      { kind: "join", on: { left: "town", right: "name" }, keep },
      showing("${item.left.kind} ${item.right?.north}"),
    );
    parts.nodes.push(TOWNS);
    parts.wires.splice(
      0,
      1,
      { from: "birds", to: "step0.left" },
      { from: "towns", to: "step0.right" },
    );
    expect(await printed(parts)).toBe(expected);
  },
);

test("select keeps, renames and computes, each with its type", async () => {
  const parts = through(
    {
      kind: "select",
      fields: [
        { field: "kind" },
        { field: "mass", name: "grams" },
        { name: "isLong", value: "item.kind.length > 4" },
      ],
    },
    { kind: "take", count: 1 },
  );
  expect(await printed(parts)).toBe("BirdSelection { kind: 'finch', grams: 21, isLong: true }");
  expect(
    compiled(parts)
      .definitions.hierarchy.fields("BirdSelection")
      .map(({ type }) => type),
  ).toEqual(["string", "number?", "boolean"]);
});

test("a histogram prints round bins, and a tap has the same", async () => {
  const parts = through({ kind: "chart", mark: "histogram", x: "mass" });
  expect(await printed(parts)).toBe(
    "from  to  count | 5     10  1 | 10    15  1 | 15    20  0 | 20    25  2 | 25    30  0 | 30    35  1",
  );
  const { program } = compiled(parts);
  const mark = program.marks.findIndex(({ kind }) => kind === "point");
  expect(
    (await runSource(program.traced, { taps: [mark] })).tapped.get(mark).map(({ count }) => count),
  ).toEqual([1, 1, 0, 2, 0, 1]);
});

test("a histogram ignores the y and the color that a file gives it", () => {
  const textOf = (more) =>
    compiled(through({ kind: "chart", mark: "histogram", x: "mass", ...more })).program.text;
  expect(textOf({ y: "gone", color: "lost" })).toBe(textOf({}));
});

test("what a node sends can be seen though nothing is wired to it", async () => {
  const parts = through({ kind: "unique", by: ["town"] });
  const { program, taps } = withTap(compiled({ ...parts, wires: parts.wires.slice(0, 1) }), {
    node: "step0",
  });
  const { tapped, events } = await runSource(program.traced, { taps, isUntraced: true });
  expect([tapped.get(taps[0]).map(({ town }) => town), events]).toEqual([
    ["Oslo", "Lima", "Rome", ""],
    [],
  ]);
});

test("a field's new name reaches every setting downstream", () => {
  const { graph } = compile(WHOLE);
  const renamed = compile(
    renameField("Bird", "kind", "species", (id) => graph.nodes.get(id).arriving)(WHOLE),
  );
  expect([renamed.problems, renamed.playground.nodes.at(-1).x]).toEqual([[], "species"]);
});

test("pipe text has words for them all", () => {
  const { text } = writePipe(
    compile({ ...WHOLE, nodes: WHOLE.nodes.with(0, { ...BIRDS, items: [{ $type: "Bird" }] }) }),
    PIPE_WORDS,
  );
  expect(text).toContain(
    "Group by=kind total=sum(grams) | Sort by=-total | Take 2 | Chart bar x=kind y=total",
  );
  const settings = ({ nodes }) =>
    nodes.filter(({ kind }) => kind !== "source").map((node) => ({ ...node, id: undefined }));
  expect(settings(readPipe(text, WHOLE, PIPE_WORDS).playground)).toEqual(
    expect.arrayContaining(settings(WHOLE)),
  );
});

test("dates in words sort as dates", async () => {
  const nodes = [
    { id: "days", kind: "source", items: ["Sep 1 2009", "Mar 1 2010", "Apr 1 2010"] },
    { id: "sort", kind: "sort", by: [] },
    { id: "out", kind: "monitor" },
  ];
  const wires = [
    { from: "days", to: "sort" },
    { from: "sort", to: "out" },
  ];
  expect(await printed({ nodes, wires })).toBe("Sep 1 2009 | Mar 1 2010 | Apr 1 2010");
});

test("when a measure gets another name, the nodes after it follow", () => {
  const before = compiled(
    through(
      { kind: "group", by: ["kind"], measures: [{ name: "count", of: "count" }] },
      { kind: "sort", by: [{ field: "count" }] },
      showing("${item.count}"),
    ),
  );
  const change = changeNode("step0", (node) => ({
    ...node,
    measures: [{ name: "mean", of: "mean", field: "mass" }],
  }));
  const { nodes } = followingDerivedFields("step0", change, before)(before.playground);
  expect(nodes.slice(2, 4)).toMatchObject([{ by: [{ field: "mean" }] }, showing("${item.mean}")]);
});

test.each([
  ["Sort mass", "by=mass"],
  ["Group by=kind mean mass", "average=mean(weight)"],
])("pipe text says how to write %s", (text, form) =>
  expect(() => readPipe(`Range 3 | ${text}`, WHOLE, PIPE_WORDS)).toThrow(form),
);
