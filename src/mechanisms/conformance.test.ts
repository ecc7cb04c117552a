import { thinned } from "../compiler/testing/thinning";
import { describe, expect, test } from "vitest";
import { compile } from "../compiler";
import {
  playground,
  runAllInNode,
  runTraced,
  shortest,
  typeErrors,
} from "../compiler/testing/harness";
import { checkTypes } from "../types/declaration-problems";
import { mechanismProblems } from "./operation-problems";
import cases from "./fixtures/dispatch-cases.json";
import { MECHANISMS } from "./index";

/** Each mechanism, and the field of a case that a real compiler filled in for it. */
const RECORDED = {
  overload: "overload",
  multimethod: "multimethod",
  visitor: "multimethod",
  switch: "multimethod",
  ordered: "ordered",
  virtual: "virtual",
};
const RECORDED_ERRORS = { conflict: "conflict", "inconsistent-order": "inconsistent" };

function operationFor({ methods }, mechanism) {
  const chain = (index) => `try { return "${index} " + next(); } catch { return "${index}"; }`;
  return {
    name: "pick",
    params: methods[0].map((_, position) => ({ name: "abcd"[position], type: "Object" })),
    returns: "string",
    mechanism,
    methods: methods.map((on, index) => ({
      on,
      body: mechanism === "ordered" ? chain(index) : `return "${index}";`,
    })),
  };
}

function count(recorded) {
  if (typeof recorded === "string") return 1;
  return Object.values(recorded).reduce(
    (sum, value) => sum + (value.constructor === Object ? Object.keys(value).length : 1),
    0,
  );
}

function bySelector(each, mechanism, expected) {
  const { types, operations } = playground({
    types: each.types,
    operations: [operationFor(each, mechanism)],
  });
  const [operation] = operations;
  const { hierarchy } = checkTypes(types);
  const [found] = mechanismProblems(operation, hierarchy);
  if (found) return RECORDED_ERRORS[found.code];
  const { select, failedBinding } = MECHANISMS.get(mechanism);
  const call = (staticTypes, runTimeTypes, running = []) => ({
    operation,
    hierarchy,
    staticTypes,
    runTimeTypes,
    running,
  });
  const answer = ({ outcome }) => (outcome.kind === "method" ? outcome.method : outcome.kind);

  function outcomeFor(types) {
    if (mechanism === "virtual") {
      const failed = failedBinding(call(types, types));
      const onReceiver = (receiver) => [
        receiver,
        answer(select(call(types, types.with(0, receiver)))),
      ];
      return failed
        ? answer(failed)
        : Object.fromEntries(hierarchy.concreteClasses(types[0]).map(onReceiver));
    }
    const staticTypes = mechanism === "overload" ? types : types.map(() => "Object");
    if (mechanism !== "ordered") return answer(select(call(staticTypes, types)));
    const chain = [];
    for (let next; (next = answer(select(call(staticTypes, types, chain)))) !== "none";)
      chain.push(next);
    return chain.length > 0 ? chain : "none";
  }
  return Object.fromEntries(Object.keys(expected).map((key) => [key, outcomeFor(key.split(","))]));
}

/** One call node for each key. The key gives its wires' static types, or its items' classes. */
function playgroundFor(each, mechanism, expected) {
  const isStatic = mechanism === "overload" || mechanism === "virtual";
  const standIns = each.types.map(({ name }) => ({ name: `Some${name}`, parents: [name] }));
  const { hierarchy } = checkTypes(playground({ types: each.types }).types);
  const nodes = [];
  const wires = [];
  for (const [index, key] of (typeof expected === "string"
    ? []
    : Object.keys(expected)
  ).entries()) {
    const call = `call${index}`;
    for (const [position, type] of key.split(",").entries()) {
      const anyInstance = !isStatic || type === "Object" ? type : `Some${type}`;
      const receivers =
        mechanism === "virtual" && position === 0 ? hierarchy.concreteClasses(type) : [];
      const items = [...receivers, anyInstance].map(($type) => ({ $type }));
      nodes.push({
        id: `${call}_${position}`,
        kind: "source",
        type: isStatic ? type : "Object",
        items,
      });
      wires.push({ from: `${call}_${position}`, to: `${call}.${"abcd"[position]}` });
    }
    nodes.push(
      { id: call, kind: "call", operation: "pick", pairing: "all" },
      { id: `${call}_out`, kind: "monitor", label: key },
    );
    wires.push({ from: call, to: `${call}_out` }, { from: `${call}.failed`, to: `${call}_out` });
  }
  return playground({
    types: [...each.types, ...(isStatic ? standIns : [])],
    operations: [operationFor(each, mechanism)],
    nodes,
    wires,
  });
}

function fromRun({ problems, definitions }, lines, mechanism, expected) {
  const found = problems.find((problem) => problem.code in RECORDED_ERRORS);
  if (found) return RECORDED_ERRORS[found.code];
  const failure = (text) =>
    /^no.method/.test(text) ? "none" : text.startsWith("ambiguous") ? "ambiguous" : undefined;
  return Object.fromEntries(
    Object.keys(expected).map((key, index) => {
      const error = problems.find(
        (problem) => problem.node === `call${index}` && problem.severity === "error",
      );
      if (error) return [key, failure(error.code)];
      const printed = lines
        .filter((line) => line.startsWith(`${key}: `))
        .map((line) => line.slice(key.length + 2));
      if (mechanism !== "virtual")
        return [
          key,
          failure(printed[0]) ??
            (mechanism === "ordered" ? printed[0].split(" ").map(Number) : Number(printed[0])),
        ];
      const receivers = definitions.hierarchy
        .concreteClasses(key.split(",")[0])
        .filter((name) => !name.startsWith("Some"));
      return [key, Object.fromEntries(receivers.map((name, at) => [name, Number(printed[at])]))];
    }),
  );
}

test("the data holds all 9,192 outcomes", () => {
  const fields = [...new Set(Object.values(RECORDED))];
  expect(
    cases
      .flatMap((each) => fields.map((field) => count(each[field] ?? {})))
      .reduce((a, b) => a + b),
  ).toBe(9192);
});

describe.each(Object.entries(RECORDED))("%s agrees with the real compiler", (mechanism, field) => {
  const recorded = cases.filter((each) => each[field] !== undefined);

  test("in what the selector answers", () => {
    for (const each of recorded)
      expect(bySelector(each, mechanism, each[field]), each.name).toEqual(each[field]);
  });

  test("in what the generated program does, which passes strict tsc", async () => {
    const chosen = thinned(recorded, 4);
    const results = chosen.map((each) => compile(playgroundFor(each, mechanism, each[field])));
    const programs = results.map(({ program }) => program.text);
    const inNode = runAllInNode(programs);
    for (const [index, each] of chosen.entries()) {
      const result = results[index];
      const run = await runTraced(result);
      expect(run.failure, each.name).toBeUndefined();
      expect(fromRun(result, run.lines, mechanism, each[field]), each.name).toEqual(each[field]);
      expect(inNode[index], each.name).toEqual(run);
    }
    expect(shortest(typeErrors(programs))).toBeUndefined();
  });
});
