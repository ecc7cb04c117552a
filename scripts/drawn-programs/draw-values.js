// Each form tries to draw one kind of expression for a wanted type. It may fail, and the scope
// checks what it gives.
import {
  after,
  cast,
  code,
  declaration,
  either,
  joined,
  withFeature,
  statements,
  typed,
  typeName,
} from "./code.js";
import { drawCall, drawNext, drawSuperCall } from "./draw-calls.js";
import { drawList, drawListLiteral } from "./draw-lists.js";
import { isGeneric, isIntersection, isList, isPrimitive, itemOf } from "./type-names.js";

function variable({ random, hierarchy, variables }, wanted) {
  return random.pick(variables.filter(({ type }) => hierarchy.isSubtype(type, wanted)));
}

function fieldArgument(scope, { type, mayBeNull }) {
  return isList(type) ? drawListLiteral(scope, itemOf(type)) : scope.value(type, mayBeNull);
}

function instance(scope, wanted) {
  const type = scope.typeBelow(wanted);
  if (!type || !scope.hierarchy.isConcrete(type)) return undefined;
  const givesFields = isGeneric(type) || (scope.depth >= 0 && scope.random.chance(0.25));
  const args = givesFields
    ? scope.hierarchy.fields(type).map((field) => fieldArgument(scope, field))
    : [];
  if (!args.every(Boolean)) return undefined;
  const feature = isGeneric(type)
    ? "new Crate<X>(..)"
    : `new C(${args.length > 0 ? "fields" : ""})`;
  return withFeature(feature, typed(code`new ${typeName(type)}(${joined(args)})`, { type }));
}

function stringLiteral() {
  return withFeature("string literal", typed('"s"', { type: "string" }));
}

function template(scope, wanted) {
  const inner = scope.hierarchy.isSubtype("string", wanted) && scope.value("string");
  if (!inner) return undefined;
  const text = either(code`\`<\${${inner}}>\``, code`("<" + ${inner} + ">")`);
  return withFeature("template", typed(text, inner));
}

const NULL = typed("null", { type: "null", mayBeNull: true });

function nullLiteral() {
  return withFeature("null", NULL);
}

function castNull(scope, wanted) {
  const type = scope.typeBelow(wanted);
  return type && withFeature("null as X", cast(NULL, type));
}

function primitiveLiteral({ random }, wanted) {
  if (wanted === "number?") return undefined;
  const text = wanted === "number" ? random.between(1, 9) : random.chance(0.5);
  return withFeature(`${wanted} literal`, typed(text, { type: wanted }));
}

function writtenType(scope, value, wanted) {
  return value.type === "null" ? scope.typeBelow(wanted) : scope.typeBetween(value.type, wanted);
}

function local(scope, keyword, value, annotation) {
  const name = scope.freshName("v");
  const read = typed(name, { ...value, type: annotation ?? value.type });
  return withFeature(
    `${annotation ? "annotated" : "inferred"} ${keyword}`,
    after(declaration(keyword, name, value, annotation), read),
  );
}

export function annotatedLocal(scope, wanted, mayBeNull) {
  const value = scope.value(wanted, mayBeNull);
  const annotation = value && writtenType(scope, value, wanted);
  return annotation && local(scope, "const", value, annotation);
}

function inferredLocal(scope, wanted, mayBeNull) {
  const value = scope.value(wanted, mayBeNull);
  return value && value.type !== "null" && local(scope, "const", value);
}

function reassignedLocal(scope, wanted) {
  const first = scope.value(wanted);
  if (!first) return undefined;
  const isAnnotated = isIntersection(first.type) || scope.random.chance(0.5);
  const read = local(
    scope,
    "let",
    first,
    isAnnotated ? writtenType(scope, first, wanted) : undefined,
  );
  const second = scope.value(read.type);
  if (!second) return undefined;
  const assignment = statements(code`${read.ts} = ${second};`);
  return { ...read, known: second.known, setup: [...read.setup, assignment] };
}

function fieldFeature({ type, mayBeNull }, owner) {
  if (isGeneric(owner)) return "field of Crate<X>";
  if (isPrimitive(type)) return `${type} field`;
  return mayBeNull ? "nullable field" : "field";
}

function field(scope, wanted) {
  const { random, hierarchy, crates, variables } = scope;
  const owners = [
    ...hierarchy.names,
    ...crates,
    ...variables.map(({ type }) => type).filter(isGeneric),
  ];
  const fitting = (owner) =>
    hierarchy
      .fields(owner)
      .filter(({ type }) => !isList(type) && hierarchy.isSubtype(type, wanted));
  const owner = random.pick(owners.filter((each) => fitting(each).length > 0));
  const holder = owner && scope.value(owner);
  if (!holder) return undefined;
  const chosen = random.pick(fitting(owner));
  return withFeature(fieldFeature(chosen, owner), typed(code`${holder}.${chosen.name}`, chosen));
}

