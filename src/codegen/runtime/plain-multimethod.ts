// Helpers for generated programs: multiple dispatch on classes alone. `./methods` adds interfaces, tokens and `next`.
// This repeats part of `dispatcher` on purpose, so that a simple program gets one short helper that stands alone.
import { ambiguous, noMethod } from "./errors";
import type { Choice, Handler, Method } from "./methods";
import { classOf, nameOf } from "./run-time-types";
import type { Type } from "./run-time-types";

/** A string for String, a Circle for Circle, anything for Object. */
export type ValueOf<T> = T extends ObjectConstructor
  ? unknown
  : T extends (value: never) => infer Value
    ? Value
    : T extends { prototype: infer Value }
      ? Value
      : never;

export interface Multimethod<Args extends unknown[], Result> {
  (...args: Args): Result;
  when<On extends Type[]>(on: [...On], body: (...args: { [I in keyof On]: ValueOf<On[I]> }) => Result): this;
}

export function isSubclass(type: Type | null, of: Type): boolean {
  return type === of || of === Object || (type !== null && isSubclass(Object.getPrototypeOf(type), of));
}

/** Runs the applicable method that is at least as specific as every other, in every position. */
export function multimethod<Args extends unknown[], Result>(name: string): Multimethod<Args, Result> {
  const methods: Method<Result>[] = [];
  const applies = (types: Type[], { on }: Method<Result>): boolean =>
    on.every((type, i) => isSubclass(types[i]!, type));

  function choose(args: unknown[]): Handler<Result> {
    const applicable = methods.filter((method) => applies(args.map(classOf), method));
    const best = applicable.filter((one) => !applicable.some((other) => other !== one && applies(other.on, one)));
    if (best.length === 0) return noMethod(name, args);
    if (best.length === 1) return best[0]!.body;
    return ambiguous(name, args, best.map(({ on }) => `(${on.map(nameOf).join(", ")})`).join(" and "));
  }

  // The choice is made once for each combination of classes.
  const choices: Choice<Result> = { byClass: new Map() };
  let arity = 0;
  function call(...args: unknown[]): Result {
    let choice = choices;
    for (let i = 0; i < arity; i++) {
      const type = classOf(args[i]);
      choice = choice.byClass.get(type) ?? choice.byClass.set(type, { byClass: new Map() }).get(type)!;
    }
    return (choice.run ??= choose(args.slice(0, arity || undefined)))(...args);
  }

  /** Nearly every call has one or two arguments, of classes that were seen before. */
  function quickCall(...args: unknown[]): Result {
    const first = choices.byClass.get(classOf(args[0]));
    const run = (arity === 2 ? first?.byClass.get(classOf(args[1])) : first)?.run;
    return run ? run(args[0], args[1]) : call(...args);
  }

  return Object.assign(quickCall, {
    when(this: Multimethod<Args, Result>, on: Type[], body: unknown): Multimethod<Args, Result> {
      methods.push({ on, body: body as Handler<Result> });
      arity = on.length;
      choices.byClass.clear();
      return this;
    },
  });
}
