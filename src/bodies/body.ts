// A body's text with its tree, and all that can be told from them without types.
import { firstFree } from "../types/identifiers";
import { treeOf } from "./lower";
import { BodySyntaxError, TOO_DEEP } from "./parse";
import type { Name, Range, SyntaxOf, Tree } from "./tree";

export interface BodyFault {
  line: number;
  message: string;
}

export interface Replacement extends Range {
  text: string;
}

export const NEXT = "next";

const CACHE_SIZE = 4_000;

export class Body {
  private static readonly cache = new Map<string, Body>();

  /** With every line break as `\n`. */
  readonly text: string;
  /** Set when the text is not a run of whole statements. Such a body has an empty tree. */
  readonly syntaxFault: BodyFault | undefined;
  readonly tree: Tree;
  private lineEnds: number[] | undefined;

  /** Every edit compiles all bodies again, and nearly all of them are unchanged. */
  static of(text: string): Body {
    let body = Body.cache.get(text);
    if (!body) {
      if (Body.cache.size >= CACHE_SIZE) Body.cache.clear();
      Body.cache.set(text, (body = new Body(text)));
    }
    return body;
  }

  private constructor(text: string) {
    this.text = text.replace(/\r\n?/g, "\n");
    try {
      this.tree = treeOf(this.text);
    } catch (thrown) {
      const fault = thrown instanceof RangeError ? new BodySyntaxError(TOO_DEEP, 0) : thrown;
      if (!(fault instanceof BodySyntaxError)) throw thrown;
      this.tree = treeOf("");
      this.syntaxFault = { line: this.lineAt(fault.offset), message: `${fault.message}.` };
    }
  }