function nullableField(scope, wanted, mayBeNull) {
  const spare = scope.hierarchy.fields("Box").find((each) => each.mayBeNull);
  const box = mayBeNull && scope.hierarchy.isSubtype(spare.type, wanted) && scope.value("Box");
  return box && withFeature("nullable field", typed(code`${box}.${spare.name}`, spare));
}

function listItem(scope, wanted) {
  const list = drawList(scope, wanted);
  if (!list || list.leastLength === 0) return undefined;
  const at = scope.random.between(0, list.leastLength - 1);
  return withFeature(
    "list item",
    typed(code`${list}${either(`[${at}]`, `.get(${at})`)}`, list.item),
  );
}

function upcast(scope, wanted, mayBeNull) {
  const value = scope.value(wanted, mayBeNull);
  const type = value && scope.typeBetween(value.type, wanted);
  return type && withFeature("upcast", cast(value, type));
}

/**
 * A cast to a type that the operand is known to have, but that its static type does not promise.
 */
function checkedCast(scope, wanted) {
  const { random, hierarchy } = scope;
  const inner = scope.value(wanted);
  const wider = inner && random.pick(hierarchy.supertypes(inner.known));
  if (!wider || (isGeneric(wider) && !hierarchy.isSubtype(inner.type, wider)) || wider === "T")
    return undefined;
  const type = scope.typeBetween(inner.known, wanted);
  if (!type || type === "T" || isGeneric(type) || hierarchy.isSubtype(wider, type))
    return undefined;
  const fitsLocal = hierarchy.isSubtype(inner.type, wider) && random.chance(0.6);
  const operand = fitsLocal ? local(scope, "const", inner, wider) : cast(inner, wider);
  return withFeature(
    hierarchy.isSubtype(type, wider) ? "downcast" : "side cast",
    cast(operand, type),
  );
}

function conditionalOf({ random, hierarchy }, yes, no) {
  const type = yes && no && hierarchy.join(yes.type, no.type);
  if (!type || type === "null") return undefined;
  const known = hierarchy.join(yes.known, no.known) ?? type;
  const choice = code`(${random.pick(["1 < 2", "2 < 1"])} ? ${yes} : ${no})`;
  const feature = isIntersection(type) ? "conditional of an intersection type" : "conditional";
  return withFeature(
    feature,
    typed(choice, { type, known, mayBeNull: yes.mayBeNull || no.mayBeNull }),
  );
}

function conditional(scope, wanted, mayBeNull) {
  return conditionalOf(scope, scope.value(wanted, mayBeNull), scope.value(wanted, mayBeNull));
}

function conditionalOfTwins(scope, wanted) {
  const fits = ["B", "C"].every((twin) => scope.hierarchy.isSubtype(twin, wanted));
  return fits && conditionalOf(scope, scope.value("B"), scope.value("C"));
}

const asValue = (call) => call && call.type !== "void" && withFeature("call result", call);

function callResult(scope, wanted) {
  const operation = scope.random.pick(
    scope.operations.filter(({ returns }) => !["void", "string"].includes(returns)),
  );
  return operation && asValue(drawCall(scope, operation, { wanted }));
}

function textResult(scope, wanted) {
  const operation = scope.random.pick(
    scope.operations.filter(({ returns }) => returns === "string"),
  );
  return (
    operation && scope.hierarchy.isSubtype("string", wanted) && asValue(drawCall(scope, operation))
  );
}

function inheritedResult(scope) {
  return (
    scope.depth >= 0 && asValue(scope.random.chance(0.5) ? drawNext(scope) : drawSuperCall(scope))
  );
}

export const LEAF_FORMS = [
  [12, variable],
  [6, instance],
  [1, stringLiteral],
  [2, nullLiteral],
  [1, castNull],
];

export const NESTED_FORMS = [
  [3, annotatedLocal],
  [2, inferredLocal],
  [2, reassignedLocal],
  [4, field],
  [2, nullableField],
  [3, listItem],
  [2, upcast],
  [5, checkedCast],
  [2, conditional],
  [3, conditionalOfTwins],
  [8, callResult],
  [1, textResult],
  [1, inheritedResult],
  [1, template],
];

export const PRIMITIVE_FORMS = [
  [3, variable],
  [3, primitiveLiteral],
  [2, field],
  [1, inferredLocal],
];
