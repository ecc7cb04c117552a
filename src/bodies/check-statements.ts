// Statements, functions and patterns: which type each local gets, and what is known of it where.
import { isNullable, isPrimitive, nonNull, NULL } from "../types/expression";
import { memberType } from "./check-members";
import { typed } from "./checker";
import type { Checker } from "./checker";
import type { Facts } from "./narrowing";
import { either, isForeign, itemOf, listOfItems, OTHER, typeFrom } from "./static-type";
import type { StaticType } from "./static-type";
import { ungrouped } from "./tree";
import type { Name, Syntax, SyntaxOf } from "./tree";
import type { Typed } from "./typed-body";

/** What the function being checked must return, and what it has returned so far. */
interface Returns {
  wanted: StaticType;
  returned: StaticType[];
}

/** Checks a function's body, and gives the type of what it returns. */
export function checkFunctionBody(body: Syntax, wanted: StaticType, checker: Checker): StaticType {
  if (body.kind !== "block") return checker.expect(body, wanted).type;
  const returns: Returns = { wanted, returned: [] };
  checkStatement(body, returns, checker);
  return body.alwaysExits ? either(returns.returned, checker.hierarchy) : undefined;
}

/** The type of a function whose callers pass the `given` types, as far as those are known. */
export function checkFunction(
  node: SyntaxOf<"function">,
  checker: Checker,
  given: readonly StaticType[],
): StaticType {
  const { narrowing, hierarchy, body } = checker;
  const declared = node.returns && typeFrom(node.returns, hierarchy);
  const params = node.params.map((param, at) => annotationOf(param, checker) ?? given[at]);
  const outside = narrowing.facts;
  narrowing.enterFunction((root) =>
    typeof root === "string" ? body.assigns(root) !== undefined : root.isAssigned,
  );
  for (const [at, param] of node.params.entries())
    bindPattern(param, typed(given[at], { kind: "each" }), checker);
  const inferred = checkFunctionBody(node.body, node.isPlain ? declared : undefined, checker);
  narrowing.facts = outside;
  const result = node.returns ? declared : inferred;
  return { kind: "function", params, result: node.isPlain ? result : OTHER };
}

function annotationOf(target: Syntax, checker: Checker): StaticType {
  if (target.kind === "defaulted") return annotationOf(target.target, checker);
  return target.kind === "annotated" ? typeFrom(target.type, checker.hierarchy) : undefined;
}

/** Returns whether the statement may complete normally, so that the next one runs. */
function checkStatement(node: Syntax, returns: Returns, checker: Checker): boolean {
  const { narrowing, walk } = checker;
  const after = (facts: Facts, part: Syntax | undefined): Facts | undefined =>
    factsAfter(part, facts, returns, checker);
  switch (node.kind) {
    case "block":
      declareFunctions(node, checker);
      return node.statements
        .map((statement) => checkStatement(statement, returns, checker))
        .every(Boolean);
    case "declaration":
      declare(node, checker);
      return true;
    case "if": {
      const { whenTrue, whenFalse } = walk.test(node.test, checker);
      return narrowing.join([after(whenTrue, node.whenTrue), after(whenFalse, node.whenFalse)]);
    }
    case "loop": {
      if (node.setUp) checkStatement(node.setUp, returns, checker);
      const before = narrowing.facts;
      if (node.test) narrowing.facts = walk.test(node.test, checker).whenTrue;
      for (const part of node.body) checkStatement(part, returns, checker);
      return narrowing.join([before, narrowing.facts]);
    }
    case "each":
      bindPattern(node.target, loopItem(node, checker), checker);
      return narrowing.join([narrowing.facts, after(narrowing.facts, node.body)]);
    case "return":
      returns.returned.push(node.value && checker.expect(node.value, returns.wanted).type);
      return false;
    case "jump":
      if (node.value) checker.typeOf(node.value);
      return false;
    case "opaque":
      // Any of its parts may have run, or none.
      for (const child of node.children)
        narrowing.join([narrowing.facts, after(narrowing.facts, child)]);
      return true;
    case "statement":
      checker.discarded.add(node.value);
      checker.typeOf(node.value);
      return true;
    default: {
      const found = checker.typeOf(node);
      if (node.kind === "function" && node.name) checker.locals.set(node.name.local!, found);
      return true;
    }
  }
}

/** What a `for...of` or `for...in` loop gives its variable. */
function loopItem({ list, isOverKeys }: SyntaxOf<"each">, checker: Checker): Typed {
  const { type, narrowed } = checker.typeOf(list);
  if (isOverKeys) return typed("string", { kind: "each" });
  return typed(itemOf(type) ?? itemOf(narrowed), { kind: "each" }, itemOf(narrowed));
}

/** What is known after a statement that starts with `facts`. Undefined if it always jumps away. */
function factsAfter(
  node: Syntax | undefined,
  facts: Facts,
  returns: Returns,
  checker: Checker,
): Facts | undefined {
  checker.narrowing.facts = facts;
  return !node || checkStatement(node, returns, checker) ? checker.narrowing.facts : undefined;
}

