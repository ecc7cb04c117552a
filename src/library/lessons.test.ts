import { describe, expect, test } from "vitest";
import { compile } from "../compiler";
import { runSource, shortest, typeErrors } from "../compiler/testing/harness";
import { fixEdit } from "../document/fixes";
import { fileAccess } from "../sandbox/file-access";
import catalog from "./catalog.json";
import { answerTo, NO_LINE } from "./grading";
import { LESSON_SLUGS, loadLesson } from "./lessons";

const { refused, failed, silent } = NO_LINE;

/** Slugs are permanent. Each lesson's answers, in the order of its questions. */
const ANSWERS = {
  overriding: ["woof"],
  "overloads-are-static": ["some object", "a number"],
  "no-overload-fits": [refused, "12"],
  "instanceof-order": ["a rectangle", "a square"],
  capabilities: [failed, "nothing to charge"],
  "equals-trap": ["true"],
  collisions: ["compare bounding boxes"],
  ambiguity: [failed, "circle first"],
  "two-interfaces": [refused],
  "receiver-or-argument": ["the cat is admired", "the dog barks", failed],
  visitor: ["meow"],
  "forgotten-accept": ["woof", "some noise"],
  "expression-problem": ["some noise"],
  "locked-classes": [failed, "four lines"],
  "expression-tree": ["14", "6"],
  "patch-a-tree": ["ada", "***"],
  "tile-factory": ['no row for the key "?"'],
  "codec-registry": ['no row for the key "brotli"'],
  "logger-by-type": ["writes to app.log"],
  "key-and-payload": ["Move { x: 4 }", "the list is too short: it has no item 0"],
  "convert-hierarchies": ["ToyDog { name: 'Pip' }"],
  orchard: ["ApplePie { slices: 6 }"],
  packets: ["Move { x: 5, y: 7 }"],
  "event-bus": ["a number changed", silent],
  "two-consumers": ["a tomato makes 2"],
  garage: [refused, "one kilo"],
  "anonymous-subclass": ["woof", failed],
};

async function answer(question, playground) {
  const compiled = compile(playground);
  const { marks } = compiled.program;
  const { events, failure } = await runSource(compiled.program.traced, fileAccess(compiled.program, new Map()));
  const printed = events
    .filter((event) => event.kind === "print" && marks[event.mark]?.node === question.monitor)
    .map(({ text }) => text);
  return answerTo(question, compiled, printed, failure !== undefined);
}

test("the gallery lists every built-in playground under its own title, the lessons first", async () => {
  expect(catalog.map(({ slug }) => slug).sort()).toEqual([...LESSON_SLUGS].sort());
  expect(catalog.slice(0, Object.keys(ANSWERS).length).map(({ slug }) => slug)).toEqual(Object.keys(ANSWERS));
  for (const { slug, title } of catalog) expect((await loadLesson(slug)).title).toBe(title);
});

describe.each(Object.entries(ANSWERS))("%s", (slug, expected) => {
  test("points at things that exist, and its questions have these answers among their choices", async () => {
    let playground = await loadLesson(slug);
    const answers = [];
    for (const { text, at = {}, try: trial, question } of playground.steps) {
      expect(text.length).toBeLessThan(180);
      const { nodes, wires, types, operations } = playground;
      const node = nodes.find(({ id }) => id === at.node);
      const rows = node?.kind === "factory" ? [...node.rows, "otherwise"] : (node?.rows ?? node?.items);
      const targets = [
        at.node && (at.row === undefined ? node : rows?.[at.row]),
        at.type && types.find(({ name }) => name === at.type),
        at.operation && operations.find(({ name }) => name === at.operation)?.methods[at.method],
        wires[at.wire],
      ];
      expect(targets.filter(Boolean).length, text).toBe(Math.min(1, Object.keys(at).length));
      if (trial) {
        playground = fixEdit(trial)(playground);
        expect([playground.operations, playground.nodes, playground.types], text).not.toEqual([
          operations,
          nodes,
          types,
        ]);
      }
      if (question) {
        answers.push(await answer(question, playground));
        expect(question.choices).toContain(answers.at(-1));
      }
    }
    expect(answers).toEqual(expected);
  });
});

test("every lesson's code passes strict tsc at every step, but for the one field that is meant to be out of reach", async () => {
  const texts = [];
  for (const slug of LESSON_SLUGS) {
    let playground = await loadLesson(slug);
    texts.push(compile(playground).program.text);
    for (const { try: trial } of playground.steps ?? [])
      if (trial) texts.push(compile((playground = fixEdit(trial)(playground))).program.text);
  }
  const errors = typeErrors(texts);
  const isMeant = (error) => error.startsWith("Property 'trick' does not exist on type 'Dog'");
  expect([errors.some(isMeant), shortest(errors.filter((error) => !isMeant(error)))]).toEqual([true, undefined]);
});
