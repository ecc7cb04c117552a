// Statements that print what their calls bind to, and the bodies of methods.
import {
  block,
  callback,
  cast,
  code,
  either,
  javaCast,
  joined,
  withFeature,
  printing,
  statements,
  typed,
} from "./code.js";
import {
  callOf,
  drawCallWith,
  drawNext,
  drawReportingCall,
  drawSuperCall,
  REPORTING,
} from "./draw-calls.js";
import { drawList, itemVariable, listMethod, mappedByName } from "./draw-lists.js";
import { annotatedLocal } from "./draw-values.js";
import { isVirtual } from "./members.js";
import { attempt } from "./random.js";
import { isPrimitive } from "./type-names.js";

const reporting = (call) => call && (call.type === "void" ? code`${call};` : printing(call));
const passingOn = (scope, value) => reporting(drawCallWith(scope, value));
const someList = (scope) => drawList(scope.deeper, scope.random.pick(["Object", "A", "I"]));

function plainCall(scope) {
  return reporting(drawReportingCall(scope, REPORTING));
}

function passedResult(scope) {
  const operations = scope.operations.filter(({ returns }) => !REPORTING.includes(returns));
  const result = drawReportingCall(
    scope.with({ operations }).deeper,
    operations.map(({ returns }) => returns),
  );
  return result && passingOn(scope, withFeature("call result", result));
}

function loop(scope) {
  const list = someList(scope);
  if (!list) return undefined;
  const { variable, inner } = itemVariable(scope, list, "for-of variable");
  const body = passingOn(inner, variable);
  return (
    body &&
    code`for (${either(`const ${variable.ts} of`, `var ${variable.ts} :`)} ${list}) ${block(body)}`
  );
}

function forEach(scope) {
  const list = someList(scope);
  if (!list) return undefined;
  const { variable, inner } = itemVariable(scope, list, "forEach callback");
  const body = passingOn(inner, variable);
  return body && code`${list}.forEach(${callback(variable.ts, block(body))});`;
}

function textsByCallback(scope, list) {
  const { variable, inner } = itemVariable(scope, list, "map callback");
  const text = drawCallWith(inner, variable, ["string"]);
  return text && listMethod(list, "map", callback(variable.ts, text));
}

function joinedTexts(scope) {
  const list = someList(scope);
  if (!list) return undefined;
  const byName = scope.random.chance(0.5);
  const texts = byName
    ? mappedByName(scope, list, (type) => type === "string")
    : textsByCallback(scope, list);
  if (!texts) return undefined;
  const text = either(code`${texts}.join(", ")`, code`String.join(", ", ${texts})`);
  return printing(code`"[" + ${text} + "]"`);
}

/**
 * What a guard can pass on: the variable as it is, the variable cast, and a field of the narrower
 * type.
 */
function guardedValues({ random, hierarchy }, subject, type) {
  const present = { ...subject, setup: [], mayBeNull: false };
  const field = random.pick(hierarchy.fields(type));
  const read = field && code`${either(present, javaCast(present, type))}.${field.name}`;
  return [
    withFeature("guarded variable", present),
    random.chance(0.5) && withFeature("cast in a guard", cast(present, type)),
    field && withFeature("field read in a guard", typed(read, field)),
  ].filter(Boolean);
}

function guardStatement(scope, test, values) {
  const inside = values.map((value) => passingOn(scope, value));
  return inside.every(Boolean) && code`if (${test}) ${block(...inside)}`;
}

function guardExpression(scope, test, values) {
  const texts = values.map((value) => drawCallWith(scope, value, ["string"]));
  return texts.every(Boolean) && printing(code`${test} ? ${joined(texts, ' + " " + ')} : "-"`);
}

