// Nodes that hold other things: trees, and subflows.
import { describe, expect, test } from "vitest";
import { compile } from "../compiler";
import { groupAsSubflow } from "../compiler/grouping";
import { compiled, outcome, printedLines } from "../compiler/testing/harness";
import {
  call,
  chain,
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
import { renameField } from "../document/type-edits";

describe("trees", () => {
  const odd = { name: "odd", type: "number", default: 8, column: "a/b~c" };
  const types = [
    type("abstract Part"),
    {
      ...type("Leaf: Part", { size: 1 }),
      fields: [{ name: "size", type: "number", default: 1 }, odd],
    },
    type("Branch: Part", { parts: ["Part[]"] }),
  ];
  const tree = source(
    "in",
    value("Branch", {
      parts: [value("Leaf"), value("Branch", { parts: [value("Leaf", { size: 2 })] })],
    }),
  );
  const operations = [
    operation("name", { part: "Part" }, "string", {
      Leaf: "return `leaf${part.size}`;",
      Branch: 'return "branch";',
    }),
    operation("grow", { leaf: "Leaf" }, "Leaf", { Leaf: "return new Leaf(leaf.size * 10);" }),
    operation("spoil", { leaf: "Leaf" }, "string", { Leaf: 'return "";' }),
  ];
  const through = (...steps) =>
    printedLines({
      types,
      operations,
      ...withWires(chain(tree, ...steps), `${steps[0].id}.failed > out`),
    });
  const get = (pointer, id = "get") => node(id, "get", { pointer });

  test("a walk visits every part in pre- or post-order, or replaces them", async () => {
    expect(await through(node("walk", "walk", { operation: "name" }))).toEqual([
      "branch",
      "leaf1",
      "branch",
      "leaf2",
    ]);
    expect(await through(node("walk", "walk", { operation: "name", order: "post" }))).toEqual([
      "leaf1",
      "leaf2",
      "branch",
      "branch",
    ]);
    expect(
      await through(
        node("walk", "walk", { operation: "grow", replace: true }),
        get("/parts/1/parts/0/size"),
      ),
    ).toEqual(["20"]);
    expect(await through(node("walk", "walk", { operation: "spoil", replace: true }))).toEqual([
      "/parts/0 should be of type Part, but it is of type string",
    ]);
  });

  test("a pointer gets and sets one place, with RFC 6901's escapes", async () => {
    expect(await through(get("/parts/0/a~1b~0c"))).toEqual(["8"]);
    expect(await through(get("/parts/5"))).toEqual([
      '/parts/5 leads nowhere: there is no "5" there',
    ]);
    expect(
      await through(
        node("set", "set", { pointer: "/parts/-", value: value("Leaf", { size: 7 }) }),
        get("/parts/2/size"),
      ),
    ).toEqual(["7"]);
    const flow = chain(
      tree,
      node("set", "set", { pointer: "/parts/0/size", value: 9 }),
      get("/parts/0/size"),
    );
    expect(
      await printedLines({
        types,
        nodes: [...flow.nodes, get("/parts/0/size", "old")],
        wires: [...flow.wires, ...wires("in > old > out")],
      }),
    ).toEqual(["9", "1"]);
  });

  test.each([
    ["parts", "starts with a slash"],
    ["/parts/01", "leading zeros"],
    ["/prts", "Did you mean parts?"],
    ["/~2", "~0 for a tilde"],
    ["/parts/-", "no such index"],
  ])("the pointer %s is a problem", (pointer, words) => {
    expect(compiled({ types, ...chain(tree, get(pointer)) }).problems).toMatchObject([
      { code: "bad-pointer", message: expect.stringContaining(words) },
    ]);
  });

  test("renaming a field follows pointers and nodes' own bodies", () => {
    const { playground, graph } = compiled({
      types,
      ...chain(
        tree,
        get("/parts/1"),
        node("m", "filter", { body: "return item instanceof Branch && item.parts.length > 0;" }),
      ),
    });
    const { nodes } = renameField(
      "Branch",
      "parts",
      "kids",
      (id) => graph.nodes.get(id).arriving,
    )(playground);
    expect([nodes[1].pointer, nodes[2].body]).toEqual([
      "/kids/1",
      "return item instanceof Branch && item.kids.length > 0;",
    ]);
  });
});

describe("a subflow", () => {
  const area = operation("area", { shape: "Shape" }, "number", {
    Circle: "return 3;",
    Rectangle: "return shape.width * shape.height;",
  });
  const flow = {
    types: SHAPES,
    operations: [area],
    ...chain(
      SHAPE_SOURCE,
      call("go", "area"),
      node("big", "filter", { body: "return item > 5;" }),
      node("sum", "fold", { body: "return total + item;", type: "number", start: 0 }),
    ),
  };
  const grouped = (ids, parts = flow, name = "measure") => {
    const { playground, graph } = compiled(parts);
    return groupAsSubflow(playground, graph, ids, name);
  };

  test.each([
    [["go", "big"]],
    [["big", "sum"]],
    [["in", "go"]],
    [["sum", "out"]],
    [["in", "go", "big", "sum", "out"]],
  ])("made of %j prints what the nodes printed", async (ids) => {
    expect(await outcome(grouped(ids).playground)).toMatchObject({
      lines: ["24"],
      problems: [],
      text: expect.stringContaining("function measure("),
    });
  });

  test("is a function with typed ports, can be used twice, and nests", async () => {
    const { playground } = grouped(["go", "big", "sum"]);
    const twice = {
      ...playground,
      nodes: [
        ...playground.nodes,
        source("one", value("Square")),
        node("again", "subflow", { subflow: "measure" }),
      ],
      wires: [...playground.wires, ...wires("one > again > out")],
    };
    const result = await outcome(twice);
    expect(result.lines).toEqual(["24", "12"]);
    await expect(
      result.text.split("//#region")[0].split("export const area")[1],
    ).toMatchFileSnapshot("snapshots/subflow.ts");
    expect(await printedLines(grouped(["measure", "again"], twice, "both").playground)).toEqual([
      "24",
      "12",
    ]);
  });

  test("cannot be made around a gap, or contain itself", () => {
    expect(grouped(["go", "sum"]).fault).toContain("comes back");
    const { playground } = grouped(["go"]);
    const { problems } = compile({
      ...playground,
      nodes: [...playground.nodes, node("self", "subflow", { subflow: "measure", in: "measure" })],
    });
    expect(problems[0].message).toContain("contains itself");
  });
});