  /** The line, counted from 1, that an offset is on. */
  lineAt(offset: number): number {
    this.lineEnds ??= [...this.text.matchAll(/\n/g)].map(({ index }) => index);
    let [low, high] = [0, this.lineEnds.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.lineEnds[middle]! < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  }

  textOf({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  /** The mentions of names that are declared outside the body. */
  get outsideNames(): Name[] {
    return this.tree.names.filter((name) => !name.local);
  }

  /** The mentions of one name that is declared outside the body. */
  uses(name: string): Name[] {
    return this.tree.names.filter((each) => each.name === name && !each.local);
  }

  mentions(name: string): boolean {
    return this.tree.names.some((each) => each.name === name && !each.local);
  }

  /** The first assignment to a name that is declared outside the body, if there is one. */
  assigns(name: string): Name | undefined {
    return this.uses(name).find(({ isAssigned }) => isAssigned);
  }

  get declaresAnything(): boolean {
    return this.tree.names.some(({ role }) => role === "declaration");
  }

  /** Whether it may hand the call on to the next method of `operation`, by `next` or by `super`. */
  goesOn(operation: string): boolean {
    const isSuperCall = ({ callee }: SyntaxOf<"call">): boolean =>
      callee.kind === "member" && callee.owner.kind === "super" && callee.key.name === operation;
    return this.mentions(NEXT) || this.tree.calls.some(isSuperCall);
  }

  /** Whether anything in it looks like a call of `operation`. Only types tell whether it is one. */
  mayCall(operation: string): boolean {
    return (
      this.mentions(operation) ||
      this.tree.calls.some(
        ({ callee }) => callee.kind === "member" && callee.key.name === operation,
      )
    );
  }

  /**
   * Why the body cannot stand in a function with these parameters, if it cannot. Only a method has
   * `this` and `next`.
   */
  faultWith(params: readonly string[], isMethod: boolean): BodyFault | undefined {
    return (
      this.syntaxFault ??
      this.redeclarationFault(params) ??
      this.selfFault(isMethod && params.length > 0) ??
      this.nextFault(params, isMethod)
    );
  }

  private faultAt({ start }: Range, message: string): BodyFault {
    return { line: this.lineAt(start), message };
  }

  private redeclarationFault(params: readonly string[]): BodyFault | undefined {
    const clash = this.tree.names.find(
      ({ name, role, local }) =>
        role === "declaration" && local!.isOutermost && params.includes(name),
    );
    if (!clash) return undefined;
    const message = `${clash.name} is already a parameter. Give the variable another name.`;
    return this.faultAt(clash, message);
  }

  private selfFault(hasReceiver: boolean): BodyFault | undefined {
    const [self] = this.tree.selves;
    if (!self || hasReceiver) return undefined;
    const message = `${self.kind} stands for the first parameter of a method, and there is none here.`;
    return this.faultAt(self, message);
  }

  private nextFault(params: readonly string[], isMethod: boolean): BodyFault | undefined {
    const nexts = this.uses(NEXT);
    if (nexts[0] && !isMethod) return this.faultAt(nexts[0], "next() belongs in a method.");
    const isGivenAll = (next: Name): boolean =>
      this.tree.calls.some(({ callee, args }) => callee === next && args.length === params.length);
    if (nexts.every(isGivenAll)) return undefined;
    const assigned = params.map((name) => this.assigns(name)).find(Boolean);
    if (!assigned) return undefined;
    const rule = `next() passes the same arguments on, so ${assigned.name} cannot be reassigned.`;
    return this.faultAt(assigned, `${rule} Write next(${params.join(", ")}) to pass the new ones.`);
  }

  /** Whether `this` could stand wherever the body says `name`. */
  canSayThisFor(name: string): boolean {
    return [...this.uses(name), ...this.uses(NEXT)].every(
      ({ hidesThis, isAssigned }) => !hidesThis && !isAssigned,
    );
  }

  /** Whether every way through the body ends in `return` or `throw`. */
  get alwaysExits(): boolean {
    return this.tree.root.alwaysExits;
  }

  /** The range of the text without the white space around it. */
  get trimmed(): Range {
    const end = this.text.trimEnd().length;
    return { start: Math.min(end, this.text.length - this.text.trimStart().length), end };
  }

  /**
   * The range of the returned expression, if the whole body is a one-line `return` that could be an
   * arrow function's body.
   */
  get soleExpression(): Range | undefined {
    const [first, second] = this.tree.root.statements;
    if (first?.kind !== "return" || !first.value || second || first.value.kind === "opaque")
      return undefined;
    const expression = this.textOf(first.value);
    const around = this.text.slice(0, first.value.start) + this.text.slice(first.value.end);
    const isAlone = /^return *;?$/.test(around.trim());
    // After an arrow, a brace would open a block.
    const suitsArrow = !expression.startsWith("{") && !expression.includes("\n");
    return isAlone && suitsArrow ? first.value : undefined;
  }

  /** The text with some ranges replaced. They must not overlap. */
  rewritten(replacements: readonly Replacement[]): string {
    let [result, done] = ["", 0];
    for (const { start, end, text } of replacements.toSorted((a, b) => a.start - b.start)) {
      result += this.text.slice(done, start) + text;
      done = end;
    }
    return result + this.text.slice(done);
  }

  /** A free name for a local that must stop being called `name`. */
  spareNameFor(name: string, taken: readonly string[] = []): string {
    const isTaken = (other: string): boolean => this.tree.names.some((each) => each.name === other);
    return firstFree(name, (other) => other === name || taken.includes(other) || isTaken(other));
  }

  /**
   * The replacements that rename something declared outside the body. A local that has the new name
   * already is renamed too, so that it does not capture the uses.
   */
  renaming(from: string, to: string, uses = this.uses(from)): Replacement[] {
    if (uses.length === 0) return [];
    const spare = this.spareNameFor(to);
    const locals = this.tree.names.filter(({ name, local }) => name === to && local);
    return [
      ...uses.map((use) => renamedTo(use, to)),
      ...locals.map((local) => renamedTo(local, spare)),
    ];
  }

  renamed(from: string, to: string): string {
    return this.rewritten(this.renaming(from, to));
  }
}

/** Replaces one mention of a name. The shorthand `{ name }` keeps its key. */
export function renamedTo({ start, end, name, isShorthand }: Name, other: string): Replacement {
  return { start, end, text: isShorthand ? `${name}: ${other}` : other };
}
