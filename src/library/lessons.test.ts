import { describe, expect, test } from "vitest";
import { compile } from "../compiler";
import { inProcessSandbox, shortest, typeErrors } from "../compiler/testing/harness";
import { linesWithoutAnswers } from "../compiler/code-without-answers";
import { playgroundAtGuideStep, withTrials } from "../document/trials";
import { javaPlayground } from "../formats/java-files";
import { authoringFaults } from "./authoring-faults";
import catalog from "./catalog.json";
import { LESSON_SLUGS, loadLesson } from "./lessons";
import { secrecyAt } from "./open-question";
import { NO_LINE, runOf, answerTo } from "./questions";

const { refused, failed, silent } = NO_LINE;

/** Slugs are permanent. Each lesson's answers, in the order of its questions. */
const ANSWERS = {
  overriding: ["woof", "silence, then meow"],
  "overloads-are-static": ["some object", "a number"],
  "no-overload-fits": [refused, "12"],
  "instanceof-order": ["a rectangle", "name(Rectangle)"],
  capabilities: ["nothing to charge", failed],
  "equals-trap": ["true", "false", "true", refused, "false"],
  "null-among-overloads": ["a string", "an object", refused, "a number"],
  "widening-boxing-varargs": ["Main.take(long)", "Integer", "Object"],
  "hiding-or-overriding": ["woof", "animal", "animals", "the animal"],
  "constructor-calls-override": ["Circle.describe()", "radius 0", "a shape"],
  "super-and-back": ["CountingBasket.add(String)", "4", "2"],
  collisions: ["compare bounding boxes"],
  ambiguity: [failed, "circle first", "collide(Circle, Circle)"],
  "two-interfaces": [refused, refused],
  "receiver-or-argument": ["the cat is admired", "the dog barks", failed],
  visitor: ["meow"],
  "visitor-by-hand": ["some noise", "meow", "some noise", "meow"],
  "forgotten-accept": ["woof", "some noise"],
  "expression-problem": ["some noise"],
  "locked-classes": [failed, "four lines"],
  "expression-tree": ["evaluate(Variable)", "14"],
  "patch-a-tree": ["ada", "***"],
  "tile-factory": ['no row for the key "?"'],
  "codec-registry": ['no row for the key "brotli"'],
  "logger-by-type": ["writes to app.log"],
  "key-and-payload": ["Move { x: 4 }", "the list is too short: it has no item 0"],
  "convert-hierarchies": ["ToyDog { name: 'Pip' }"],
  orchard: ["ApplePie { slices: 6 }"],
  packets: ["Move { x: 5, y: 7 }"],
  "event-bus": ["a number changed", silent],
  "two-consumers": ["a tomato makes 2", refused],
  garage: [refused, "one kilo"],
  "anonymous-subclass": ["woof", failed],
  "tagged-events": ["describe(Hold)", "back, fine none"],
  "table-to-chart": ["north  180"],
};

const JAVA_BLOCK = /```java\n([^]*?)```/g;
const prose = (text) => text.replace(/```[^]*?```/g, "");
const run = (playground) => runOf(playground, inProcessSandbox());

async function questionsOf(lesson) {
  const asked = [];
  for (const [step, { question }] of lesson.steps.entries()) {
    const ran = question && (await run(playgroundAtGuideStep(lesson, step)));
    if (question) asked.push({ step, question, ran, ...answerTo(question, ran) });
  }
  return asked;
}

test("the gallery lists every built-in playground under its own title, the lessons first", async () => {
  expect(catalog.map(({ slug }) => slug).sort()).toEqual([...LESSON_SLUGS].sort());
  expect(catalog.slice(0, Object.keys(ANSWERS).length).map(({ slug }) => slug)).toEqual(
    Object.keys(ANSWERS),
  );
  for (const { slug, title } of catalog) expect((await loadLesson(slug)).title).toBe(title);
});

test("the members of a group stand together, since the gallery numbers them in the catalog's order", () => {
  const runs = catalog.map(({ group }) => group).filter((group, at, all) => group !== all[at - 1]);
  expect(runs).toEqual([...new Set(runs)]);
});

