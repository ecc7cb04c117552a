import { describe, expect, test } from "vitest";
import { fixEdit } from "../document/fixes";
import { changeTypeParam } from "../document/generic-edits";
import { MECHANISM_NAMES } from "../mechanisms";
import { fileAccess } from "../sandbox/file-access";
import { compile } from ".";
import {
  RULES,
  T,
  TYPES,
  crate,
  generic,
  nameless,
  map,
  events,
  withTypes,
} from "./testing/generic-types";
import { compiled, fixture, outcome, runInNode, runSource } from "./testing/harness";
import { call, chain, operation, source, type, value, wires } from "./testing/shorthand";

describe("the generics example", () => {
  const example = JSON.parse(fixture("generics.json"));
  const changed = (more) => ({ ...example, operations: [{ ...example.operations[0], ...more }] });

  test("prints its .out file, from code that carries type tokens", async () => {
    const { lines, text, problems } = await outcome(example);
    expect([
      `${lines.join("\n")}\n`,
      problems.filter(({ severity }) => severity === "error"),
    ]).toEqual([fixture("generics.out"), []]);
    await expect(text.split("//#region")[0]).toMatchFileSnapshot("snapshots/generics.ts");
  });

  test.each(MECHANISM_NAMES)(
    "under %s clashes when erased, and reified runs or says why it cannot",
    async (mechanism) => {
      expect(compiled(changed({ mechanism, generics: "erased" })).problems[0]).toMatchObject({
        severity: "error",
        code: "erasure-clash",
      });
      const { lines, codes } = await outcome(changed({ mechanism }));
      const refusal = {
        overload: "no-method",
        virtual: "cannot-express",
        visitor: "cannot-express",
        switch: "cannot-express",
      }[mechanism];
      if (refusal) expect(codes[0]).toBe(refusal);
      else expect(lines).toEqual(["to the kitchen", "to the press"]);
    },
  );
});

test.each(MECHANISM_NAMES.filter((name) => name !== "overload"))(
  "erased, %s takes any crate for a crate of apples until its item is read, tokens or not",
  async (mechanism) => {
    const peek = operation(
      "peek",
      { c: "Crate" },
      "Object",
      { "Crate<Apple>": 'console.log("in");\nreturn c.item;' },
      { mechanism },
    );
    const other = operation("other", { c: "Object" }, "Object", {}, { generics: "reified" });
    for (const operations of [[peek], [peek, other]]) {
      const result = await outcome({
        types: TYPES.slice(0, 6),
        operations,
        ...chain(source("in", crate("Apple"), crate("Tomato")), call("go", "peek")),
      });
      expect(result).toMatchObject({
        lines: ["in", "Apple {}", "in"],
        failure: expect.stringMatching(/^cannot cast Tomato to Apple on reading item/),
      });
      expect(result.codes).toContain("unchecked");
    }
  },
);

test.each(["instanceof", "walking-map", "multimethod", "ordered"])(
  "reified, %s follows variance, inheritance and objects made in bodies",
  async (mechanism) => {
    const methods = Object.fromEntries(
      ["Basket<Apple>", "Basket<Fruit>", "Eater<Apple>", "Crate<Apple>", "Crate", "Object"].map(
        (on) => [on, `return "${on}";`],
      ),
    );
    const items = [
      value("Basket<Apple>", { item: value("Apple") }),
      value("Basket<Tomato>", { item: value("Tomato") }),
      value("Basket<string>"),
      value("Goat"),
      value("AppleCrate", { item: value("Apple") }),
      crate("Tomato"),
      0,
    ];
    const make = map("make", "return item === 0 ? new Crate<Apple>(new Apple()) : item;");
    const { lines } = await outcome({
      types: TYPES,
      operations: [
        operation("f", { x: "Object" }, "string", methods, { mechanism, generics: "reified" }),
      ],
      ...chain(source("in", ...items), make, call("go", "f")),
    });
    expect(lines).toEqual([
      "Basket<Apple>",
      "Basket<Fruit>",
      "Object",
      "Eater<Apple>",
      "Crate<Apple>",
      "Crate",
      "Crate<Apple>",
    ]);
  },
);

test("a reified bus gives each event to its own, and an erased one's trace leads from the failure to the delivery", async () => {
  expect(await outcome(withTypes(events("reified")))).toMatchObject({
    lines: ["heard", "hi"],
    problems: [],
  });
  const run = await runSource(compiled(withTypes(events("erased"))).program.traced);
  expect(run.events.filter(({ id }) => id !== undefined)).toEqual([
    { kind: "suspect", id: 0 },
    { kind: "blame", id: 0 },
  ]);
});

