// The static type of each kind of expression.
import { applied, CLASS_OF, erased, isList, nonNull, NULL, OBJECT } from "../types/expression";
import { infer } from "../types/inference";
import type { Fix } from "../types/problem";
import { selfType } from "../types/type-variables";
import { listed } from "../types/wording";
import { callType, mentionType } from "./check-calls";
import { checkSuperField, memberType } from "./check-members";
import { narrowedByAssignment, checkOpaque } from "./check-statements";
import { typed } from "./checker";
import type { Checker } from "./checker";
import { commonFacts } from "./narrowing";
import type { Branches, Facts } from "./narrowing";
import {
  BIG_INT,
  either,
  itemOf,
  listOfItems,
  namedType,
  OTHER,
  typeFrom,
  typeNameOf,
  withNull,
  withoutNull,
} from "./static-type";
import type { StaticType } from "./static-type";
import type { Name, Syntax, SyntaxOf } from "./tree";
import type { Origin, Typed } from "./typed-body";

export function expressionType(node: Syntax, checker: Checker, hint: StaticType): Typed {
  const { hierarchy } = checker;
  switch (node.kind) {
    case "name":
      return nameType(node, checker);
    case "this":
    case "super":
      return typed(checker.signature.params[0]?.type, { kind: "this" });
    case "literal":
      return typed(node.type === "bigint" ? BIG_INT : node.type, { kind: "literal" });
    case "template":
      for (const part of node.parts) checker.typeOf(part);
      return typed("string", { kind: "literal" });
    case "list":
      return listType(node, checker, hint);
    case "spread":
      return mapTypes(checker.typeOf(node.value), itemOf);
    case "record":
      return typed(recordType(node, checker));
    case "member":
      if (node.owner.kind === "super") checkSuperField(node.key, checker);
      return inChain(node, memberType(checker.typeOf(node.owner), node.key, checker), checker);
    case "index": {
      const owner = checker.typeOf(node.owner);
      checker.typeOf(node.index);
      return inChain(node, mapTypes(owner, itemOf, { kind: "item" }), checker);
    }
    case "call":
      return inChain(node, callType(node, checker), checker);
    case "new":
      return typed(constructedType(node, checker, hint), { kind: "new" });
    case "cast": {
      const type = typeFrom(node.type, hierarchy);
      checker.typeOf(node.value, type);
      return typed(type, { kind: "cast" });
    }
    case "group":
      return checker.typeOf(node.value, hint);
    case "non-null":
      return mapTypes(checker.typeOf(node.value, hint), withoutNull);
    case "conditional":
      return conditionalType(node, checker, hint);
    case "binary":
      return binaryType(node, checker);
    case "unary":
      return typed(unaryType(node, checker));
    case "assignment":
      return assignmentType(node, checker);
    case "function":
      return typed(checker.walk.function(node, checker, []));
    default:
      if (node.kind === "opaque") checkOpaque(node, checker);
      return typed(undefined);
  }
}

/** Applies `change` to both the static and the narrowed type. `from` replaces the origin. */
function mapTypes(
  { type, narrowed, origin }: Typed,
  change: (type: StaticType) => StaticType,
  from?: Origin,
): Typed {
  return typed(change(type) ?? change(narrowed), from ?? origin, change(narrowed));
}

/** Any link of an optional chain may give `undefined`. */
function inChain(
  { chain }: SyntaxOf<"member" | "index" | "call">,
  found: Typed,
  checker: Checker,
): Typed {
  if (!chain) return found;
  checker.hasMetUndefined = true;
  return mapTypes(found, withNull);
}

function nameType(node: Name, checker: Checker): Typed {
  if (node.local) return checker.locals.get(node.local) ?? typed(undefined);
  const param = checker.signature.params[checker.parameterAt(node)];
  if (param) return typed(param.type, { kind: "parameter" });
  const { name } = node;
  if (checker.hierarchy.get(name))
    return typed(checker.hierarchy.typeParams(name)[0] ? OTHER : applied(CLASS_OF, [name]));
  if (name === "NaN" || name === "Infinity") return typed("number", { kind: "literal" });
  if (name === "undefined") return typed(undefined);
  return typed(mentionType(node, checker, []) ?? { kind: "global", name });
}

