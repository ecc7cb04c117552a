// Helpers for generated programs: choosing among methods while the program runs.
import { ambiguous, noMethod } from "./errors";
import { classOf, lineage, nameOf, superclassOf } from "./run-time-types";
import type { ClassOf, Type } from "./run-time-types";

/** The values that a run-time type stands for. */
export type Instance<T, Declared> = T extends StringConstructor
  ? string
  : T extends NumberConstructor
    ? number
    : T extends BooleanConstructor
      ? boolean
      : T extends ArrayConstructor
        ? Extract<Declared, unknown[]> extends never
          ? unknown[]
          : Declared
        : T extends ObjectConstructor
          ? unknown
          : T extends { prototype: infer I }
            ? I
            : never;

/** A method's body: its arguments narrowed to the types in `On`, then `next`. */
export type MethodBody<On extends Type[], Args extends unknown[], Result> = (
  ...args: [...{ [I in keyof On]: Instance<On[I], Args[I & keyof Args]> }, next: (...args: Args | []) => Result]
) => Result;

export type Handler<Result> = (...args: unknown[]) => Result;

export interface Method<Result> {
  on: Type[];
  body: Handler<Result>;
}

export interface GenericFunction<Args extends unknown[], Result> {
  (...args: Args): Result;
  when<On extends Type[]>(on: [...On], body: MethodBody<On, Args, Result>): GenericFunction<Args, Result>;
}

export function allSubtypes(types: Type[], of: Type[]): boolean {
  return of.every((type, i) => lineage(types[i]!).includes(type));
}

/** Runs the applicable method that is at least as specific as every other, in every position. */
export function fullMultimethod<Args extends unknown[], Result>(name: string): GenericFunction<Args, Result> {
  return dispatcher<Args, Result>(name, (methods, args) => {
    const best = methods.filter((one) => !methods.some((other) => other !== one && allSubtypes(other.on, one.on)));
    if (best.length === 1) return best[0]!;
    return ambiguous(name, args, best.map(({ on }) => `(${on.map(nameOf).join(", ")})`).join(" and "));
  });
}

/** Runs the applicable method that comes first by class precedence, comparing arguments from the left. */
export function genericFunction<Args extends unknown[], Result>(
  name: string,
  precedence: Map<Type, Type[]>,
): GenericFunction<Args, Result> {
  const listFor = (type: Type): Type[] => precedence.get(type) ?? [type, ...superclassOf(type).flatMap(listFor)];
  return dispatcher<Args, Result>(name, (methods, args) => {
    const lists = args.map((arg) => [...listFor(classOf(arg)), Object]);
    const gaps = (a: Type[], b: Type[]): number[] => lists.map((list, i) => list.indexOf(a[i]!) - list.indexOf(b[i]!));
    return methods.reduce((best, other) => ((gaps(other.on, best.on).find(Boolean) ?? 0) < 0 ? other : best));
  });
}

/** A cache with a level for each argument's class. The last level has the method to run. */
export interface Choice<Result> {
  byClass: Map<Type, Choice<Result>>;
  run?: Handler<Result>;
}

/** A function with methods. `choose` picks among those that apply, once for each combination of classes. */
export function dispatcher<Args extends unknown[], Result>(
  name: string,
  choose: (applicable: Method<Result>[], args: unknown[]) => Method<Result>,
): GenericFunction<Args, Result> {
  const methods: Method<Result>[] = [];
  const choices: Choice<Result> = { byClass: new Map() };
  let arity = 0;

  function handler(applicable: Method<Result>[], args: unknown[]): Handler<Result> {
    const method = applicable.length > 0 ? choose(applicable, args) : noMethod(name, args);
    if (method.body.length <= arity) return method.body;
    const others = applicable.filter((other) => other !== method);
    let next: Handler<Result> | undefined;
    return (...given) => {
      const own = given.slice(0, arity);
      const goOn: Handler<Result> = (...passed) => (next ??= handler(others, args))(...(passed.length ? passed : own));
      return method.body(...own, goOn);
    };
  }

  function call(...args: unknown[]): Result {
    let choice = choices;
    for (let i = 0; i < arity; i++) {
      const type = classOf(args[i]);
      let found = choice.byClass.get(type);
      if (!found) choice.byClass.set(type, (found = { byClass: new Map() }));
      choice = found;
    }
    choice.run ??= handler(
      methods.filter(({ on }) => allSubtypes(args.map(classOf), on)),
      args.slice(0, arity || undefined),
    );
    return choice.run(...args);
  }

  /** Nearly every call has one or two arguments, of classes that were seen before. */
  function quickCall(...args: unknown[]): Result {
    const first = choices.byClass.get(classOf(args[0]));
    const run = (arity === 2 ? first?.byClass.get(classOf(args[1])) : first)?.run;
    return run ? run(args[0], args[1]) : call(...args);
  }

  const self: GenericFunction<Args, Result> = Object.assign(quickCall, {
    when(on: Type[], body: unknown): GenericFunction<Args, Result> {
      methods.push({ on, body: body as Handler<Result> });
      arity = on.length;
      choices.byClass.clear();
      return self;
    },
  });
  return self;
}

export interface ClassMap<Args extends unknown[], Result> {
  set<On extends Type[]>(on: [...On], body: MethodBody<On, Args, Result>): void;
  get(on: Type[]): Handler<Result> | undefined;
}

/** A map whose key is a list of classes. It knows nothing of inheritance. */
export function classMap<Args extends unknown[], Result>(): ClassMap<Args, Result> {
  const root: Choice<Result> = { byClass: new Map() };
  return {
    set(on: Type[], body: unknown): void {
      let entry = root;
      for (const type of on) {
        if (!entry.byClass.has(type)) entry.byClass.set(type, { byClass: new Map() });
        entry = entry.byClass.get(type)!;
      }
      entry.run = body as Handler<Result>;
    },
    get: (on) => on.reduce<Choice<Result> | undefined>((entry, type) => entry?.byClass.get(type), root)?.run,
  };
}

/** A method of any parameter types. */
export type SomeMethod<Result> = (...args: never[]) => Result;

/** Runs the first method, whose `next` runs the second, and so on. */
export function runInTurn<Result>(name: string, [first, ...rest]: SomeMethod<Result>[], args: unknown[]): Result {
  if (!first) return noMethod(name, args);
  const next: Handler<Result> = (...passed) => runInTurn(name, rest, passed.length ? passed : args);
  return (first as Handler<Result>)(...args, next);
}

/** Object, typed as T. A nullable parameter dispatches on it, since null's run-time type is Object. */
export function anyOf<T>(): ClassOf<T> {
  return Object as Type as ClassOf<T>;
}

/** `value?.use()`, for a function that is not a member. */
export function ifPresent<T, Result>(value: T, use: (value: NonNullable<T>) => Result): Result | undefined {
  return value === null || value === undefined ? undefined : use(value);
}
