// The steps that selections share: keep what applies, then pick among what is left.
import {
  ANY_LIST,
  isJavaPrimitive,
  isList,
  isNullable,
  nonNull,
  NULL,
  OBJECT,
} from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { Call, Outcome, Selection, Verdict } from "./mechanism";
import { onOf } from "./operation";
import type { Operation } from "./operation";

/** What counts as a subtype. */
type Subtyping = Pick<Hierarchy, "isSubtype" | "allSubtypes">;

/** Subtyping as javac goes by it, where any reference may be null. */
export function javaFit(hierarchy: Hierarchy): Subtyping {
  return {
    isSubtype: (given, wanted) => hierarchy.fits(given, wanted),
    allSubtypes: (given, wanted) => wanted.every((type, at) => hierarchy.fits(given[at]!, type)),
  };
}

/** The positions at which `types` are not subtypes of `on`. */
export function misfits(
  types: readonly TypeName[],
  on: readonly TypeName[],
  hierarchy: Subtyping,
): number[] {
  const positions: number[] = [];
  for (let at = 0; at < on.length; at++)
    if (!hierarchy.isSubtype(types[at]!, on[at]!)) positions.push(at);
  return positions;
}

/** The methods that fit at every position, in listed order, and a verdict on each of the others. */
export function applicableMethods(
  call: Call,
  misfitsOf: (on: readonly TypeName[]) => number[],
): { applicable: number[]; verdicts: Verdict[] } {
  const applicable: number[] = [];
  const verdicts = call.operation.methods.map(({ on }, method): Verdict => {
    if (call.running.includes(method)) return { kind: "running" };
    const positions = misfitsOf(on);
    if (positions.length > 0) return { kind: "no-fit", positions };
    applicable.push(method);
    return { kind: "chosen" };
  });
  return { applicable, verdicts };
}

/** The entries whose signature no other entry's is strictly below, in their given order. */
export function minimalBy<T>(
  entries: readonly T[],
  on: (entry: T) => readonly TypeName[],
  hierarchy: Subtyping,
): T[] {
  const beats = (a: T, b: T): boolean =>
    hierarchy.allSubtypes(on(a), on(b)) && !hierarchy.allSubtypes(on(b), on(a));
  let best: T[] = [];
  for (const entry of entries) {
    if (!best.some((other) => beats(other, entry)))
      best = [...best.filter((other) => !beats(entry, other)), entry];
  }
  return best;
}

/** Whether Java would have to box one of the arguments to pass it. */
export function boxes(given: readonly TypeName[], on: readonly TypeName[]): boolean {
  return given.some((type, at) => isJavaPrimitive(type) && on[at] !== type);
}

/**
 * The most specific of the overloads that accept `given`. As in Java, those that need no boxing
 * settle a tie.
 */
export function bestOverloads<T>(
  applicable: readonly T[],
  on: (entry: T) => readonly TypeName[],
  given: readonly TypeName[],
  hierarchy: Hierarchy,
): T[] {
  const best = minimalBy(applicable, on, javaFit(hierarchy));
  const direct = best.filter((entry) => !boxes(given, on(entry)));
  return direct.length > 0 ? direct : best;
}

export function outcomeAmong(best: readonly number[]): Outcome {
  if (best.length > 1) return { kind: "ambiguous", rivals: [...best] };
  return best[0] === undefined ? { kind: "none" } : { kind: "method", method: best[0] };
}

export function mostSpecific(
  applicable: readonly number[],
  operation: Operation,
  hierarchy: Hierarchy,
): number[] {
  return minimalBy(applicable, (method) => onOf(operation, method), hierarchy);
}

export function selectMostSpecific(call: Call, seen: readonly TypeName[]): Selection {
  const { operation, hierarchy } = call;
  const { applicable, verdicts } = applicableMethods(call, (on) => misfits(seen, on, hierarchy));
  const best = mostSpecific(applicable, operation, hierarchy);
  for (const method of applicable) {
    const to = best.find((other) =>
      hierarchy.allSubtypes(onOf(operation, other), onOf(operation, method)),
    )!;
    if (!best.includes(method)) verdicts[method] = { kind: "less-specific", to };
    else if (best.length > 1) verdicts[method] = { kind: "tied" };
  }
  return { outcome: outcomeAmong(best), verdicts, seen };
}

/**
 * Picks the applicable method whose types come first in each argument's `order`, comparing the
 * arguments from the left.
 */
export function selectNearest(
  call: Call,
  order: (type: TypeName) => readonly TypeName[],
): Selection {
  const seen = seenAtRunTime(call);
  const { applicable, verdicts } = applicableMethods(call, (on) =>
    misfits(seen, on, call.hierarchy),
  );
  const orders = seen.map(order);
  const rank = (method: number, position: number): number => {
    const type = onOf(call.operation, method)[position]!;
    return orders[position]!.indexOf(isNullable(type) ? OBJECT : type);
  };
  const firstDifference = (a: number, b: number): number =>
    seen.findIndex((_, at) => rank(a, at) !== rank(b, at));
  let winner = applicable[0];
  for (const method of applicable) {
    const position = firstDifference(method, winner!);
    if (position >= 0 && rank(method, position) < rank(winner!, position)) winner = method;
  }
  for (const method of applicable) {
    if (method !== winner)
      verdicts[method] = {
        kind: "farther",
        to: winner!,
        position: firstDifference(method, winner!),
      };
  }
  return { outcome: outcomeAmong(winner === undefined ? [] : [winner]), verdicts, seen };
}

/**
 * The type that any list passes for at a position. A list does not carry its element type, so only
 * the parameter's declaration tells it.
 */
export function listTypeAt(operation: Operation, position: number): TypeName {
  const declared = nonNull(operation.params[position]!.type);
  return isList(declared) ? declared : ANY_LIST;
}

/**
 * The run-time types as a mechanism sees them. Null counts as an Object, except at a position where
 * some method takes a `T?`.
 */
export function seenAtRunTime({ operation, runTimeTypes }: Call): TypeName[] {
  return runTimeTypes.map((type, position) => {
    if (type === NULL)
      return operation.methods.some(({ on }) => isNullable(on[position]!)) ? NULL : OBJECT;
    return isList(type) ? listTypeAt(operation, position) : type;
  });
}