function listType({ items }: SyntaxOf<"list">, checker: Checker, hint: StaticType): Typed {
  const wanted = typeof hint === "string" && isList(nonNull(hint)) ? nonNull(hint) : undefined;
  const found = items.map((item) =>
    item ? checker.typeOf(item, itemOf(wanted)) : typed(undefined),
  );
  if (found.length === 0) return typed(wanted ?? listOfItems(undefined));
  if (wanted && found.every(({ type }) => type === NULL))
    return typed(wanted, { kind: "other" }, listOfItems(withNull(itemOf(wanted))));
  const { type, narrowed } = choiceType(found, checker);
  return typed(listOfItems(type), { kind: "other" }, listOfItems(narrowed));
}

function recordType({ entries }: SyntaxOf<"record">, checker: Checker): StaticType {
  const fields = new Map<string, StaticType>();
  for (const { key, value } of entries) {
    const { type } = checker.typeOf(value);
    if (key) fields.set(key.name, type);
    // A spread may replace any field before it, and bring those of one of the playground's classes.
    else fields.clear();
  }
  return { kind: "record", fields };
}

function choiceType(choices: readonly Typed[], { hierarchy }: Checker): Typed {
  const [types, narrowed] = [choices.map(({ type }) => type), choices.map((each) => each.narrowed)];
  return {
    ...typed(either(types, hierarchy), { kind: "choice" }, either(narrowed, hierarchy)),
    choices: types,
  };
}

function conditionalType(node: SyntaxOf<"conditional">, checker: Checker, hint: StaticType): Typed {
  const { narrowing } = checker;
  const branches = testBranches(node.test, checker);
  const under = (facts: Facts, part: Syntax): [Typed, Facts] => {
    narrowing.facts = facts;
    return [checker.typeOf(part, hint), narrowing.facts];
  };
  const [one, afterOne] = under(branches.whenTrue, node.whenTrue);
  const [other, afterOther] = under(branches.whenFalse, node.whenFalse);
  narrowing.facts = commonFacts(afterOne, afterOther);
  return choiceType([one, other], checker);
}

/** Types a condition, and gives what each of its outcomes shows. */
export function testBranches(node: Syntax, checker: Checker): Branches {
  const { narrowing } = checker;
  let branches: Branches | undefined;
  if (node.kind === "group") branches = testBranches(node.value, checker);
  if (node.kind === "unary" && node.operator === "!") {
    const { whenTrue, whenFalse } = testBranches(node.value, checker);
    branches = { whenTrue: whenFalse, whenFalse: whenTrue };
  }
  if (node.kind === "binary" && isAndOr(node)) {
    branches = logicalBranches(node, checker);
    checker.types.set(node, logicalType(node, checker));
  }
  checker.typeOf(node);
  return branches ?? narrowing.branches(node, (part) => checker.types.get(part)?.narrowed);
}

function isAndOr({ operator }: SyntaxOf<"binary">): boolean {
  return operator === "&&" || operator === "||";
}

function logicalBranches(
  { operator, left, right }: SyntaxOf<"binary">,
  checker: Checker,
): Branches {
  const first = testBranches(left, checker);
  checker.narrowing.facts = operator === "&&" ? first.whenTrue : first.whenFalse;
  const second = testBranches(right, checker);
  const branches =
    operator === "&&"
      ? { whenTrue: second.whenTrue, whenFalse: commonFacts(first.whenFalse, second.whenFalse) }
      : { whenTrue: commonFacts(first.whenTrue, second.whenTrue), whenFalse: second.whenFalse };
  checker.narrowing.facts = commonFacts(branches.whenTrue, branches.whenFalse);
  return branches;
}

function logicalType({ operator, left, right }: SyntaxOf<"binary">, checker: Checker): Typed {
  const [first, second] = [checker.typeOf(left), checker.typeOf(right)];
  if (operator === "&&") return typed(first.type === second.type ? second.type : undefined);
  // `||` and `??` give their left side only if that is not null.
  const choices = first.type === NULL ? [second] : [mapTypes(first, withoutNull), second];
  return choiceType(choices, checker);
}

function binaryType(node: SyntaxOf<"binary">, checker: Checker): Typed {
  const { operator } = node;
  // Following the branches types the right side with what the left side has shown.
  if (isAndOr(node)) logicalBranches(node, checker);
  if (isAndOr(node) || operator === "??") return logicalType(node, checker);
  const types = [node.left, node.right].map((side) => withoutNull(checker.typeOf(side).narrowed));
  if (/^[<>]=?$/.test(operator)) warnOfBlanks(node, checker);
  if (/^([<>]=?|[=!]==?|in|instanceof)$/.test(operator)) return typed("boolean");
  if (operator !== "+") return typed(types.includes(BIG_INT) ? BIG_INT : "number");
  if (types.includes("string")) return typed("string");
  return typed(types.every((type) => type === "number") ? "number" : undefined);
}

