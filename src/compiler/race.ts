// One operation under every mechanism, cut down to its dispatch code so that it can be timed
// outside the sandbox. Of all that a user wrote, only checked names go in: no body, field, value or
// title.
import { compile } from ".";
import { emptyPlayground } from "../document/schema";
import type { Playground } from "../document/schema";
import { MECHANISM_NAMES, mechanismOf } from "../mechanisms";
import { combinations } from "../mechanisms/coverage";
import { runTimeTypesFor } from "../mechanisms/lowered-operation";
import type { Outcome } from "../mechanisms/mechanism";
import { callLabel, paramNames } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import { OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { firstFree } from "../types/identifiers";
import { isError } from "../types/problem";
import type { Value } from "../types/type-schemas";
import { sampleValue } from "../types/values";

export interface Runner {
  mechanism: string;
  /**
   * A function's body. It fills the parameter `$values` with the arguments, and returns the
   * operation, in which each method returns its own index.
   */
  source: string;
  /** The method that each call should reach. */
  chosen: number[];
}

export interface Race {
  /** The arguments of each call, as indexes into `$values`. */
  calls: number[][];
  runners: Runner[];
  absent: { mechanism: string; reason: string }[];
}

const MOST_CALLS = 256;
const MOST_TRIED = 4 * MOST_CALLS;

function outcomeOf(
  operation: Operation,
  hierarchy: Hierarchy,
  staticTypes: readonly TypeName[],
  runTimeTypes: TypeName[],
): Outcome {
  const call = { operation, hierarchy, staticTypes, runTimeTypes, running: [] };
  return mechanismOf(operation).select(call).outcome;
}

/** Combinations of run-time types that reach a method under the operation's own mechanism. */
function workingCalls(
  operation: Operation,
  hierarchy: Hierarchy,
  staticTypes: readonly TypeName[],
): TypeName[][] {
  const possible = staticTypes.map((type) => runTimeTypesFor(operation, hierarchy, type));
  const calls: TypeName[][] = [];
  let tried = 0;
  for (const types of combinations(possible)) {
    if (outcomeOf(operation, hierarchy, staticTypes, types).kind === "method") calls.push(types);
    if (calls.length === MOST_CALLS || ++tried === MOST_TRIED) break;
  }
  return calls;
}

export function planRace(
  operation: Operation,
  hierarchy: Hierarchy,
  staticTypes: readonly TypeName[],
): Race {
  const calls = workingCalls(operation, hierarchy, staticTypes);
  const classes = [...new Set(calls.flat())];
  const values = classes.map((type): Value =>
    hierarchy.get(type) ? { $type: type } : (sampleValue(type, hierarchy) ?? null),
  );
  const race: Race = {
    calls: calls.map((types) => types.map((type) => classes.indexOf(type))),
    runners: [],
    absent: [],
  };
  if (calls.length === 0) return race;

  const isTaken = (name: string): boolean =>
    [operation.name, ...paramNames(operation)].includes(name) || hierarchy.get(name) !== undefined;
  const lap = firstFree("lap", isTaken);
  for (const mechanism of MECHANISM_NAMES) {
    const variant = { ...operation, mechanism };
    const { problems, program } = compile(
      racePlayground(variant, hierarchy, staticTypes, values, lap),
    );
    const error = problems.find(isError);
    const outcomes = error
      ? []
      : calls.map((types) => outcomeOf(variant, hierarchy, staticTypes, types));
    const failing = calls[outcomes.findIndex(({ kind }) => kind !== "method")];
    if (error || failing) {
      race.absent.push({
        mechanism,
        reason: error?.message ?? `It fails on ${callLabel(operation, failing!)}.`,
      });
      continue;
    }
    race.runners.push({
      mechanism,
      source: `${program.text.replace(/^export /gm, "")}\nreturn ${lap};`,
      chosen: outcomes.flatMap((outcome) => (outcome.kind === "method" ? outcome.method : [])),
    });
  }
  return race;
}

/** The operation `lap` calls the raced one from a body, so the call is in its mechanism's idiom. */
function racePlayground(
  operation: Operation,
  hierarchy: Hierarchy,
  staticTypes: readonly TypeName[],
  values: Value[],
  lap: string,
): Playground {
  const names = paramNames(operation);
  return {
    ...emptyPlayground(""),
    types: hierarchy.types.map(({ name, kind, params, parents, locked }) => ({
      name,
      kind,
      params,
      parents,
      locked,
      fields: [],
    })),
    operations: [
      {
        ...operation,
        returns: "number",
        methods: operation.methods.map(({ on }, index) => ({ on, body: `return ${index};` })),
      },
      {
        name: lap,
        params: names.map((name, at) => ({ name, type: staticTypes[at]! })),
        returns: "number",
        mechanism: "instanceof",
        methods: [{ on: [...staticTypes], body: `return ${operation.name}(${names.join(", ")});` }],
      },
    ],
    nodes: [
      { id: "values", kind: "source", type: OBJECT, items: values },
      { id: "keep", kind: "map", returns: "number", body: "return $values.push(item);" },
    ],
    wires: [{ from: "values", to: "keep" }],
  };
}