test("one generic interface twice is fine where all that choose by it are reified", async () => {
  const feed = operation(
    "feed",
    { e: "Object" },
    "string",
    { "Eater<Apple>": 'return "apples, " + next();', "Eater<Tomato>": 'return "tomatoes";' },
    { mechanism: "ordered", generics: "reified" },
  );
  expect(
    (
      await outcome(
        withTypes({
          types: [type("Both: Eater<Apple> & Eater<Tomato>")],
          operations: [feed],
          ...chain(source("in", value("Both")), call("go", "feed")),
        }),
      )
    ).lines,
  ).toEqual(["apples, tomatoes"]);
});

describe("a refused wire gives a counter-example", () => {
  const wired = (item, declared, wanted) =>
    compiled({
      types: TYPES,
      operations: [operation("f", { x: wanted }, "string", { [wanted]: 'return "ok";' })],
      ...chain({ ...source("in", item), type: declared }, call("go", "f")),
    });

  test("for variance, with the fix where there is one", async () => {
    const { problems, playground } = wired(crate("Apple"), "Crate<Apple>", "Crate<Fruit>");
    expect(problems[0].message).toContain("someone could then put a Tomato in your Crate<Apple>");
    const mended = await outcome(fixEdit(problems[0].fixes[0])(playground));
    expect(mended).toMatchObject({
      lines: ["ok"],
      text: expect.stringContaining("class Crate<out T extends Fruit> {\n  readonly item: T;"),
    });
    const [wider] = wired(
      value("Crate<Fruit>", { item: value("Apple") }),
      "Crate<Fruit>",
      "Crate<Apple>",
    ).problems;
    expect(wider).toMatchObject({
      message: expect.stringContaining("take a Tomato out of your Crate<Fruit> as an Apple"),
      fixes: [{ kind: "remove-wire" }],
    });
    expect(wired(value("Goat"), "Eater<Apple>", "Eater<Fruit>").problems[0].message).toContain(
      "hand a Tomato to your Eater<Apple>",
    );
  });

  test("for a bound, and for inputs that must agree", () => {
    const bounded = compiled(
      withTypes({
        operations: [operation("f", { x: "T" }, "T", { T: "return x;" }, generic("Fruit"))],
        ...chain(source("in", value("Stone")), call("go", "f")),
      }),
    );
    expect(bounded.problems[0].message).toContain("it would treat a Stone as a Fruit");
    expect(compiled(withTypes(RULES["a crate fixes T"])).problems[0].message).toContain(
      "f could put a Tomato in your Crate<Apple>",
    );
    expect(compiled(withTypes(RULES["self types must agree"])).problems[0].message).toContain(
      "f could hand a Train to code that expects a Car",
    );
  });
});

test("a variance that a field breaks is a problem", () => {
  expect(
    compiled({ types: [type("Sink", { last: ["T"] }, T(undefined, "in"))] }).problems,
  ).toMatchObject([{ code: "variance", message: expect.stringContaining("its field last: T") }]);
});

test("every use of a type follows its parameters as they come, are renamed and go", () => {
  const { playground } = compiled(withTypes(RULES["T flows from input to output"]));
  const [first] = TYPES[5].params;
  const edits = [
    changeTypeParam("Crate", undefined, { name: "U" }),
    changeTypeParam("Crate", first, { ...first, name: "F" }),
    changeTypeParam("Crate", { name: "U" }, undefined),
  ];
  let current = playground;
  for (const edit of edits)
    expect(runInNode(compile((current = edit(current))).program.text)).toEqual({
      lines: ["Apple"],
    });
  expect(current.types[5].fields[0].type).toBe("F");
});

describe("a nameless subclass", () => {
  const flow = (mechanism) => ({
    types: TYPES.slice(0, 3),
    operations: [
      operation(
        "name",
        { x: "Fruit" },
        "string",
        { Apple: 'return "apple";', Tomato: 'return "tomato";' },
        { mechanism },
      ),
    ],
    ...chain(source("in", nameless("Apple", { bites: 2 })), call("go", "name")),
  });

  test.each(MECHANISM_NAMES)(
    "dispatches as its parent under %s, unless that is an exact map",
    async (mechanism) => {
      const { lines, failure, text } = await outcome(flow(mechanism));
      expect(failure ?? lines[0]).toBe(
        mechanism === "exact-map" ? "no method for name(nameless Apple)" : "apple",
      );
      expect(text).toContain("new (class extends Apple {");
    },
  );

  test("is refused by Save, and by a type that forbids it while allowing named ones", async () => {
    const { program } = compiled({
      types: TYPES,
      nodes: [source("in", nameless("Apple")), { id: "save", kind: "save", file: "a.sav" }],
      wires: wires("in > save"),
    });
    expect((await runSource(program.traced, fileAccess(program, new Map()))).failure.message).toBe(
      "a nameless Apple cannot be saved: its class has no name to load it by",
    );
    const types = [type("abstract Fruit", {}, { forbidsNameless: true }), type("Apple: Fruit")];
    expect(
      compiled({ types, ...chain(source("in", value("Apple"), nameless("Apple"))) }).problems,
    ).toMatchObject([
      { row: 1, message: expect.stringContaining("Fruit forbids nameless subclasses") },
    ]);
  });
});