/** JavaScript compares null as 0, so a blank age is under 18. */
function warnOfBlanks(comparison: SyntaxOf<"binary">, checker: Checker): void {
  const { body, signature } = checker;
  const blank = [comparison.left, comparison.right].filter(
    (side) => checker.typeOf(side).narrowed === "number?",
  );
  if (blank.length === 0) return;
  const subjects = listed(blank.map((side) => checker.quoted(side)));
  const message = `${subjects} may be blank, and a comparison takes a blank for 0.`;
  const guards = blank.map((side) => `${body.textOf(side)} !== null && `).join("");
  const { start, end } = comparison;
  const canGuard =
    blank.every(({ kind }) => kind === "member" || kind === "name") && !guards.includes("?.");
  const fix: Fix = {
    kind: "rewrite-body",
    label: "Leave out blanks",
    body: signature.place,
    start,
    end,
    text: `(${guards}${body.textOf(comparison)})`,
  };
  const fixes = canGuard ? [fix] : [];
  checker.problems.push(checker.warningAt(comparison, "may-be-blank", message, fixes));
}

function unaryType({ operator, value }: SyntaxOf<"unary">, checker: Checker): StaticType {
  const { type } = checker.typeOf(value);
  if (operator === "!" || operator === "delete") return "boolean";
  if (operator === "typeof") return "string";
  if (operator === "void") return undefined;
  return type === BIG_INT ? BIG_INT : "number";
}

function assignmentType(
  { operator, target, value }: SyntaxOf<"assignment">,
  checker: Checker,
): Typed {
  if (target.kind === "list" || target.kind === "record") {
    checker.walk.bind(target, checker.typeOf(value), checker);
    return checker.typeOf(value);
  }
  const slot = checker.typeOf(target);
  const storesValue = ["=", "??=", "||=", "&&="].includes(operator);
  const found = storesValue ? checker.expect(value, slot.type) : checker.typeOf(value);
  const narrowed = narrowedByAssignment(slot.type, found);
  checker.narrowing.assign(target, narrowed === slot.type ? undefined : typeNameOf(narrowed));
  return { ...slot, narrowed };
}

function constructedType(node: SyntaxOf<"new">, checker: Checker, hint: StaticType): StaticType {
  const { hierarchy } = checker;
  const { callee, args } = node;
  checker.typeOf(callee);
  const written = node.typeArguments.map((each) => typeFrom(each, hierarchy));
  const name = checker.isOutside(callee) ? callee.name : undefined;
  const isDiamond =
    name !== undefined && written.length === 0 && hierarchy.typeParams(name).length > 0;
  const type = isDiamond
    ? diamondType(name, args, checker, hint)
    : name && namedType(name, written, hierarchy);
  const fields = typeof type === "string" ? hierarchy.fields(type) : [];
  const found = args.map((arg, at) => checker.expect(arg, fields[at]?.type));
  // `new Set(pets)` has the items of its argument.
  const isSetOfItems = typeof type === "object" && type.kind === "set" && type.item === undefined;
  return isSetOfItems ? { kind: "set", item: itemOf(found[0]?.type) } : type;
}

/**
 * The type of `new Crate(apple)`, which is Java's `new Crate<>(apple)`. The type that its
 * surroundings want settles the type arguments, or else its own arguments do.
 */
function diamondType(
  name: string,
  args: readonly Syntax[],
  checker: Checker,
  hint: StaticType,
): StaticType {
  const { hierarchy } = checker;
  const wanted = withoutNull(hint);
  if (typeof wanted === "string" && wanted !== name && erased(wanted) === name) return wanted;
  const declaration = hierarchy.get(name);
  if (!declaration) return OBJECT;
  const typeParams = declaration.params!;
  const given = args.map((arg) => typeNameOf(checker.typeOf(arg).type));
  const constructor = { name, typeParams, params: hierarchy.fields(selfType(declaration)) };
  const { bindings, unsettled } = infer(constructor, given, hierarchy);
  return unsettled.length > 0 ? name : applied(name, [...bindings.values()]);
}
