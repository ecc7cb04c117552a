// Infers the type arguments of one expression's generic calls together, and checks its lambdas once
// their parameters are known.
import { libraryType } from "../library/library-classes";
import { leastUpperBound } from "../model/least-upper-bound";
import { erased, settled, substituted, typesIn } from "../model/substitution";
import { addBound, greatestLowerBound, isSubtype } from "../model/java-subtyping";
import { intersectionOf } from "../model/java-types";
import type { JavaType, TypeVariable, Unknown } from "../model/java-types";
import { refuseUnsupported } from "../refusal";

export function unknownsIn(...types: readonly JavaType[]): Unknown[] {
  return types.flatMap(typesIn).filter((type) => type.kind === "unknown");
}

export function freshUnknowns(
  variables: readonly TypeVariable[],
  bounds: readonly JavaType[],
  trail: JavaType[][],
): Unknown[] {
  const all = variables.map((variable): Unknown => ({
    kind: "unknown",
    variable,
    lower: [],
    upper: [],
    equal: [],
    trail,
  }));
  // Asking whether an unknown is a subtype gives it that upper bound.
  for (const [at, unknown] of all.entries()) {
    const bound = substituted(bounds[at]!, variables, all);
    for (const part of bound.kind === "intersection" ? bound.parts : [bound])
      isSubtype(unknown, part);
  }
  return all;
}

/** Runs a test, and takes back the bounds that it added to any unknown. */
export function tentatively<T>(trail: JavaType[][], test: () => T): T {
  const { length } = trail;
  try {
    return test();
  } finally {
    while (trail.length > length) trail.pop()!.pop();
  }
}

/** The bounds that mention no unsolved unknown. */
function proper(bounds: readonly JavaType[]): JavaType[] {
  return bounds.filter((bound) => unknownsIn(bound).length === 0).map(settled);
}

/** What is known of an unknown, from the surest basis for its value to the least sure. */
const READINESS = { exact: 0, lowerBound: 1, upperBound: 2, unbounded: 3, waitsForOthers: 4 };

function readiness({ equal, lower, upper }: Unknown): number {
  if (proper(equal).length > 0) return READINESS.exact;
  if (proper(lower).length > 0) return READINESS.lowerBound;
  if ([...equal, ...lower].some((bound) => bound.kind !== "unknown"))
    return READINESS.waitsForOthers;
  return proper(upper).length > 0 ? READINESS.upperBound : READINESS.unbounded;
}

function bestValue({ equal, lower, upper, isThrown }: Unknown): JavaType {
  const [exact] = proper(equal);
  if (exact) return exact;
  if (proper(lower).length > 0) return leastUpperBound(proper(lower));
  const unchecked = libraryType("RuntimeException");
  if (isThrown && proper(upper).every((bound) => isSubtype(unchecked, bound))) return unchecked;
  const bounds = upper.flatMap((bound) =>
    bound.kind === "unknown" && !bound.value ? [] : (proper([bound])[0] ?? erased(bound)),
  );
  return intersectionOf(greatestLowerBound(bounds));
}

/** Gives these a value each, and before them any unknown that they depend on. */
function solve(wanted: readonly Unknown[], at: number): void {
  while (wanted.some(({ value }) => !value)) {
    const group = new Set(wanted.filter(({ value }) => !value));
    for (const { lower, upper, equal } of group)
      for (const other of unknownsIn(...lower, ...upper, ...equal)) group.add(other);
    const next = [...group].reduce((best, each) =>
      readiness(each) < readiness(best) ? each : best,
    );
    const value = bestValue(next);
    if (!addBound(next, "equal", value))
      refuseUnsupported(`A call for which our inference cannot settle ${next.variable.name}`, at);
    next.value = value;
  }
}

/** A lambda's body, which waits until the types of its parameters are known. */
interface Deferred {
  /** What must be known before it can be checked. */
  inputs(): Unknown[];
  check(): void;
}

/** What is left to do for one expression: unknowns to solve, and lambdas to check. */
export class Inference {
  readonly unknowns: Unknown[] = [];
  readonly deferred: Deferred[] = [];
  /** These run once every unknown has its value. */
  readonly afterwards: (() => void)[] = [];

  static run<T>(at: number, begin: (inference: Inference) => T): T {
    const inference = new Inference();
    const result = begin(inference);
    inference.finish(at);
    return result;
  }

  /** Takes over what a call among the arguments has left open. */
  adopt(inner: Inference): void {
    this.unknowns.push(...inner.unknowns);
    this.deferred.push(...inner.deferred);
    this.afterwards.push(...inner.afterwards);
  }

  finish(at: number): void {
    const { deferred } = this;
    while (deferred.length > 0) {
      const ready = deferred.findIndex((each) =>
        each.inputs().every((unknown) => readiness(unknown) <= READINESS.lowerBound),
      );
      // If none is ready, the first goes ahead with what is known.
      const next = deferred.splice(Math.max(ready, 0), 1)[0]!;
      for (let inputs = next.inputs(); inputs.length > 0; inputs = next.inputs()) solve(inputs, at);
      next.check();
    }
    for (const unknown of this.unknowns) solve([unknown], at);
    for (const finishing of this.afterwards) finishing();
  }
}
