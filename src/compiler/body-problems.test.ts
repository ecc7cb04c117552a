import { expect, test } from "vitest";
import { fixEdit } from "../document/fixes";
import { failureProblem } from "../sandbox/run-problems";
import { compile } from ".";
import { compiled, outcome, runSource } from "./testing/harness";
import {
  call,
  chain,
  monitor,
  operation,
  script,
  source,
  type,
  value,
  wires,
} from "./testing/shorthand";

const TYPES = [
  type("abstract Pet"),
  type("Pup: Pet", { toy: ["Pet?"] }),
  type("Cat: Pet"),
  type("Stone"),
];
const overloads = (name, param, ...types) =>
  operation(
    name,
    { p: param },
    "string",
    Object.fromEntries(types.map((on) => [on, `return "${on}";`])),
    {
      mechanism: "overload",
    },
  );
const OPERATIONS = [
  overloads("tag", "Object", "Object", "Pet", "Pup", "string", "number"),
  overloads("pat", "Pet", "Pet", "Pup"),
  overloads("feed", "Pet", "Pup", "Cat"),
  overloads("only", "Object", "Object"),
];
const withScript = (body) => ({
  types: TYPES,
  operations: OPERATIONS,
  nodes: [script("main", body)],
});

test.each([
  ['const a = 1;\nreturn "x" +;', 2, "Unexpected token"],
  ['return "x"; }\nconsole.log("out");\nfunction f() {', 1, "closes nothing"],
  ['return "x"; }\nm() {', 1, "closes nothing"],
  ['return "x"; /*', 1, "Unterminated comment"],
  ["if (true) {\nreturn `x`;", 2, "ends too soon"],
  ["const p = 1;", 1, "already a parameter"],
  ["let a = 1;\nlet a = 2;", 2, "a is declared twice"],
  ["namespace N { export const a = 1; }", 1, "cannot declare a namespace"],
  ["\nenum E { A }", 2, "cannot declare an enum"],
  ['import("node:fs");', 1, "cannot import"],
  ['import x from "y";', 1, "cannot import"],
  ["import.meta;", 1, "cannot import"],
  ["export const a = 1;", 1, "cannot export"],
  ["p = new Pup();\nreturn next();", 1, "cannot be reassigned"],
  ["[p] = [new Pup()];\nreturn next();", 1, "cannot be reassigned"],
  ["\nbreak;", 2, "no loop"],
  ["for (;;) [1].map(() => { continue; });", 1, "no loop"],
  ["\n\nconst x;", 3, "needs a value"],
  ["const d: Pup? = null;", 1, "write Pup | null"],
  ["const a = 1;\nPup d = new Pup();", 2, "as in let d: Pup"],
  ["for (int i = 0; i < 3; i++) {}", 1, "as in let i: number"],
  ["await 1;", 1, "cannot await"],
  ["for await (const a of []) {}", 1, "await"],
  ["yield 1;", 1, "yield"],
  ["\nreturn “x”;", 2, "curly quote"],
  ["const x = 1;\nreturn -x ** 2;", 2, "needs parentheses"],
  ["return /(/.source;", 1, "regular expression is not valid"],
  ["super(1);", 1, "belongs in a constructor"],
  ["with (p) {}", 1, "strict mode"],
  ["return 010;", 1, "octal"],
  ["\ntag = 0;", 2, "not a variable"],
  ["for (using a of []);", 1, /using|not part of TypeScript/],
  ["1 = 2;", 1, "left-hand side"],
  ["@sealed class A {}", 1, "not part of TypeScript"],
  ["using a = null;", 1, /using|not part of TypeScript/],
  [`return ${"(".repeat(20_000)}1${")".repeat(20_000)};`, 1, "nested too deeply"],
  [`return 1${" + 1".repeat(5_000)};`, 1, "nested too deeply"],
])(
  "an invalid body is a problem at its line, and the rest still runs (%#)",
  async (body, line, words) => {
    const parts = {
      types: TYPES,
      operations: [operation("bad", { p: "Pet" }, "string", { Pet: body }), ...OPERATIONS],
      nodes: [source("in", value("Pup")), call("no", "bad"), call("go", "tag"), monitor("out")],
      wires: wires("in > no > out", "in > go > out"),
    };
    const { problems, text, lines } = await outcome(parts);
    expect(problems).toMatchObject([
      { code: "syntax", node: "no", method: 0, line, message: expect.stringMatching(words) },
    ]);
    expect(text).not.toContain(body);
    expect(lines).toEqual(["Pup"]);
  },
);

test.each(["this.toy;", "super.tag();", "next();"])("%s belongs in a method", (body) => {
  expect(compiled(withScript(`\n${body}`)).problems).toMatchObject([
    { code: "syntax", node: "main", line: 2 },
  ]);
});

