// Draws calls that javac is likely to bind or, with `isRefused`, likely to refuse.
import { code, either, javaCast, joined, withFeature, typed } from "./code.js";
import { applicableMembers, isVirtual, likelyTarget } from "./members.js";
import { attempt } from "./random.js";
import { filled, hasVariable, headOf, isIntersection, isList, isPrimitive } from "./type-names.js";

const typesOf = (values) => values.map(({ type }) => type);

/** The results of operations that tell which method ran, by returning or printing its signature. */
export const REPORTING = ["string", "void"];

function drawTypeArgument(scope, operation, target, wanted) {
  const { random, hierarchy, crates } = scope;
  const [{ type: first }] = operation.params;
  if (first === "T")
    return wanted && hierarchy.isSubtype(wanted, operation.bound) ? wanted : operation.bound;
  const givers = hasVariable(target.on[0]) ? [...hierarchy.names, ...crates] : [target.on[0]];
  return random.pick(givers.flatMap((type) => hierarchy.argumentFor(type, first) ?? []));
}

/** An Integer is never passed where Java would have to unbox it. */
function drawPrimitiveType({ random }, { methods }) {
  const takesInteger = methods.some(({ on }) => ["number?", "Object"].includes(on[0]));
  return random.pick(["number", "boolean", ...(takesInteger ? ["number?"] : [])]);
}

/**
 * For each parameter, its `declared` type at this call, and a `wanted` type that aims at one of the
 * methods.
 */
export function drawAims(scope, operation, wantedResult) {
  const { random } = scope;
  const target = random.pick(operation.members);
  const argument = operation.bound && drawTypeArgument(scope, operation, target, wantedResult);
  return operation.params.map(({ type, mayBeNull }, at) => {
    const [declared, aim] = [filled(type, argument), filled(target.on[at], argument)];
    if (operation.takesPrimitives && (isPrimitive(aim) || random.chance(0.4))) {
      return { declared, wanted: drawPrimitiveType(scope, operation), mayBeNull };
    }
    const isExact = random.chance(0.55) && scope.hierarchy.isSubtype(aim, declared);
    return {
      declared,
      wanted: isExact ? aim : (scope.typeBetween(aim, declared) ?? declared),
      mayBeNull,
    };
  });
}

function drawArgument(scope, operation, { wanted, mayBeNull }) {
  const item =
    wanted === "Object" && !operation.bound && scope.random.chance(0.04) && scope.value("A");
  if (!item) return scope.value(wanted, mayBeNull);
  return withFeature(
    "list as an argument",
    typed(either(code`[${item}]`, code`List.of(${item})`), { type: "Object[]" }),
  );
}

function drawArguments(scope, operation, { wanted, given }) {
  const aims = drawAims(scope, operation, wanted);
  const takesGiven = (aim) =>
    scope.hierarchy.isSubtype(given.type, aim.declared) && (aim.mayBeNull || !given.mayBeNull);
  const place = given && scope.random.pick(aims.filter(takesGiven));
  if (given && !place) return undefined;
  const args = aims.map((aim) => (aim === place ? given : drawArgument(scope, operation, aim)));
  return args.every(Boolean) ? args : undefined;
}

export function javaCall(operation, args) {
  if (!isVirtual(operation)) return code`Main.${operation.name}(${joined(args)})`;
  return code`${args[0]}.${operation.name}(${joined(args.slice(1))})`;
}

function canBeReceiver({ type, mayBeNull }) {
  return !mayBeNull && !isPrimitive(type) && !isList(type) && type !== "string";
}

function written(scope, operation, args) {
  const isDotted =
    args.length > 0 &&
    canBeReceiver(args[0]) &&
    scope.random.chance(isVirtual(operation) ? 0.55 : 0.2);
  const text = isDotted
    ? code`${args[0]}.${operation.name}(${joined(args.slice(1))})`
    : code`${operation.name}(${joined(args)})`;
  return withFeature(
    `${isDotted ? "a.f(b)" : "f(a, b)"} under ${operation.mechanism}`,
    either(text, javaCall(operation, args)),
  );
}

function argumentFeatures(operation, args) {
  return args.flatMap(({ type }, at) => {
    const role = at === 0 && isVirtual(operation) ? "a receiver" : "an argument";
    if (isIntersection(type)) return [`intersection as ${role}`];
    if (isPrimitive(type))
      return [`${type} ${operation.takesPrimitives ? "among overloads" : "at a fixed position"}`];
    return type === "T" ? ["T passed on"] : [];
  });
}