function guard(scope) {
  const { random, hierarchy, variables, shapes } = scope;
  const subject = random.pick(variables) ?? annotatedLocal(scope.deeper, "Object");
  if (!subject) return undefined;
  const wide = subject.type === "T" ? hierarchy.bound : subject.type;
  const narrower = shapes.filter((type) => type !== wide && hierarchy.isSubtype(type, wide));
  const passing = narrower.filter((type) => hierarchy.isSubtype(subject.known, type));
  const type = (random.chance(0.8) && random.pick(passing)) || random.pick(narrower);
  if (!type) return undefined;
  const form = random.pick([guardStatement, guardExpression]);
  return form(
    scope.deeper,
    code`${subject} instanceof ${type}`,
    guardedValues(scope, subject, type),
  );
}

const FORMS = [
  [10, plainCall],
  [3, passedResult],
  [1, loop],
  [1, forEach],
  [2, joinedTexts],
  [3, guard],
];

export function drawStatement(scope) {
  return attempt(10, () => scope.random.weighted(FORMS)(scope));
}

export function drawRefusedStatement(scope) {
  return reporting(drawReportingCall(scope, REPORTING, { isRefused: true }));
}

export function drawAbstractSuperCall(scope) {
  const call = attempt(8, () => drawSuperCall(scope, true));
  return call && code`${call};`;
}

function parametersOf(operation, { on }) {
  return operation.params.flatMap(({ name, mayBeNull }, at) => {
    const type = on[at];
    const facts = { type, mayBeNull: mayBeNull && !["number", "boolean"].includes(type) };
    const inJava = at === 0 && isVirtual(operation) ? "this" : name;
    const byName = withFeature("parameter", typed(either(name, inJava), facts));
    const byThis = withFeature(
      `this under ${operation.mechanism}`,
      typed(either("this", inJava), facts),
    );
    return at === 0 && !isPrimitive(type) && !mayBeNull ? [byName, byThis] : [byName];
  });
}

export function methodScope(scope, operation, method) {
  const hierarchy = scope.hierarchy.withBound(operation.bound);
  const depth = scope.random.pick([0, 1, 1, 2]);
  return scope.with({
    operation,
    method,
    hierarchy,
    depth,
    variables: parametersOf(operation, method),
    names: { used: 0 },
  });
}

/** The call that makes `accept` a visitor's first hop. */
function visitCall(scope) {
  const { random, variables, operation } = scope;
  const visit = scope.operations.find(({ name }) => name === operation.forwardsTo);
  const call =
    visit && callOf(scope, visit, [variables.at(-1), random.pick(variables.slice(0, -1))]);
  return call && withFeature("accept calls visit", call);
}

function inheritedCall(scope) {
  if (scope.random.chance(0.4)) return undefined;
  const call = scope.random.chance(0.5) ? drawNext(scope) : drawSuperCall(scope);
  return !call || REPORTING.includes(call.type) ? call : drawCallWith(scope, call);
}

function laterCall(scope) {
  const variable = scope.variables.find(({ type }) => type === "T");
  if (variable && scope.random.chance(0.7)) return drawCallWith(scope, variable);
  return scope.random.chance(0.3) ? drawReportingCall(scope, REPORTING) : undefined;
}

function returnedValue(scope) {
  const { method, variables } = scope;
  const crateItem = () => typed(code`${variables[0]}.item`, { type: "T" });
  return attempt(5, () => scope.value(method.result)) ?? crateItem();
}

/** A body reports its own signature: in its text if it returns one, and else by printing it. */
export function drawBody(scope) {
  const { random, operation, method } = scope;
  const signature = `${operation.name}(${method.on.join(",")})`;
  const call = visitCall(scope) || inheritedCall(scope) || laterCall(scope);
  const extra = random.chance(0.1) && drawStatement(scope);
  if (method.result !== "string") {
    const ending = method.result !== "void" && code`return ${returnedValue(scope)};`;
    return statements(printing(`"${signature}"`), extra, reporting(call), ending);
  }
  if (call?.type === "string") return statements(extra, code`return "${signature} " + ${call};`);
  return statements(extra, reporting(call), code`return "${signature}";`);
}