/** For the parts of an expression that the tree leaves opaque, which may hold statements. */
export function checkOpaque(node: SyntaxOf<"opaque">, checker: Checker): void {
  checkStatement(node, { wanted: undefined, returned: [] }, checker);
}

/**
 * Types the block's functions that declare their result, before any statement is checked. They may
 * be called ahead of their declarations, and from inside themselves.
 */
function declareFunctions({ statements }: SyntaxOf<"block">, checker: Checker): void {
  for (const statement of statements) {
    const target = statement.kind === "declaration" ? statement.target : undefined;
    const node = statement.kind === "declaration" ? statement.value : statement;
    if (node?.kind !== "function" || !node.returns || !node.isPlain) continue;
    const local = (target?.kind === "name" ? target : node.name)?.local;
    if (!local) continue;
    const params = node.params.map((param) => annotationOf(param, checker));
    const result = typeFrom(node.returns, checker.hierarchy);
    checker.locals.set(local, typed({ kind: "function", params, result }));
  }
}

function declare({ target, value }: SyntaxOf<"declaration">, checker: Checker): void {
  const found = value ? checker.expect(value, annotationOf(target, checker)) : typed(undefined);
  bindPattern(target, { ...found, origin: { kind: "initializer" } }, checker);
  if (value && target.kind === "name") widenIfNeeded(target, value, found, checker);
}

/**
 * Records a variable that needs an annotation. TypeScript would infer the type `this` or a union
 * for it, and then reject values that Java lets in later.
 */
function widenIfNeeded(target: Name, value: Syntax, found: Typed, checker: Checker): void {
  const { type, narrowed, choices } = found;
  if (typeof type !== "string" || narrowed !== type || isPrimitive(type)) return;
  const initializer = ungrouped(value);
  const isSelf = (node: Syntax | undefined): boolean =>
    node !== undefined &&
    (checker.parameterAt(node) === 0 ||
      (node.kind === "name" && checker.copiesOfSelf.has(node.local)));
  if (isSelf(initializer)) checker.copiesOfSelf.add(target.local);
  const isUnion = new Set(choices).size > 1;
  // A list can take in other values without being assigned to.
  const isNarrower =
    initializer.kind === "list"
      ? initializer.items.some(isSelf)
      : target.local!.isAssigned && (isSelf(initializer) || isUnion);
  if (isNarrower) checker.widened.set(target, type);
}

/** Gives the names in a pattern their parts of a value. */
export function bindPattern(target: Syntax, value: Typed, checker: Checker): void {
  const part = (inner: Syntax, type: StaticType): void =>
    bindPattern(inner, typed(type, value.origin), checker);
  switch (target.kind) {
    case "name":
      return bindName(target, value, checker);
    case "annotated": {
      const type = typeFrom(target.type, checker.hierarchy);
      // The annotation of `...rest` is that of the whole list.
      const inner = target.target.kind === "spread" ? target.target.value : target.target;
      const narrowed = narrowedByAssignment(type, value);
      return bindPattern(inner, typed(type, { kind: "annotation" }, narrowed), checker);
    }
    case "defaulted": {
      const fallback = checker.expect(target.value, annotationOf(target.target, checker)).type;
      return part(target.target, either([value.type, fallback], checker.hierarchy));
    }
    case "list": {
      const itemAt = (at: number): StaticType =>
        isForeign(value.type, "record") ? value.type.fields.get(String(at)) : itemOf(value.type);
      return target.items.forEach((item, at) => item && part(item, itemAt(at)));
    }
    case "spread":
      return part(target.value, value.type === undefined ? undefined : listOfItems(value.type));
    case "record":
      for (const { key, value: inner } of target.entries) {
        if (key) bindPattern(inner, memberType(value, key, checker), checker);
        else part(inner, undefined);
      }
      return;
    default:
      checker.typeOf(target);
      return checker.narrowing.assign(target);
  }
}

/** TypeScript knows that a `T?` is not null just after a `T` has been put in it. */
export function narrowedByAssignment(declared: StaticType, { narrowed }: Typed): StaticType {
  const isPresent = typeof narrowed === "string" && narrowed !== NULL && !isNullable(narrowed);
  return typeof declared === "string" && isPresent ? nonNull(declared) : declared;
}

function bindName(name: Name, value: Typed, checker: Checker): void {
  const { role, local } = name;
  if (role !== "declaration") return checker.narrowing.assign(name);
  // `let found = null` says nothing of what will be put there.
  const isUnknown = value.type === NULL && local!.isAssigned;
  const own = isUnknown ? typed(undefined) : { ...value, narrowed: value.type };
  checker.locals.set(local!, own);
  checker.types.set(name, own);
  const { narrowed } = value;
  const isNarrower = !isUnknown && narrowed !== value.type && typeof narrowed === "string";
  checker.narrowing.assign(name, isNarrower ? narrowed : undefined);
}
