// Which code has side effects: it prints, changes something or throws. Only around such code must
// the TypeScript keep Java's order of evaluation.
import { childrenOf, codeOf, somePart, withoutConversions } from "../check/terms";
import type { Action, Term } from "../check/terms";
import type { CheckedProgram } from "../check/checked-program";
import { isAbstract, VOID } from "../model/java-types";
import type { MethodSymbol } from "../model/java-types";

type Part = Action | Term;

/** A method of the library whose name starts like this changes its receiver. */
const CHANGING =
  /^(add|put|remove|retain|set|append|insert|delete|replace|reverse|push|pop|poll|offer|next|previous|compute|merge)/;

/** All methods of one name share a key, so that a call covers overrides and lambdas too. */
function keyOf({ isConstructor, owner, name }: MethodSymbol): string {
  return isConstructor ? `new ${owner.binaryName}` : name;
}

/** The part and all that is inside it, the bodies of lambdas included. */
function everyPartOf(part: Part): Part[] {
  const all = [part];
  for (const each of all)
    all.push(...(each.kind === "lambda" ? [each.routine.body] : []), ...childrenOf(each));
  return all;
}

/** Every method, constructor, initializer and lambda, each with its key. */
function bodiesOf(program: CheckedProgram): [key: string, body: Part][] {
  const bodies = [...program.routines].map(([method, { body }]): [string, Part] => [
    keyOf(method),
    body,
  ]);
  for (const [{ binaryName }, all] of program.initializers)
    for (const each of all) bodies.push([`new ${binaryName}`, codeOf(each)]);
  for (const part of bodies.flatMap(([, body]) => everyPartOf(body)))
    if (part.kind === "lambda") bodies.push([part.method.name, part.routine.body]);
  return bodies;
}

/**
 * Whether the part has an effect by itself, whatever the user's methods that it calls may do. For a
 * constructor to set its own object's fields is not an effect.
 */
function isEffect(part: Part, isConstructing: boolean): boolean {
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

export class Effects {
  /** The keys of the methods that have an effect, or that call one that has. */
  private readonly keys = new Set<string>();

  constructor(program: CheckedProgram) {
    const callers = new Map<string, string[]>();
    for (const [key, body] of bodiesOf(program)) {
      if (somePart(body, (part) => isEffect(part, key.startsWith("new ")))) this.keys.add(key);
      for (const part of everyPartOf(body)) {
        if (!("args" in part)) continue;
        const called = keyOf(part.method);
        if (!callers.has(called)) callers.set(called, []);
        callers.get(called)!.push(key);
      }
    }
    // A loop over a Set also visits what is added on the way.
    for (const key of this.keys) for (const caller of callers.get(key) ?? []) this.keys.add(caller);
  }

  /** Whether any method of this name has an effect. */
  inMethod(name: string): boolean {
    return this.keys.has(name);
  }

  /** Whether evaluating the term has an effect. Assigning to a local variable counts here. */
  has(term: Term): boolean {
    return somePart(
      term,
      (part) =>
        part.kind === "assign" ||
        isEffect(part, false) ||
        ("args" in part && this.keys.has(keyOf(part.method))),
    );
  }
}

/** How many variables `mayBeNull` follows back. Fields can be initialized from one another. */
const MOST_FOLLOWED = 8;

/** False only where it is certain that the value is not null, so that a check can be left out. */
export function mayBeNull(given: Term, program: CheckedProgram, depth = 0): boolean {
  const term = withoutConversions(given);
  const from = (value: Term | undefined): boolean =>
    !value || depth > MOST_FOLLOWED || mayBeNull(value, program, depth + 1);
  if (term.kind === "local")
    return term.variable.isReassigned === true || from(term.variable.initial);
  if (term.kind === "field")
    return (
      term.field.owner.file !== undefined &&
      (!term.field.modifiers.has("final") || from(program.fieldValues.get(term.field)))
    );
  if (term.kind === "call") {
    const { owner, result } = term.method;
    const givesNoNull = !owner.file && /^(String|StringBuilder|Optional|Arrays)$/.test(owner.name);
    return !givesNoNull || result.kind === "variable";
  }
  if (term.constant !== undefined || term.type.kind === "primitive") return false;
  return !["this", "new", "concat", "items", "new-array", "lambda", "class-literal"].includes(
    term.kind,
  );
}
