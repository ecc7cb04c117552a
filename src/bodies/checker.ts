// The state of one walk over a body, and the rule for a value that goes into a typed slot.
import { elementOf, erased, isList, isNullable, nonNull, NULL, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { warning } from "../types/problem";
import type { Fix, Problem } from "../types/problem";
import { capitalized, shortened, withArticle } from "../types/wording";
import type { Body } from "./body";
import { Narrowing } from "./narrowing";
import type { Branches } from "./narrowing";
import { typeNameOf } from "./static-type";
import type { StaticType } from "./static-type";
import type { Local, Name, Range, Syntax, SyntaxOf } from "./tree";
import type { BodyCall, FieldUse, Operations, Origin, Signature, Typed } from "./typed-body";

/** The checks of the tree. They call one another through this, which avoids an import cycle. */
export interface Walk {
  /** `hint` is the type that the surroundings want, which settles `[]` and `new Crate(...)`. */
  expression(node: Syntax, checker: Checker, hint: StaticType): Typed;
  test(node: Syntax, checker: Checker): Branches;
  /** `given` are the types of the arguments that a callback will get. */
  function(node: SyntaxOf<"function">, checker: Checker, given: readonly StaticType[]): StaticType;
  bind(target: Syntax, value: Typed, checker: Checker): void;
}

export function typed(
  type: StaticType,
  origin: Origin = { kind: "other" },
  narrowed = type,
): Typed {
  return { type, narrowed, origin };
}

/** What a walk has found so far. Most of it ends up in the `TypedBody`, which describes it. */
export class Checker {
  readonly body: Body;
  readonly signature: Signature;
  readonly hierarchy: Hierarchy;
  readonly operations: Operations;
  readonly walk: Walk;
  readonly narrowing: Narrowing;

  readonly locals = new Map<Local, Typed>();
  readonly types = new Map<Syntax, Typed>();
  readonly calls = new Map<Syntax, BodyCall>();
  readonly fieldUses: FieldUse[] = [];
  readonly nullsAllowed: Syntax[] = [];
  readonly widened = new Map<Name, TypeName>();
  /** The locals that start as `this`, and so have that type in TypeScript. */
  readonly copiesOfSelf = new Set<Local | undefined>();
  readonly problems: Problem[] = [];
  /** The expressions that stand as statements. */
  readonly discarded = new Set<Syntax>();
  /** Set once a `T?` has stood for a value that may be `undefined`. */
  hasMetUndefined = false;

  constructor(body: Body, signature: Signature, operations: Operations, walk: Walk) {
    this.body = body;
    this.signature = signature;
    this.hierarchy = signature.hierarchy;
    this.operations = operations;
    this.walk = walk;
    this.narrowing = new Narrowing(this.hierarchy, signature.params[0]?.name ?? "");
  }

  /** Types an expression the first time that it is asked for. */
  typeOf(node: Syntax, hint?: StaticType): Typed {
    if (!this.types.has(node)) {
      const found = this.walk.expression(node, this, hint);
      const narrowed = this.narrowing.typeOf(node);
      this.types.set(node, narrowed === undefined ? found : { ...found, narrowed });
    }
    return this.types.get(node)!;
  }

  /** Types an expression whose value goes where `wanted` is declared. */
  expect(node: Syntax, wanted: StaticType): Typed {
    const found = this.typeOf(node, wanted);
    if (typeof wanted === "string") this.checkFit(node, wanted);
    return found;
  }

  /** The position of the parameter that a name or `this` stands for, else -1. */
  parameterAt(node: Syntax): number {
    if (node.kind === "this" || node.kind === "super") return 0;
    return node.kind === "name" && !node.local
      ? this.signature.params.findIndex(({ name }) => name === node.name)
      : -1;
  }

  /** Whether a name means what the playground or JavaScript means by it. */
  isOutside(node: Syntax): node is Name {
    return node.kind === "name" && !node.local && this.parameterAt(node) < 0;
  }

  /** An expression as a message names it: between backticks, unless it holds one itself. */
  quoted(range: Range): string {
    const text = this.body.textOf(range).replace(/\s+/g, " ");
    return text.includes("`") ? "the expression with a template" : `\`${shortened(text, 40)}\``;
  }

  /** A warning at the line on which a part of the body starts. */
  warningAt({ start }: Range, code: string, message: string, fixes?: Fix[]): Problem {
    const place = { ...this.signature.place, line: this.body.lineAt(start) };
    return warning(code, message, place, fixes);
  }

  /** Follows `wanted` into the parts of an expression that give it its value, and checks those. */
  private checkFit(node: Syntax, wanted: TypeName): void {
    const slot = nonNull(wanted);
    if (node.kind === "group") {
      this.checkFit(node.value, wanted);
    } else if (node.kind === "conditional") {
      this.checkFit(node.whenTrue, wanted);
      this.checkFit(node.whenFalse, wanted);
    } else if (node.kind === "list" && isList(slot)) {
      for (const item of node.items)
        if (item && item.kind !== "spread") this.checkFit(item, elementOf(slot));
    } else if (node.kind === "record") {
      for (const { key } of node.entries) if (key) this.fieldUses.push({ key, owner: wanted });
    } else {
      this.checkValueFit(node, wanted);
    }
  }

  /** Records what it takes to put a value where `wanted` is declared: a `!`, or a warning. */
  private checkValueFit(node: Syntax, wanted: TypeName): void {
    const { hierarchy } = this;
    const given = typeNameOf(this.types.get(node)?.narrowed);
    if (given === undefined || wanted === OBJECT) return;
    const mayBeNull = given === NULL || isNullable(given);
    if (mayBeNull && !isNullable(wanted) && hierarchy.fits(given, wanted))
      this.nullsAllowed.push(node);
    // TypeScript accepts any class with the same fields, and a call would then go by a static type
    // that is not true.
    const isOwn = (type: TypeName): boolean => hierarchy.get(nonNull(type)) !== undefined;
    if (!isOwn(given) || !isOwn(wanted) || hierarchy.fits(erased(given), erased(wanted))) return;
    const fact = `${capitalized(this.quoted(node))} is ${withArticle(given)}`;
    const message = `${fact}, and ${withArticle(wanted)} is wanted here. Java would refuse that.`;
    this.problems.push(this.warningAt(node, "type-mismatch", message));
  }
}
