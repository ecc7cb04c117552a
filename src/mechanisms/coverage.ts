// What calls with given static types come to before the run: a compile error, or the kinds of call
// that the methods tell apart.
import { isJavaPrimitive, isNullable, nonNull } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error } from "../types/problem";
import type { Fix, Place, Problem } from "../types/problem";
import { explainOutcome, explainVerdict, nearestMisses } from "./explain";
import { mechanismOf } from "./index";
import { lowered, runTimeTypesFor } from "./lowered-operation";
import type { Call, Selection } from "./mechanism";
import type { Operation } from "./operation";
import { settlingFix } from "./settling-fix";

/** How many method checks can be made for an answer that is needed within a few milliseconds. */
export const SMALL_BUDGET = 20_000;

export function fixesFor(call: Call, selection: Selection): Fix[] {
  const fix = settlingFix(call, selection);
  return fix ? [fix] : [];
}

/**
 * The error that a compiler would give for this call, under a mechanism that decides before the
 * run. `isGuess` says that some static type was not known, so Java's verdict is not claimed.
 */
export function compileError(
  operation: Operation,
  hierarchy: Hierarchy,
  staticTypes: readonly TypeName[],
  place: Place,
  { isSuper, written, isGuess }: Pick<Call, "isSuper" | "written"> & { isGuess?: boolean } = {},
): Problem | undefined {
  // No run-time type is known yet. A blank one makes the sentences speak of static types.
  const runTimeTypes = staticTypes.map(() => "");
  const call = { operation, hierarchy, staticTypes, runTimeTypes, running: [], isSuper, written };
  const selection = mechanismOf(operation).failedBinding?.(call);
  if (!selection) return undefined;
  const isGap = selection.outcome.kind === "none";
  const reasons = isGap
    ? nearestMisses(selection).map(({ method }) => explainVerdict(call, selection, method))
    : [];
  // Java would go on to unbox a `number?`, so such a call might compile there.
  const isBoxed = staticTypes.some((type) => isNullable(type) && isJavaPrimitive(nonNull(type)));
  const rule = isGuess || (isGap && isBoxed) ? [] : ["Java's rule: this call does not compile."];
  const message = [explainOutcome(call, selection), ...reasons, ...rule].join(" ");
  const fixes = fixesFor({ ...call, runTimeTypes: staticTypes }, selection);
  if (isGap && !isSuper && !operation.javaMechanism)
    fixes.push({ kind: "use-mechanism", operation: operation.name, mechanism: "multimethod" });
  return error(isGap ? "no-method" : "ambiguous", message, place, fixes);
}

/** The run-time types of one argument, in groups whose members no method tells apart. */
export function alikeTypes(
  operation: Operation,
  hierarchy: Hierarchy,
  position: number,
  staticType: TypeName,
): TypeName[][] {
  const mechanism = mechanismOf(operation);
  const { methods } = lowered(operation, mechanism, hierarchy);
  const named = [...new Set(methods.map(({ on }) => on[position]!))];
  // An exact map tells a type from its subtypes, so the key tells "=" from "<".
  const relation = (type: TypeName, on: TypeName): string => {
    if (type === on) return "=";
    return hierarchy.isSubtype(type, on) ? "<" : "-";
  };
  const groups = new Map<string, TypeName[]>();
  for (const type of runTimeTypesFor(operation, hierarchy, staticType)) {
    const seen = mechanism.passesFor?.(operation, hierarchy, position, type) ?? type;
    const key = named.map((on) => relation(seen, on)).join("");
    groups.set(key, [...(groups.get(key) ?? []), type]);
  }
  return [...groups.values()];
}

/** Every way to take one entry from each list, first list outermost. */
export function* combinations<T>(
  lists: readonly (readonly T[])[],
  taken: T[] = [],
): Generator<T[]> {
  const list = lists[taken.length];
  if (!list) yield taken;
  else for (const entry of list) yield* combinations(lists, [...taken, entry]);
}

/** Run-time types for each kind of call that the methods tell apart. Undefined if too many. */
export function sampleCalls(
  operation: Operation,
  hierarchy: Hierarchy,
  staticTypes: readonly TypeName[],
): TypeName[][] | undefined {
  const samples = staticTypes.map((type, at) =>
    alikeTypes(operation, hierarchy, at, type).map(([first]) => first!),
  );
  const checks = samples.reduce(
    (product, { length }) => product * length,
    operation.methods.length,
  );
  return checks > SMALL_BUDGET ? undefined : [...combinations(samples)];
}

/**
 * The methods that a call with these static types may run first. Undefined if there are too many
 * calls to try.
 */
export function reachableMethods(
  operation: Operation,
  hierarchy: Hierarchy,
  staticTypes: readonly TypeName[],
): number[] | undefined {
  return sampleCalls(operation, hierarchy, staticTypes)?.flatMap((runTimeTypes) => {
    const call = { operation, hierarchy, staticTypes, runTimeTypes, running: [] };
    const { outcome } = mechanismOf(operation).select(call);
    return outcome.kind === "method" ? outcome.method : [];
  });
}