export function callOf(scope, operation, args, isRefused = false) {
  const target = likelyTarget(scope.hierarchy, operation, typesOf(args));
  if (Boolean(target) === isRefused) return undefined;
  const call = typed(written(scope, operation, args), {
    type: target?.result ?? operation.returns,
  });
  return { ...call, features: [...call.features, ...argumentFeatures(operation, args)] };
}

export function drawCall(scope, operation, { isRefused, ...hints } = {}) {
  const args = drawArguments(scope, operation, hints);
  return args && callOf(scope, operation, args, isRefused);
}

/** A call with one of the given kinds of result. */
export function drawReportingCall(scope, results, hints) {
  const operations = scope.operations.filter(({ returns }) => results.includes(returns));
  return (
    operations.length > 0 &&
    attempt(12, () => drawCall(scope, scope.random.pick(operations), hints))
  );
}

export function drawCallWith(scope, given, results = REPORTING) {
  return drawReportingCall(scope.deeper, results, { given });
}

function superclassOf({ hierarchy, operation, method }) {
  const isInClass = method && isVirtual(operation) && !hierarchy.isInterface(method.on[0]);
  return isInClass ? hierarchy.superclass(method.on[0]) : undefined;
}

export function drawSuperCall(scope, isRefused = false) {
  const { random, hierarchy } = scope;
  const superclass = superclassOf(scope);
  if (!superclass) return undefined;
  const isInherited = (each) =>
    isVirtual(each) && hierarchy.seenAs(superclass, each.params[0].type);
  const operation = random.pick([scope.operation, ...scope.operations].filter(isInherited));
  if (!operation) return undefined;
  const argument = hierarchy.argumentFor(superclass, operation.params[0].type);
  const aims = drawAims(scope, operation).slice(1);
  const args = aims.map((aim) =>
    drawArgument(scope.deeper, operation, argument ? { wanted: argument } : aim),
  );
  const target =
    args.every(Boolean) && likelyTarget(hierarchy, operation, [superclass, ...typesOf(args)]);
  if (!target || Boolean(target.isAbstract) !== isRefused) return undefined;
  const which = operation === scope.operation ? "the same" : "another";
  const feature = `super call to ${which} operation`;
  return withFeature(
    feature,
    typed(code`super.${operation.name}(${joined(args)})`, { type: target.result }),
  );
}

/**
 * The parent that `next()` goes to: the superclass if it has a fitting member, else the only
 * interface that has.
 */
function nextParent(scope) {
  const { hierarchy, operation, method } = scope;
  const hasFit = (parent) =>
    applicableMembers(hierarchy, operation, [parent, ...method.on.slice(1)]).length > 0;
  const fitting = hierarchy.parents(method.on[0]).filter(hasFit);
  return fitting.length === 1 || fitting[0] === superclassOf(scope) ? fitting[0] : undefined;
}

function nextWithArguments(scope, callee) {
  const { operation, method } = scope;
  const types = method.on.slice(1);
  const args = types.map((type, at) =>
    scope.deeper.value(type, operation.params[at + 1].mayBeNull),
  );
  if (!args.every(Boolean)) return undefined;
  const inJava = code`${callee}(${joined(args.map((arg, at) => javaCast(arg, types[at])))})`;
  return withFeature(
    "next(all, args)",
    either(code`next(${joined([scope.random.pick(["self", "this"]), ...args])})`, inJava),
  );
}

function nextAsIs({ operation }, callee) {
  const names = operation.params.slice(1).map(({ name }) => name);
  return withFeature("next()", either("next()", `${callee}(${names.join(", ")})`));
}

export function drawNext(scope) {
  const { random, hierarchy, operation, method } = scope;
  const parent = method && isVirtual(operation) && nextParent(scope);
  const target = parent && likelyTarget(hierarchy, operation, [parent, ...method.on.slice(1)]);
  if (!target || target.isAbstract) return undefined;
  const toInterface = hierarchy.isInterface(parent);
  const callee = `${toInterface ? `${headOf(parent)}.` : ""}super.${operation.name}`;
  const call = (random.chance(0.6) ? nextAsIs : nextWithArguments)(scope, callee);
  return (
    call &&
    withFeature(
      toInterface && "next to an interface's default",
      typed(call, { type: target.result }),
    )
  );
}
