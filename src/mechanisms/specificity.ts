// The steps that selections share: keep what applies, then pick among what is left.
import { ANY_LIST, isList } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { Call, Obstacle, Outcome, Selection, Verdict } from "./mechanism";
import { onOf } from "./operation";
import type { Operation } from "./operation";

/** The positions at which `types` are not subtypes of `on`. */
export function misfits(types: readonly TypeName[], on: readonly TypeName[], hierarchy: Hierarchy): number[] {
  const positions: number[] = [];
  for (let at = 0; at < on.length; at++) if (!hierarchy.isSubtype(types[at]!, on[at]!)) positions.push(at);
  return positions;
}

/** The methods that apply to `seen`, in listed order, and a verdict on each of the others. */
export function sift(call: Call, seen: readonly TypeName[]): { applicable: number[]; verdicts: Verdict[] } {
  const applicable: number[] = [];
  const verdicts = call.operation.methods.map(({ on }, method): Verdict => {
    if (call.running.includes(method)) return { kind: "running" };
    const positions = misfits(seen, on, call.hierarchy);
    if (positions.length > 0) return { kind: "no-fit", positions };
    applicable.push(method);
    return { kind: "chosen" };
  });
  return { applicable, verdicts };
}

/** The entries whose signature no other entry's is strictly below, in their given order. */
export function unbeaten<T>(entries: readonly T[], on: (entry: T) => readonly TypeName[], hierarchy: Hierarchy): T[] {
  const beats = (a: T, b: T): boolean => hierarchy.allSubtypes(on(a), on(b)) && !hierarchy.allSubtypes(on(b), on(a));
  let best: T[] = [];
  for (const entry of entries) {
    if (!best.some((other) => beats(other, entry))) best = [...best.filter((other) => !beats(entry, other)), entry];
  }
  return best;
}

export function outcomeAmong(best: readonly number[]): Outcome {
  if (best.length > 1) return { kind: "ambiguous", rivals: [...best] };
  return best[0] === undefined ? { kind: "none" } : { kind: "method", method: best[0] };
}

export function mostSpecific(applicable: readonly number[], operation: Operation, hierarchy: Hierarchy): number[] {
  return unbeaten(applicable, (method) => onOf(operation, method), hierarchy);
}

export function selectMostSpecific(call: Call, seen: readonly TypeName[]): Selection {
  const { operation, hierarchy } = call;
  const { applicable, verdicts } = sift(call, seen);
  const best = mostSpecific(applicable, operation, hierarchy);
  for (const method of applicable) {
    const to = best.find((other) => hierarchy.allSubtypes(onOf(operation, other), onOf(operation, method)))!;
    if (!best.includes(method)) verdicts[method] = { kind: "less-specific", to };
    else if (best.length > 1) verdicts[method] = { kind: "tied" };
  }
  return { outcome: outcomeAmong(best), verdicts, seen };
}

/** Picks the applicable method whose types come first in each argument's `order`, comparing from the left. */
export function selectNearest(call: Call, order: (type: TypeName) => readonly TypeName[]): Selection {
  const seen = seenAtRunTime(call);
  const { applicable, verdicts } = sift(call, seen);
  const orders = seen.map(order);
  const rank = (method: number, position: number): number =>
    orders[position]!.indexOf(onOf(call.operation, method)[position]!);
  const firstDifference = (a: number, b: number): number => seen.findIndex((_, at) => rank(a, at) !== rank(b, at));
  let winner = applicable[0];
  for (const method of applicable) {
    const position = firstDifference(method, winner!);
    if (position >= 0 && rank(method, position) < rank(winner!, position)) winner = method;
  }
  for (const method of applicable) {
    if (method !== winner)
      verdicts[method] = { kind: "farther", to: winner!, position: firstDifference(method, winner!) };
  }
  return { outcome: outcomeAmong(winner === undefined ? [] : [winner]), verdicts, seen };
}

/** A list does not carry its element type, so all that is known of one is what its parameter declares. */
function listTypeAt(operation: Operation, position: number): TypeName {
  const declared = operation.params[position]!.type;
  return isList(declared) ? declared : ANY_LIST;
}

export function seenAtRunTime({ operation, runTimeTypes }: Call): TypeName[] {
  return runTimeTypes.map((type, position) => (isList(type) ? listTypeAt(operation, position) : type));
}

/** The obstacle that every run-time mechanism shares. */
export function listObstacle(operation: Operation): Obstacle | undefined {
  for (const { on } of operation.methods) {
    const position = on.findIndex((type, at) => isList(type) && type !== listTypeAt(operation, at));
    if (position < 0) continue;
    const instead = listTypeAt(operation, position);
    return {
      reason: `a list does not carry its element type at run time, so ${on[position]} cannot be told from ${instead}`,
    };
  }
  return undefined;
}
