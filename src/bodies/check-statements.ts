// Statements, functions and patterns: which type each local gets, and what is known of it where.
import { isNullable, isPrimitive, nonNull, NULL } from "../types/expression";
import { memberType } from "./check-members";
import { typed } from "./checker";
import type { Checker } from "./checker";
import { common } from "./narrowing";
import type { Facts } from "./narrowing";
import { either, isForeign, itemOf, listOfItems, OTHER, typeFrom } from "./static-type";
import type { StaticType } from "./static-type";
import { ungrouped } from "./tree";
import type { Name, Syntax, SyntaxOf } from "./tree";
import type { Typed } from "./typed-body";

/** The function whose statements are being read. */
interface Exit {
  wanted: StaticType;
  returned: StaticType[];
}

/** Reads a function's body, and gives the type of what it returns. */
export function resultOf(body: Syntax, wanted: StaticType, checker: Checker): StaticType {
  if (body.kind !== "block") return checker.expect(body, wanted).type;
  const exit: Exit = { wanted, returned: [] };
  read(body, exit, checker);
  return body.alwaysExits ? either(exit.returned, checker.hierarchy) : undefined;
}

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
  const inferred = resultOf(node.body, node.isPlain ? declared : undefined, checker);
  narrowing.facts = outside;
  return {
    kind: "function",
    params,
    result: !node.isPlain ? OTHER : node.returns ? declared : inferred,
  };
}

function annotationOf(target: Syntax, checker: Checker): StaticType {
  if (target.kind === "defaulted") return annotationOf(target.target, checker);
  return target.kind === "annotated" ? typeFrom(target.type, checker.hierarchy) : undefined;
}

/** Answers whether the statement may end in the usual way, so that the next one runs. */
function read(node: Syntax, exit: Exit, checker: Checker): boolean {
  const { narrowing, walk } = checker;
  const from = (facts: Facts, part: Syntax | undefined): Facts | undefined => {
    narrowing.facts = facts;
    return !part || read(part, exit, checker) ? narrowing.facts : undefined;
  };
  const join = (ways: (Facts | undefined)[]): boolean => {
    const open = ways.filter((way) => way !== undefined);
    if (open.length > 0) narrowing.facts = open.reduce(common);
    return open.length > 0;
  };
  switch (node.kind) {
    case "block":
      declareFunctions(node, checker);
      return node.statements.map((statement) => read(statement, exit, checker)).every(Boolean);
    case "declaration":
      declare(node, checker);
      return true;
    case "if": {
      const { whenTrue, whenFalse } = walk.test(node.test, checker);
      return join([from(whenTrue, node.whenTrue), from(whenFalse, node.whenFalse)]);
    }
    case "loop": {
      if (node.setUp) read(node.setUp, exit, checker);
      const before = narrowing.facts;
      if (node.test) narrowing.facts = walk.test(node.test, checker).whenTrue;
      for (const part of node.body) read(part, exit, checker);
      return join([before, narrowing.facts]);
    }
    case "each": {
      const { type, narrowed } = checker.typeOf(node.list);
      const [item, narrowerItem] = node.isOverKeys
        ? ["string", "string"]
        : [itemOf(type), itemOf(narrowed)];
      bindPattern(
        node.target,
        typed(item ?? narrowerItem, { kind: "each" }, narrowerItem),
        checker,
      );
      return join([narrowing.facts, from(narrowing.facts, node.body)]);
    }
    case "return":
      exit.returned.push(node.value && checker.expect(node.value, exit.wanted).type);
      return false;
    case "jump":
      if (node.value) checker.typeOf(node.value);
      return false;
    case "opaque":
      // Any of its parts may have run, or none.
      for (const child of node.children) join([narrowing.facts, from(narrowing.facts, child)]);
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

/** For the parts of an expression that the tree leaves opaque, which may hold statements. */
export function readParts(node: SyntaxOf<"opaque">, checker: Checker): void {
  read(node, { wanted: undefined, returned: [] }, checker);
}

/** A function may be called ahead of its declaration, and from inside itself. */
function declareFunctions({ statements }: SyntaxOf<"block">, checker: Checker): void {
  for (const statement of statements) {
    const [name, node] =
      statement.kind === "declaration"
        ? [statement.target, statement.value]
        : [undefined, statement];
    if (node?.kind !== "function" || !node.returns || !node.isPlain) continue;
    const local = (name?.kind === "name" ? name : node.name)?.local;
    const params = node.params.map((param) => annotationOf(param, checker));
    if (local)
      checker.locals.set(
        local,
        typed({ kind: "function", params, result: typeFrom(node.returns, checker.hierarchy) }),
      );
  }
}

function declare({ target, value }: SyntaxOf<"declaration">, checker: Checker): void {
  const found = value ? checker.expect(value, annotationOf(target, checker)) : typed(undefined);
  bindPattern(target, { ...found, origin: { kind: "initializer" } }, checker);
  const { type, narrowed, choices } = found;
  if (
    !value ||
    target.kind !== "name" ||
    typeof type !== "string" ||
    narrowed !== type ||
    isPrimitive(type)
  )
    return;
  // TypeScript would give it the type `this`, or a union, and then refuse what Java lets in later.
  const start = ungrouped(value);
  const isSelf = (node: Syntax | undefined): boolean =>
    node !== undefined &&
    (checker.parameterAt(node) === 0 ||
      (node.kind === "name" && checker.copiesOfSelf.has(node.local)));
  if (isSelf(start)) checker.copiesOfSelf.add(target.local);
  const isNarrower =
    start.kind === "list"
      ? start.items.some(isSelf)
      : target.local!.isAssigned && (isSelf(start) || new Set(choices).size > 1);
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
      return bindPattern(
        inner,
        typed(type, { kind: "annotation" }, afterAssigning(type, value)),
        checker,
      );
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
export function afterAssigning(declared: StaticType, { narrowed }: Typed): StaticType {
  const isPresent = typeof narrowed === "string" && narrowed !== NULL && !isNullable(narrowed);
  return typeof declared === "string" && isPresent ? nonNull(declared) : declared;
}

function bindName(name: Name, value: Typed, checker: Checker): void {
  const { role, local } = name;
  if (role !== "declaration") return checker.narrowing.assign(name);
  // `let found = null` says nothing of what will be put there.
  const isOpen = value.type === NULL && local!.isAssigned;
  const own = isOpen ? typed(undefined) : { ...value, narrowed: value.type };
  checker.locals.set(local!, own);
  checker.types.set(name, own);
  const isNarrower = !isOpen && value.narrowed !== value.type;
  checker.narrowing.assign(
    name,
    isNarrower && typeof value.narrowed === "string" ? value.narrowed : undefined,
  );
}
