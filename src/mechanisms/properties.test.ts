import { thinned } from "../compiler/testing/thinning";
import { expect, test } from "vitest";
import {
  exercising,
  randomMechanism,
  randomOperation,
  randomTypes,
  samples,
} from "../compiler/testing/arbitraries";
import { compiled, runAllInNode, shortest, typeErrors } from "../compiler/testing/harness";
import { runTimeTypeOf } from "../types/values";
import { combinations } from "./coverage";
import { explainApplicable, explainCandidates, explainOutcome, explainVerdict } from "./explain";
import { MECHANISM_NAMES, mechanismOf, traitsOf } from "./index";
import { settlingFix } from "./settling-fix";

/**
 * What each playground of each group prints. A tie's rivals are left off, because a shuffle changes
 * their order.
 */
function printedBy(groups) {
  const runs = runAllInNode(groups.flat().map((parts) => compiled(parts).program.text));
  const printed = runs.map(({ lines }) => lines.map((line) => line.replace(/: .* tie$/, "")));
  return groups.map((group) => printed.splice(0, group.length));
}

const random = samples((process.env.LONG_TESTS ? 70 : 35) * MECHANISM_NAMES.length, (roll) => {
  const types = randomTypes(roll, { locked: 8 });
  const operation = {
    ...randomOperation(roll, types, { builtIn: roll.chance(50) }),
    ...randomMechanism(roll, types),
  };
  const parts = exercising(types, operation);
  const caller = {
    name: "caller",
    params: operation.params,
    returns: "string",
    methods: [
      {
        on: operation.params.map(({ type }) => type),
        body: `return pick(${operation.params.map(({ name }) => name)});`,
      },
    ],
  };
  return compiled(roll.chance(30) ? { ...parts, operations: [operation, caller] } : parts);
});

const running = random.filter(({ graph }) => graph.nodes.get("call").runs);

function callsOf({ playground, definitions }) {
  const [operation] = playground.operations;
  const items = playground.nodes
    .filter((node) => node.kind === "source")
    .map((node) => node.items.map(runTimeTypeOf));
  const staticTypes = operation.params.map(({ type }) => type);
  return [...combinations(items)].map((runTimeTypes) => ({
    operation,
    hierarchy: definitions.hierarchy,
    staticTypes,
    runTimeTypes,
    running: [],
  }));
}

test("the random playgrounds run every mechanism many times", () => {
  for (const name of MECHANISM_NAMES) {
    const own = running.filter(({ playground }) => playground.operations[0].mechanism === name);
    expect(own.length, name).toBeGreaterThan(15);
  }
});

test("random playgrounds emit code that passes strict tsc, with no any and no trace call", () => {
  const texts = random.map(({ program }) => program.text);
  expect(shortest(typeErrors(thinned(texts, 4)))).toBeUndefined();
  for (const text of texts)
    expect(text.replace(/\/\/.*|\/\*.*\*\//g, "")).not.toMatch(/\bany\b|@ts-|\$trace/);
});

test("the generated program runs the methods that the selector names, next() included", () => {
  function predicted(call) {
    const { outcome } = mechanismOf(call.operation).select(call);
    if (outcome.kind !== "method") return outcome.kind === "none" ? "!no method" : "!ambiguous";
    const { on, body } = call.operation.methods[outcome.method];
    const rest = body.includes("next()")
      ? predicted({ ...call, running: [...call.running, outcome.method] })
      : undefined;
    return rest?.startsWith("!") ? rest : on.join("+") + (rest === undefined ? "" : `>${rest}`);
  }
  const runs = runAllInNode(running.map(({ program }) => program.text));
  for (const [index, result] of running.entries()) {
    const { lines, failure } = runs[index];
    const expected = callsOf(result).map((call) => predicted(call).replace("!", ""));
    expect(failure).toBeUndefined();
    expect(
      lines.map((line, at) => line.slice(0, expected[at]?.length)),
      result.program.text,
    ).toEqual(expected);
    expect(
      lines.map((line, at) => line.slice(expected[at].length)).filter((rest) => /^[>+]/.test(rest)),
    ).toEqual([]);
  }
});

test("every choice has its sentences, and a settling method settles", () => {
  for (const result of running) {
    for (const call of callsOf(result).slice(0, 12)) {
      const selection = mechanismOf(call.operation).select(call);
      const sentences = [explainCandidates, explainApplicable, explainOutcome].map((explain) =>
        explain(call, selection),
      );
      sentences.push(
        ...selection.verdicts.map((_, method) => explainVerdict(call, selection, method)),
      );
      for (const sentence of sentences)
        expect(sentence).toMatch(/^(?!.*(undefined|NaN|\(\) applies)).+\.$/);
      if (
        selection.outcome.kind === "ambiguous" &&
        !call.runTimeTypes.some((type) => type.endsWith("[]")) &&
        call.operation.mechanism === "multimethod"
      ) {
        expect(settlingFix(call, selection)).toBeDefined();
      }
    }
  }
});

test("shuffling the methods changes nothing, except under instanceof", () => {
  const pairs = samples(60, (roll) => {
    const types = randomTypes(roll);
    const operation = randomOperation(roll, types, { builtIn: roll.chance(50) });
    const shuffled = operation.methods
      .map((method) => [roll.below(1000), method])
      .sort(([a], [b]) => a - b)
      .map(([, method]) => method);
    const parts = exercising(types, operation);
    return MECHANISM_NAMES.map((mechanism) =>
      [operation.methods, shuffled].map((methods) => ({
        ...parts,
        operations: [{ ...operation, mechanism, methods }],
      })),
    );
  }).flat();
  let laddersThatChanged = 0;
  for (const [index, [before, after]] of printedBy(pairs).entries()) {
    const { mechanism } = pairs[index][0].operations[0];
    if (traitsOf({ mechanism }).rule !== "first-listed") expect(after, mechanism).toEqual(before);
    else if (after.join() !== before.join()) laddersThatChanged++;
  }
  expect(laddersThatChanged).toBeGreaterThan(5);
});

test("visitor, switch and multimethod agree", () => {
  const trios = samples(120, (roll) => {
    const types = randomTypes(roll, { locked: 10 });
    const operation = {
      ...randomOperation(roll, types),
      visitor: { wrappers: true, defaultVisit: roll.chance(50) },
    };
    const parts = exercising(types, operation);
    return ["multimethod", "visitor", "switch"].map((mechanism) => ({
      ...parts,
      operations: [{ ...operation, mechanism }],
    }));
  });
  for (const [expected, ...others] of printedBy(trios))
    expect(others).toEqual([expected, expected]);
});
