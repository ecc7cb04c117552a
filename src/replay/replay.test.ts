import { describe, expect, test } from "vitest";
import { compile } from "../compiler";
import { compiled, runSource } from "../compiler/testing/harness";
import { call, chain, operation, script, source, type, value } from "../compiler/testing/shorthand";
import { sequenceMermaid } from "../formats/sequence-export";
import catalog from "../library/catalog.json";
import { loadLesson } from "../library/lessons";
import { callTree } from "./call-tree";
import { messageSentence, messagesOf } from "./messages";
import { narrate } from "./narration";
import { causeOfPrint, stepOut, stepOver } from "./navigation";
import { objectsAt } from "./objects";
import { toRun } from "./replay";
import { sequenceOf } from "./sequence";

const runOf = async (result) => toRun(result, await runSource(result.program.traced));
const sentences = (run) => messagesOf(run, () => true).map(messageSentence);

const TYPES = [type("Pet", { name: "pet" }), type("Pup: Pet", { friend: ["Pet?"] })];
const speaking = (mechanism, methods = { Pet: 'return "hm";', Pup: 'return next() + "!";' }) => ({
  types: TYPES,
  operations: [operation("speak", { pet: "Pet" }, "string", methods, { mechanism })],
  ...chain({ ...source("in", value("Pup")), type: "Pet" }, call("go", "speak")),
});

describe("steps", () => {
  test("a call is three steps, and next() nests inside it", async () => {
    const { steps } = await runOf(compiled(speaking("multimethod")));
    expect(
      steps
        .map(({ kind, frame }) => `${frame ? ">".repeat(frame.depth + 1) : ""}${kind}`)
        .join(" "),
    ).toBe(
      "start wire >candidates >applicable >choice >>candidates >>applicable >>choice >>return wire print end",
    );
  });

  test("stepping over and out skips what is nested, and a printed line leads to its call's choice", async () => {
    const run = await runOf(compiled(speaking("multimethod")));
    expect([
      stepOver(run, 1),
      stepOver(run, 2),
      stepOver(run, 4),
      stepOut(run, 5),
      stepOut(run, 2),
    ]).toEqual([9, 3, 9, 9, 9]);
    expect(causeOfPrint(run, run.output[0].step)).toBe(4);
  });

  test("a trace that names marks that do not exist, or returns from no call, does no harm", () => {
    const events = [
      { kind: "return", value: { type: "string" } },
      { kind: "mark", mark: 999 },
      { kind: "call", mark: 999, args: [] },
    ];
    const run = toRun(compiled(speaking("virtual")), {
      events,
      totals: [],
      printedLines: 0,
      written: new Map(),
    });
    expect(run.steps.map(({ kind }) => kind)).toEqual(["start", "end"]);
  });
});

describe("messages", () => {
  test("say what the compiler bound and what ran", async () => {
    expect(sentences(await runOf(compiled(speaking("virtual"))))).toEqual([
      "Flow calls Pet.speak() on Pup #1: runs Pup.speak()",
      "Pup #1 calls next() on Pup #1: runs Pet.speak()",
      "Pup #1 returns 'hm' to Pup #1",
      "Pup #1 returns 'hm!' to Flow",
    ]);
    expect(sentences(await runOf(compiled(speaking("overload"))))[0]).toBe(
      "Flow calls speak(Pet) on Pup #1: runs (Pet)",
    );
  });

  test("a visitor hops there and back", async () => {
    expect(
      sentences(
        await runOf(compiled(speaking("visitor", { Pet: 'return "a";', Pup: 'return "b";' }))),
      ),
    ).toEqual([
      "Flow calls speak(Pet): accept on Pup #1: runs Pup.accept",
      "Pup #1 calls visitPup(this) on SpeakVisitor: runs (Pup)",
      "SpeakVisitor returns 'b' to Pup #1",
      "Pup #1 returns 'b' to Flow",
    ]);
  });

  test.each([
    ["distinct", "visit_Pet(this)"],
    ["overloaded", "visit(_Pet)"],
  ])("a visitor with %s names calls %s", async (names, label) => {
    const options = { mechanism: "visitor", visitor: { names } };
    const parts = {
      types: [type("_Pet")],
      operations: [operation("speak", { pet: "_Pet" }, "number", { _Pet: "return 1;" }, options)],
      ...chain(source("in", value("_Pet")), call("go", "speak")),
    };
    expect(sentences(await runOf(compiled(parts)))[1]).toContain(`calls ${label} on`);
  });

  test("a throw unwinds, and a user's text cannot end a line of Mermaid", async () => {
    const run = await runOf(
      compiled(speaking("virtual", { Pet: 'console.log("a;\\n<b>#");\nthrow new Error("no");' })),
    );
    expect(sentences(run).at(-1)).toBe("Pup #1 throws to Flow");
    expect(sequenceMermaid(messagesOf(run, () => true))).toContain(
      "prints “a#59;#10;#60;b#62;#35;”",
    );
  });
});

test("objects keep their identity, and a changed field says what it was", async () => {
  const adopt = operation("adopt", { a: "Pup", b: "Pet" }, "void", {
    "Pup × Pet": 'a.friend = b;\nb.name = "Rex";',
  });
  const main = script("main", "const pup = new Pup();\nadopt(pup, pup);");
  const run = await runOf(compiled({ types: TYPES, operations: [adopt], nodes: [main] }));
  const { boxes, links } = objectsAt(run, run.steps.length - 1);
  expect(boxes).toHaveLength(1);
  expect(boxes[0].roles).toEqual([
    { name: "a", staticType: "Pup" },
    { name: "b", staticType: "Pup" },
  ]);
  expect(boxes[0].fields.map(({ name, was }) => [name, was])).toEqual([
    ["name", "'pet'"],
    ["friend", "null"],
  ]);
  expect(links).toEqual([{ from: "1", to: "1", field: "friend", isChanged: true }]);
  expect(objectsAt(run, 2).links).toEqual([]);
});

test("the tree of calls gives types, the method and the reason", async () => {
  const lines = [...callTree(await runOf(compiled(speaking("overload"))))];
  expect(lines).toEqual([
    "speak  [overload]",
    "  static types:   (Pet)",
    "  run-time types: (Pup)",
    "  ran:            speak(Pet)",
    "  because:        (Pet) is the only method left, so it runs.",
    "                  pet is declared a Pet, so (Pup) does not apply.",
    "  returns 'hm'",
    'prints "hm"',
  ]);
});

test.each(catalog.map(({ slug }) => slug))(
  "every step of %s can be told and drawn",
  async (slug) => {
    const run = await runOf(compile(await loadLesson(slug)));
    for (const step of run.steps) {
      expect(narrate(step, run)).not.toContain("undefined");
      const { boxes = [], links = [] } = objectsAt(run, step.index) ?? {};
      for (const { from, to } of links)
        expect(boxes.map(({ key }) => key)).toEqual(expect.arrayContaining([from, to]));
    }
    const { rows } = sequenceOf(messagesOf(run, () => true));
    const count = (...kinds) => rows.filter(({ message }) => kinds.includes(message.kind)).length;
    expect(count("return")).toBe(count("call", "hop"));
    expect(rows.map(({ step }) => step)).toEqual(
      rows.map(({ step }) => step).sort((a, b) => a - b),
    );
  },
);