test.each([
  ["const all = new Map<string, Pup>([['a', new Pup()]]);", "all.get('a')!", "Pup"],
  ["const all = new Set([new Pup()]);", "[...all][0]!", "Pup"],
  ["const pair = { one: new Pup() };", "pair.one", "Pup"],
  ["const { one } = { one: new Pup() };", "one", "Pup"],
  ["const [first] = [new Pup(), new Cat()];", "first!", "Pet"],
  ["const make = (): Pet => new Pup();", "make()", "Pet"],
  ["function make() { return new Pup(); }", "make()", "Pup"],
  ["const pets: Pet[] = [new Pup()];", "pets.find((each) => each instanceof Pup)", "Pet"],
  ["const pets = [new Pup()];", "pets.reduce((best, each) => (best.toy ? best : each))", "Pup"],
  ["const pet: Pet = new Pup();", "pet instanceof Pup ? pet.toy : null", "Pet"],
  ["const pet = new Pup();", "pet.toy ?? pet", "Pet"],
  [
    "const pet: Pet = new Pup();\nif (!(pet instanceof Pup)) return;\nconst same = pet;",
    "same",
    "Pet",
  ],
  ["const name = 'a';", "name.toUpperCase() + 1", "string"],
  ["const name = 'a';", "name.length * Math.PI", "number"],
  ["const maybe: number | null = Math.random() > 2 ? 1 : null;", "maybe", "Object"],
  ["const first = (...pups: Pup[]) => pups[0]!;", "first(new Pup())", "Pup"],
  ["", "[new Pup()].map<Pet>((each) => each)[0]!", "Pet"],
  ["", "Array.from<Pet>([new Pup()])[0]!", "Pet"],
  ["", "[new Pup()].reduce((last: Pet, each) => each, new Pup())", "Pet"],
  ["", "2n * -BigInt(3)", "Object"],
  ["", "{ toy: null }", "Object"],
  ["", "new Pup() satisfies Pet", "Pup"],
])("after %j, %s has the static type %s, with no warning", async (before, expression, expected) => {
  expect(await outcome(withScript(`${before}\nconsole.log(tag(${expression}));`))).toMatchObject({
    lines: [expected],
    problems: [],
  });
});

test("an unknown static type goes by the parameter's, with a warning only where that could matter", async () => {
  const { lines, problems } = await outcome(
    withScript("const x = JSON.parse('1');\nconsole.log(only(x));\nconsole.log(tag(x));"),
  );
  expect(lines).toEqual(["Object", "Object"]);
  expect(problems).toMatchObject([{ code: "unknown-static-type", severity: "warning", line: 3 }]);
});

test("a refusal that rests on an unknown type does not speak for Java", () => {
  const [refused] = compiled(withScript("feed(JSON.parse('1'));")).problems;
  expect(refused).toMatchObject({
    code: "no-method",
    message: expect.not.stringContaining("Java"),
  });
});

test.each(["pat(x)", "x.pat()"])(
  "in %s too wide an argument goes by the parameter's type, and the warning offers the cast",
  async (made) => {
    const parts = withScript(`const x: Object = new Pup()\n${made}\nconsole.log(${made});`);
    expect(await outcome(parts)).toMatchObject({
      lines: ["Pet"],
      codes: ["argument-type", "argument-type"],
    });
    let result = compiled(parts);
    while (result.problems.length > 0)
      result = compile(fixEdit(result.problems[0].fixes[0])(result.playground));
    expect(await outcome(result.playground)).toMatchObject({ lines: ["Pet"], problems: [] });
  },
);

test("a test does not pick the overload, and the refusal offers the cast that does", async () => {
  const { problems, playground } = compiled(
    withScript("const pet: Pet = new Pup();\nif (pet instanceof Pup) console.log(feed(pet));"),
  );
  expect(problems).toMatchObject([
    { code: "no-method", line: 2, message: expect.stringContaining("Java's rule") },
  ]);
  expect(await outcome(fixEdit(problems[0].fixes[0])(playground))).toMatchObject({
    lines: ["Pup"],
    problems: [],
  });
});

test.each([
  ["console.log(pat(new Stone()));", "argument-type"],
  ["console.log(pat(new Cat(), 1));", "argument-count"],
  ["const pet: Cat = new Stone();\nconsole.log(pat(pet));", "type-mismatch"],
  ["console.log(pat(...([new Cat()] as [Cat])));", "unknown-static-type"],
])("%s still runs, with a warning", async (body, code) => {
  const { problems, program } = compiled(withScript(body));
  expect(problems).toMatchObject([{ code, severity: "warning" }]);
  expect((await runSource(program.traced)).events.flatMap(({ text }) => text ?? [])).toEqual([
    "Pet",
  ]);
});

test("a name after a dot stays the field or JavaScript's method that it is", async () => {
  const named = ["join", "max", "log", "toy", "size"].map((name) =>
    overloads(name, "Object", "Object"),
  );
  const body =
    "const own = { size: () => 3 };\nconsole.log([1, 2].join('-'), Math.max(1, 2), own.size(), new Pup().toy, new Cat().toy());";
  expect(await outcome({ ...withScript(body), operations: named })).toMatchObject({
    lines: ["1-2 2 3 null Object"],
    problems: [],
  });
});

