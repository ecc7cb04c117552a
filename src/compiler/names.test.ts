import { expect, test } from "vitest";
import { MECHANISM_NAMES } from "../mechanisms";
import {
  compiled,
  outcome,
  runAllInNode,
  runTraced,
  shortest,
  typeErrors,
} from "./testing/harness";
import { call, chain, monitor, operation, source, type, value, wires } from "./testing/shorthand";
import { thinned } from "./testing/thinning";

const NAMES =
  `constructor __proto__ class Map console Größe 形状 toString then name length Error Array String Object Symbol Set
  Math JSON Type Method R show multimethod classOf noMethod accept kind visitor value result handler next Node Event $trace
  undefined visitDefault visitKid interfaces prototype`.split(/\s+/);

/** A playground that uses the name in one role, and prints "7" and then its item. */
function using(role, name, mechanism) {
  const { kid = "Kid", field = "size", op = "measure", param = "it" } = { [role]: name };
  return {
    types: [
      type("interface Face"),
      type("abstract Base: Face"),
      type(`${kid}: Base`, { [field]: 7 }),
      type("Other: Base"),
    ],
    operations: [
      operation(
        op,
        { [param]: "Base", extra: "Object" },
        "string",
        {
          [`${kid} × Object`]: `return \`\${${param}.${field}}\`;`,
          "Base × Object": "return next();",
        },
        { mechanism },
      ),
    ],
    nodes: [
      source("in", value(kid)),
      source("more", "x"),
      call("go", op),
      monitor("out"),
      { id: "last", kind: "source", items: [value(kid)] },
    ],
    wires: [
      { from: "in", to: `go.${param}` },
      ...wires("more > go.extra", "go > out", "go.failed > out", "last > out"),
    ],
  };
}

test("a name that collides with the generator's works, or gets a clear message", async () => {
  const accepted = [];
  const refused = new Set();
  for (const [at, name] of NAMES.entries()) {
    for (const role of ["kid", "field", "op", "param"]) {
      for (const mechanism of MECHANISM_NAMES.filter(
        (each, index) => each === "visitor" || (each !== "exact-map" && (at + index) % 3 === 0),
      )) {
        const result = compiled(using(role, name, mechanism));
        const label = `${name} as ${role} under ${mechanism}`;
        if (result.problems.some(({ severity }) => severity === "error")) {
          expect(result.problems[0].message, label).toMatch(/Choose another name/);
          refused.add(name);
        } else {
          const lines = [
            "7",
            `${role === "kid" ? name : "Kid"} { ${role === "field" ? name : "size"}: 7 }`,
          ];
          accepted.push({ text: result.program.text, label, lines });
          if (mechanism === "visitor") expect(await runTraced(result), label).toEqual({ lines });
        }
      }
    }
  }
  const texts = accepted.map(({ text }) => text);
  const inNode = runAllInNode(texts);
  for (const [index, { label, lines }] of accepted.entries())
    expect(inNode[index].lines, label).toEqual(lines);
  expect([...refused]).toEqual([
    "constructor",
    "__proto__",
    "class",
    "console",
    "then",
    "Object",
    "next",
    "$trace",
    "undefined",
    "prototype",
  ]);
  expect(shortest(typeErrors(thinned(texts, 5)))).toBeUndefined();
});

test.each([
  "`",
  "${process.exit()}",
  "*/ x /*",
  "</script>",
  "a\u2028b\u2029c",
  "\\",
  "\\`\\${",
  "line\nbreak",
  "%s %d",
  "@ts-nocheck",
  "\"'",
  "nul\0",
])("the text %j stays text as a title, a label, a key and a value", async (text) => {
  const factory = {
    id: "make",
    kind: "factory",
    label: text,
    rows: [{ key: text, make: "Note", values: { text } }],
  };
  const read = operation("read", { note: "Note" }, "string", { Note: "return note.text;" });
  const flow = chain({ ...source("in", text), label: text }, factory, call("go", "read"));
  flow.nodes[3].label = text;
  const result = await outcome({
    title: text,
    types: [type("Note", { text })],
    operations: [read],
    ...flow,
  });
  expect(result.lines).toEqual([`${text}: ${text}`]);
  expect(result.text).not.toMatch(/<\/script|[\u2028\u2029]|^\/\/ @ts-/);
});

test.each([
  [{ label: "Double" }, { label: "Add tax" }, ["numberFromDouble", "numberFromAddTax"]],
  [{}, {}, ["numberFromMap", "numberFromSecond"]],
])("a value between two nodes is named after the one that made it", (first, second, names) => {
  const step = { kind: "map", returns: "number", body: "return item + 1;" };
  const { program } = compiled(
    chain(
      { id: "numbers", kind: "range", to: 3 },
      { ...step, id: "first", ...first },
      { ...step, id: "second", ...second },
      { ...step, id: "third" },
    ),
  );
  expect(program.text.match(/(?<=const )\w+/g)).toEqual(names);
});

test("a source's only item is named after the node that it is for, once its type's name is taken", () => {
  const { program } = compiled({
    types: [type("Dog")],
    operations: ["feed", "walk"].map((name) =>
      operation(name, { pet: "Dog" }, "number", { Dog: "return 1;" }, { mechanism: "overload" }),
    ),
    nodes: [
      source("first", value("Dog")),
      source("second", value("Dog")),
      call("feed", "feed"),
      call("walk", "walk"),
    ],
    wires: wires("first > feed", "second > walk"),
  });
  expect(program.text.match(/(?<=const )\w+/g)).toEqual(["dog", "dogForWalk"]);
});
