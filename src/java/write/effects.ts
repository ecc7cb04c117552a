// Which code could show when it runs, by printing, changing something or throwing. Elsewhere the order of evaluation is free.
import { childrenOf, holds, withoutConversions } from "../check/terms";
import type { Action, Routine, Term } from "../check/terms";
import type { World } from "../check/world";
import { codeOf } from "../flow";
import { isAbstract, VOID } from "../model/types";
import type { MethodSymbol } from "../model/types";

type Part = Action | Term;

const CHANGING =
  /^(add|put|remove|retain|set|append|insert|delete|replace|reverse|push|pop|poll|offer|next|previous|compute|merge)/;

/** Methods go by name, so that overrides and lambdas are covered. */
function keyOf({ isConstructor, owner, name }: MethodSymbol): string {
  return isConstructor ? `new ${owner.binaryName}` : name;
}

function everyPartOf(part: Part): Part[] {
  const all = [part];
  for (const each of all)
    all.push(...(each.kind === "lambda" ? [each.routine.body] : []), ...childrenOf(each));
  return all;
}

export class Effects {
  private readonly loud = new Set<string>();

  constructor(world: World) {
    const bodies: [string, Part][] = [...world.routines].map(([method, { body }]) => [
      keyOf(method),
      body,
    ]);
    for (const [{ binaryName }, all] of world.initializers)
      for (const each of all) bodies.push([`new ${binaryName}`, codeOf(each)]);
    const lambdas = bodies
      .flatMap(([, body]) => everyPartOf(body))
      .filter((part) => part.kind === "lambda");
    const callers = new Map<string, string[]>();
    for (const [key, body] of [
      ...bodies,
      ...lambdas.map(({ method, routine }): [string, Routine["body"]] => [
        method.name,
        routine.body,
      ]),
    ]) {
      if (holds(body, (part) => this.isLoudItself(part, key.startsWith("new "))))
        this.loud.add(key);
      for (const part of everyPartOf(body))
        if ("args" in part)
          (
            callers.get(keyOf(part.method)) ??
            callers.set(keyOf(part.method), []).get(keyOf(part.method))!
          ).push(key);
    }
    for (const key of this.loud) for (const caller of callers.get(key) ?? []) this.loud.add(caller);
  }

  isLoud(methodName: string): boolean {
    return this.loud.has(methodName);
  }

  has(term: Term): boolean {
    return holds(
      term,
      (part) =>
        part.kind === "assign" ||
        this.isLoudItself(part, false) ||
        ("args" in part && this.loud.has(keyOf(part.method))),
    );
  }

  private isLoudItself(part: Part, isConstructing: boolean): boolean {
    if (part.kind === "assign")
      return (
        part.target.kind !== "local" &&
        !(isConstructing && part.target.kind === "field" && part.target.target?.kind === "this")
      );
    if (part.kind !== "call" || part.method.owner.file) return part.kind === "throw";
    const { name, owner, result } = part.method;
    const isCallback = owner.packageName === "java.util.function" && isAbstract(part.method);
    return (
      !isCallback &&
      (owner.name === "PrintStream" ||
        result === VOID ||
        (owner.name !== "String" && CHANGING.test(name)))
    );
  }
}

export function mayBeNull(given: Term, world: World, depth = 0): boolean {
  const term = withoutConversions(given);
  const from = (value: Term | undefined): boolean =>
    !value || depth > 8 || mayBeNull(value, world, depth + 1);
  if (term.kind === "local")
    return term.variable.isReassigned === true || from(term.variable.initial);
  if (term.kind === "field")
    return (
      term.field.owner.file !== undefined &&
      (!term.field.modifiers.has("final") || from(world.fieldValues.get(term.field)))
    );
  if (term.kind === "call")
    return (
      !/^(String|StringBuilder|Optional|Arrays)$/.test(term.method.owner.name) ||
      term.method.result.kind === "variable"
    );
  if (term.constant !== undefined || term.type.kind === "primitive") return false;
  return !["this", "new", "concat", "items", "new-array", "lambda", "class-literal"].includes(
    term.kind,
  );
}
