// A list is code with an `item`, which describes its items as a value would, and the `leastLength`
// it can have.
import { after, callback, code, declaration, either, joined, withFeature, typed } from "./code.js";
import { callOf, drawCallWith } from "./draw-calls.js";
import { hasConflict } from "./members.js";
import { attempt } from "./random.js";
import { isIntersection, isList, itemOf } from "./type-names.js";

const listOf = (piece, item, leastLength) => ({ ...piece, item, leastLength });

/** In Java each call ends in a list, since a lazy stream would interleave what callbacks print. */
export function listMethod(list, name, argument) {
  return either(
    code`${list}.${name}(${argument})`,
    code`${list}.stream().${name}(${argument}).toList()`,
  );
}

/** A variable for the items of a list, and the scope that has it. */
export function itemVariable(scope, list, feature) {
  const variable = withFeature(feature, typed(scope.freshName("x"), list.item));
  return { variable, inner: scope.withVariable(variable) };
}

export function drawListLiteral(scope, wanted) {
  const items = scope.random.several(1, 2, () => scope.value(wanted));
  const type = items.every(Boolean) && scope.hierarchy.joinAll(items.map((item) => item.type));
  if (!type) return undefined;
  const literal = either(code`[${joined(items)}]`, code`List.of(${joined(items)})`);
  return withFeature("list literal", listOf(literal, { type }, items.length));
}

function localList(scope, wanted) {
  const list = drawListLiteral(scope, wanted);
  if (!list) return undefined;
  const name = scope.freshName("xs");
  const type = scope.random.chance(0.7) ? scope.typeBetween(list.item.type, wanted) : undefined;
  const read = listOf(
    code`${name}`,
    { type: type ?? list.item.type, known: list.item.type },
    list.leastLength,
  );
  return withFeature(
    "list in a local",
    after(declaration("const", name, list, type && `${type}[]`), read),
  );
}

function listField(scope, wanted) {
  const { name, type } = scope.hierarchy.fields("Chest").find((field) => isList(field.type));
  const chest = scope.hierarchy.isSubtype(itemOf(type), wanted) && scope.value("Chest");
  return (
    chest && withFeature("list field", listOf(code`${chest}.${name}`, { type: itemOf(type) }, 1))
  );
}

function filteredList(scope, wanted) {
  const list = drawList(scope.deeper, wanted);
  if (!list) return undefined;
  const { variable, inner } = itemVariable(scope, list, "filter callback");
  const text = drawCallWith(inner, variable, ["string"]);
  const test = text && code`${text}.${either("length", "length()")} % 3 > 0`;
  return test && listOf(listMethod(list, "filter", callback(variable.ts, test)), list.item, 0);
}

/** `list.map(operation)`, for an operation of one parameter that fits the items. */
export function mappedByName(scope, list, isWanted) {
  const fits = ({ params, bound }) =>
    params.length === 1 && (bound || scope.hierarchy.isSubtype(list.item.type, params[0].type));
  const operation = scope.random.pick(
    scope.operations.filter((each) => fits(each) && isWanted(each.returns)),
  );
  const { variable } = itemVariable(scope, list);
  const call = operation && callOf(scope, operation, [variable]);
  if (!call) return undefined;
  const mapped = listMethod(list, "map", either(operation.name, callback(variable.ts, call)));
  return withFeature(
    "operation passed to map",
    listOf(mapped, { type: call.type }, list.leastLength),
  );
}

function mappedByCallback(scope, list, wanted) {
  const { variable, inner } = itemVariable(scope, list, "map callback");
  const result = inner.value(wanted);
  if (!result) return undefined;
  const mapped = listMethod(list, "map", callback(variable.ts, result));
  return withFeature("list from map", listOf(mapped, { type: result.type }, list.leastLength));
}

function mappedList(scope, wanted) {
  const list = drawList(scope.deeper, wanted);
  if (!list) return undefined;
  return (
    mappedByName(scope, list, (type) => !["void", "string"].includes(type)) ??
    mappedByCallback(scope, list, wanted)
  );
}

const PLAIN_FORMS = [
  [3, drawListLiteral],
  [3, localList],
  [2, listField],
];
const ALL_FORMS = [...PLAIN_FORMS, [1, filteredList], [2, mappedList]];

/**
 * javac refuses a loop or lambda variable whose intersection type has conflicting defaults, and
 * names no line.
 */
function canBeLoopedOver({ hierarchy, allOperations }, { item }) {
  return !isIntersection(item.type) || !hasConflict(hierarchy, allOperations, item.type);
}

export function drawList(scope, wanted) {
  return attempt(3, () => {
    const list = scope.random.weighted(scope.depth > 0 ? ALL_FORMS : PLAIN_FORMS)(scope, wanted);
    const fits = list && scope.hierarchy.isSubtype(list.item.type, wanted);
    return fits && canBeLoopedOver(scope, list) ? list : undefined;
  });
}
