// Java's library for generated programs: what a call would run if Java chose methods by another mechanism.
import { classNameOf, isSubtypeOf, JavaObject, parentsOf, supertypesOf, typeOf } from "./declared-types";
import type { JavaType } from "./declared-types";

/** Gives the methods that win for arguments of the `given` classes. A method is the list of classes that it takes. */
export type Rule = (methods: JavaType[][], given: JavaType[]) => JavaType[][];

/** Whether a method that takes the classes `on` applies to arguments of the `given` classes. */
export function covers(on: JavaType[], given: JavaType[]): boolean {
  return on.every((type, at) => isSubtypeOf(given[at]!, type));
}

export function mostSpecific(methods: JavaType[][], given: JavaType[]): JavaType[][] {
  const fitting = methods.filter((on) => covers(on, given));
  return fitting.filter((on) => !fitting.some((other) => other !== on && covers(on, other)));
}

export function firstToFit(methods: JavaType[][], given: JavaType[]): JavaType[][] {
  return methods.filter((on) => covers(on, given)).slice(0, 1);
}

export function exactFit(methods: JavaType[][], given: JavaType[]): JavaType[][] {
  return methods.filter((on) => covers(on, given) && covers(given, on));
}

/** The method that `climb` reaches first from the first argument's class. Later arguments break ties. */
export function nearestBy(
  climb: (type: JavaType) => JavaType[],
  methods: JavaType[][],
  given: JavaType[],
): JavaType[][] {
  const distance = (on: JavaType[], at: number): number => [...climb(given[at]!), on[at]!].indexOf(on[at]!);
  const nearer = (a: JavaType[], b: JavaType[]): number =>
    given.map((_, at) => distance(a, at) - distance(b, at)).find(Boolean) ?? 0;
  return methods
    .filter((on) => covers(on, given))
    .sort(nearer)
    .slice(0, 1);
}

/** Climbs through the superclasses first, and then the interfaces. */
export function nearestOnClimb(methods: JavaType[][], given: JavaType[]): JavaType[][] {
  const climb = (type: JavaType): JavaType[] =>
    supertypesOf(type).sort((a, b) => Number(a.isInterface ?? false) - Number(b.isInterface ?? false));
  return nearestBy((type) => [...climb(type), JavaObject], methods, given);
}

/** Climbs a class precedence list, in which a class precedes its parents, and each parent the next. */
export function nearestInPrecedence(methods: JavaType[][], given: JavaType[]): JavaType[][] {
  const direct = (type: JavaType): JavaType[] =>
    parentsOf(type).filter((parent, _, all) => !all.some((other) => other !== parent && isSubtypeOf(other, parent)));
  const precedence = (type: JavaType): JavaType[] => {
    const order = [type];
    const chains = supertypesOf(type).map((each) => [each, ...direct(each)]);
    const isFree = (each: JavaType): boolean =>
      !order.includes(each) &&
      chains.every((chain) => chain.indexOf(each) < 1 || order.includes(chain[chain.indexOf(each) - 1]!));
    for (let next; (next = order.toReversed().flatMap(direct).find(isFree));) order.push(next);
    return [...order, JavaObject];
  };
  return nearestBy(precedence, methods, given);
}

/** Runs the one method that the rule picks for the arguments' classes. A null counts as an Object. */
export function dispatchBy<R>(
  rule: Rule,
  name: string,
  args: unknown[],
  methods: [on: JavaType[], run: () => unknown][],
): R {
  const winners = rule(
    methods.map(([on]) => on),
    args.map((arg) => (arg === null ? JavaObject : typeOf(arg))),
  );
  if (winners.length === 1) return methods.find(([on]) => on === winners[0])![1]() as R;
  const names = args.map((arg) => (arg === null ? "null" : classNameOf(arg).replace(/.*[.$](?=\D)/, "")));
  const call = `${name}(${names.join(", ")})`;
  throw new Error(
    winners.length === 0
      ? `There is no method for ${call}.`
      : `${call} is ambiguous: no method is the most specific in every position.`,
  );
}