describe.each(Object.entries(ANSWERS))("%s", (slug, expected) => {
  test("has short steps that point at things that exist, and a recap", async () => {
    const lesson = await loadLesson(slug);
    for (const [step, { text }] of lesson.steps.entries()) {
      expect(prose(text).length, text).toBeLessThan(180);
      const { nodes, wires, types, operations, java, steps } = playgroundAtGuideStep(lesson, step);
      const { at = {} } = steps[step];
      const node = nodes.find(({ id }) => id === at.node);
      const rows =
        node?.kind === "factory" ? [...node.rows, "otherwise"] : (node?.rows ?? node?.items);
      const targets = [
        at.node && (at.row === undefined ? node : rows?.[at.row]),
        at.type && types.find(({ name }) => name === at.type),
        at.operation && operations.find(({ name }) => name === at.operation)?.methods[at.method],
        at.file && java.find(({ name }) => name === at.file)?.text.split("\n")[at.line - 1],
        wires[at.wire],
      ];
      expect(targets.filter(Boolean).length, text).toBe(Math.min(1, Object.keys(at).length));
    }
    expect(lesson.recap).toMatch(/\w/);
    expect(await authoringFaults(lesson, inProcessSandbox())).toEqual([]);
  });

  test("has these answers, and feedback on every choice", async () => {
    const asked = await questionsOf(await loadLesson(slug));
    expect(asked.map(({ answer }) => answer)).toEqual(expected);
    for (const { question } of asked)
      expect(question.feedback.filter(Boolean)).toHaveLength(question.choices.length);
  });

  test("gives no answer away before its prediction", async () => {
    const lesson = await loadLesson(slug);
    const { title, summary } = catalog.find((entry) => entry.slug === slug);
    const asked = await questionsOf(lesson);
    expect(`${title} ${summary}`).not.toMatch(
      /refus|fail|never|cannot be|wrong|bug|winner|ambigu|eras|static\b(?! method)|neither|is not/i,
    );
    for (const [at, { step, answer, ran, shownAt }] of asked.entries()) {
      if (answer.length > 5) expect(`${title} ${summary}`).not.toContain(answer);
      expect(secrecyAt(lesson.steps, step, (other) => other < step).hidesAnswer).toBe(true);
      const code = lesson.java?.length
        ? ran.compiled.playground.java[0].text
        : linesWithoutAnswers(ran.compiled).slice(1, -1).join("\n");
      expect(code).not.toContain("//");
      // Since the last change of the playground, no step has shown the run that far.
      const since = lesson.steps.findLastIndex((each, index) => index <= step && each.try);
      const before = asked[at - 1];
      if (before?.step >= since) expect(shownAt, answer).toBeGreaterThan(before.decidedAt);
      for (let index = Math.max(since, 0); index < step && !(before?.step >= since); index++)
        expect(secrecyAt(lesson.steps, index, (other) => other < index).hidesAnswer).toBe(true);
    }
  });

  test("comes back to where it began, by way of any steps", async () => {
    const lesson = await loadLesson(slug);
    const count = lesson.steps.length;
    // An edit of the learner's, so that nothing can be had back by identity.
    const retitled = (current) => ({
      ...current,
      playground: { ...current.playground, title: "Mine" },
    });
    let current = withTrials(count, { playground: lesson, tried: [] });
    for (let step = count - 1; step >= -1; step--) {
      current = withTrials(step + 1, retitled(current));
      const { javaRun, ...rest } = current.playground;
      const { javaRun: wanted, ...others } = playgroundAtGuideStep(lesson, step);
      expect([rest, javaRun?.mechanisms ?? {}]).toEqual([
        { ...others, title: "Mine" },
        wanted?.mechanisms ?? {},
      ]);
    }
  });
});

test("the Java in a step's text does what its comments say", async () => {
  const lessons = await Promise.all(Object.keys(ANSWERS).map(loadLesson));
  const blocks = lessons.flatMap(({ steps }) =>
    steps.flatMap(({ text }) => [...text.matchAll(JAVA_BLOCK)]),
  );
  expect(blocks.length).toBeGreaterThan(5);
  for (const [, text] of blocks) {
    const { output, compiled } = await run(javaPlayground([{ name: "Main.java", text }]));
    const lines = text.split("\n");
    expect(
      {
        printed: output.map((line) => line.text),
        refused: compiled.problems
          .filter(({ severity }) => severity === "error")
          .map(({ line }) => lines[line - 1]),
      },
      text,
    ).toEqual({
      printed: lines.flatMap((line) => /\/\/ prints (.*)/.exec(line)?.[1] ?? []),
      refused: lines.filter((line) => line.endsWith("// refused")),
    });
  }
});

test.each(
  "static type,run-time type,overrid,overload,virtual,mechanism,multimethod,cast,visitor,ladder,interface,widening,boxing,varargs,hides,receiver,default method,operation,factory,registry,type token,generic,type argument,eras,reified,bound of|bound\\*,variance,adapter".split(
    ",",
  ),
)("where the lessons first say “%s”, they teach it", async (term) => {
  const lessons = await Promise.all(Object.keys(ANSWERS).map(loadLesson));
  const texts = lessons.flatMap(({ steps, recap }) => [
    ...steps.flatMap(({ text, question }) => [prose(text), ...(question?.feedback ?? [])]),
    recap,
  ]);
  const first = texts.find((text) => new RegExp(`\\b(${term})`, "i").test(text));
  expect(first).toMatch(new RegExp(`\\*\\*(${term})`, "i"));
});

test("every lesson's code passes strict tsc at every step, but for the one field that is meant to be out of reach", async () => {
  const texts = [];
  for (const slug of LESSON_SLUGS) {
    const lesson = await loadLesson(slug);
    for (let step = -1; step < (lesson.steps?.length ?? 0); step++)
      texts.push(compile(playgroundAtGuideStep(lesson, step)).program.text);
  }
  const errors = typeErrors(texts);
  const isMeant = (error) => error.startsWith("Property 'trick' does not exist on type 'Dog'");
  expect([errors.some(isMeant), shortest(errors.filter((error) => !isMeant(error)))]).toEqual([
    true,
    undefined,
  ]);
});