test("a tie that Java settles by not boxing is settled", async () => {
  const pick = operation(
    "pick",
    { a: "Object", b: "Object" },
    "number",
    { "number × Object": "return 1;", "Object × string": "return 2;" },
    { mechanism: "overload" },
  );
  expect(
    await outcome({ ...withScript("console.log(pick(1, 'a'));"), operations: [pick] }),
  ).toMatchObject({
    lines: ["1"],
    problems: [],
  });
});

test.each([
  ["return item.toy;", "Pet?"],
  ["return item.toy === null ? new Cat() : item;", "Pet"],
  ["if (item.toy) return [item];\nelse return [new Cat()];", "Pet[]"],
  ["return tag(item);", "string"],
  ["return [item].find(Boolean);", "Object"],
  ["if (item.toy) return 1;", "Object"],
  ["return JSON.parse('1');", "Object"],
])("a Map that says %j sends %s", async (body, expected) => {
  const parts = {
    types: TYPES,
    operations: OPERATIONS,
    ...chain(source("in", value("Pup")), { id: "map", kind: "map", body }),
  };
  expect(compiled(parts).graph.wires[1].type).toBe(expected);
  expect((await outcome(parts)).problems).toEqual([]);
});

test("a Map's inferred type does not stop a flow that tests its items for another", async () => {
  const cases = [
    { name: "texts", type: "string" },
    { name: "numbers", type: "number" },
  ];
  const nodes = [
    source("in", 1),
    { id: "map", kind: "map", body: "return 2;" },
    { id: "split", kind: "split-by-type", cases },
    monitor("out"),
  ];
  expect(
    await outcome({ nodes, wires: wires("in > map > split", "split.numbers > out") }),
  ).toMatchObject({
    lines: ["2"],
    problems: [],
  });
});

test.each([
  ['throw new Error("no method for this");', "error", "run-failed"],
  ['throw new Error("ambiguous call");', "error", "run-failed"],
  ['throw new SyntaxError("stack overflow");', "error", "run-failed"],
  ['throw new SyntaxError("out of memory");', "error", "run-failed"],
  ["gap(new Cat());", "error", "no-method"],
  ['JSON.parse("[".repeat(100_000));', "stack", "run-failed"],
])("%s fails as what it is", async (body, kind, code) => {
  const gap = operation("gap", { p: "Pet" }, "number", { Pup: "return 1;" });
  const { program, playground } = compiled({ ...withScript(body), operations: [gap] });
  const { failure } = await runSource(program.text);
  expect([failure.kind, failureProblem(failure, program, playground).code]).toEqual([kind, code]);
});

test("a multimethod that repeats a type variable is warned of", () => {
  const same = (mechanism) =>
    operation(
      "same",
      { a: "T", b: "T" },
      "boolean",
      { "T × T": "return true;" },
      { mechanism, typeParams: [{ name: "T" }] },
    );
  expect(compiled({ operations: [same("multimethod")] }).problems).toMatchObject([
    { code: "repeated-variable", method: 0 },
  ]);
  expect(compiled({ operations: [same("overload")] }).problems).toEqual([]);
});

test("a method's own result must be narrower, and an override cannot widen it again", () => {
  const make = (...results) => ({
    ...operation("make", { p: "Pet" }, "Pet", {}, { mechanism: "virtual" }),
    methods: ["Pet", "Pup"].map((on, at) => ({
      on: [on],
      returns: results[at],
      body: "return new Pup();",
    })),
  });
  const codes = (...results) =>
    compiled({ types: TYPES, operations: [make(...results)] }).problems.map(({ code, method }) => [
      code,
      method,
    ]);
  expect([codes(undefined, "Pup"), codes("Stone"), codes("Pup")]).toEqual([
    [],
    [["method-result", 0]],
    [["method-result", 1]],
  ]);
});

test("a wire that may carry null goes through the nodes that wait, cast and listen", async () => {
  const pets = { ...source("in", value("Pup"), null, value("Cat")), type: "Pet" };
  const nodes = [
    pets,
    { id: "all", kind: "collect" },
    { id: "cast", kind: "cast", type: "Pup?" },
    monitor("out"),
  ];
  const { lines } = await outcome({
    types: TYPES,
    nodes,
    wires: wires("in > all > out", "in > cast > out", "cast.failed > out"),
  });
  expect(lines).toEqual([
    "Pup { toy: null }",
    "null",
    "cannot cast Cat to Pup?",
    "[ Pup { toy: null }, null, Cat {} ]",
  ]);
  const bus = { id: "bus", kind: "bus", subscribers: [{ name: "pets", type: "Pet?" }] };
  expect(
    compiled({ types: TYPES, nodes: [pets, bus], wires: wires("in > bus") }).problems,
  ).toMatchObject([{ code: "bad-port" }]);
});
