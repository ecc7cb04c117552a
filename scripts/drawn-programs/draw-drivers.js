// A driver is a few nodes and wires, with the Java lines that do the same. A line names the node
// that it stands for.
import {
  code,
  declaration,
  either,
  javaCast,
  withFeature,
  printing,
  statements,
  typed,
} from "./code.js";
import { drawConstant, NULL } from "./constants.js";
import { drawAims, javaCall, REPORTING } from "./draw-calls.js";
import { drawRefusedStatement, drawStatement } from "./draw-statements.js";
import { likelyTarget } from "./members.js";
import { attempt } from "./random.js";
import { isIntersection, isPrimitive } from "./type-names.js";

const EMPTY = { nodes: [], wires: [], lines: [], features: [] };

export function combined(parts) {
  return Object.fromEntries(
    Object.keys(EMPTY).map((key) => [key, parts.flatMap((part) => part[key] ?? [])]),
  );
}

function script(scope, isRefused) {
  const statement = isRefused ? drawRefusedStatement(scope) : drawStatement(scope);
  if (!statement) return undefined;
  const { ts, java, features } = withFeature("script node", statements(statement));
  const nodes = [{ id: scope.driver, kind: "script", body: ts }];
  return combined([{ nodes, lines: [{ text: java, node: scope.driver }], features }]);
}

// A feeder is a part of a driver whose last node sends items: it has their static `type`, and
// `values` for them in Java.

function source(scope, { wanted, mayBeNull }, count) {
  const { random, hierarchy } = scope;
  const id = scope.freshName(`${scope.driver}source`);
  const isNull = mayBeNull && count === 1 && random.chance(0.25);
  const items = random.several(count, count, () =>
    isNull ? NULL : drawConstant(random, hierarchy, wanted),
  );
  const isTyped = !isPrimitive(wanted) && !isNull && (count > 1 || random.chance(0.6));
  const type = isTyped ? wanted : undefined;
  const nodes = [{ id, kind: "source", items: items.map(({ json }) => json), type }];
  const values = items.map(({ java }) => (type ? javaCast(java, type) : code`${java}`));
  return {
    nodes,
    features: [isNull ? "null from a source" : "source node"],
    type: type ?? items[0].type,
    values,
  };
}

function map(scope, { wanted }) {
  const items = source(scope, { wanted: scope.typeBelow(wanted) ?? wanted }, 1);
  const [id, itemName] = [scope.freshName(`${scope.driver}map`), scope.freshName("item")];
  const result = scope.withVariable(typed(either("item", itemName), items)).value(wanted);
  if (!result || isIntersection(result.type)) return undefined;
  const { ts, features } = withFeature("map node", statements(code`return ${result};`));
  const { java } = statements(
    declaration("const", itemName, items.values[0]),
    declaration("const", id, result),
  );
  const own = {
    nodes: [{ id, kind: "map", body: ts }],
    wires: [{ from: items.nodes[0].id, to: id }],
    lines: [{ text: java }],
    features,
  };
  return { ...combined([items, own]), type: result.type, values: [id] };
}

function callNode(scope, operation, feeders) {
  const id = scope.freshName(`${scope.driver}call`);
  const wires = feeders.map(({ nodes }, at) => ({
    from: nodes.at(-1).id,
    to: `${id}.${operation.params[at].name}`,
  }));
  const own = { nodes: [{ id, kind: "call", operation: operation.name }], wires };
  const calls = feeders[0].values.map((_, at) =>
    javaCall(
      operation,
      feeders.map(({ values }) => values[at]),
    ),
  );
  const target = likelyTarget(
    scope.hierarchy,
    operation,
    feeders.map(({ type }) => type),
  );
  return { ...combined([...feeders, own]), id, calls, target };
}

/** Two wires that share `T` must agree, which Java does not ask, so `pick(T, T)` is not wired. */
function canBeWired({ params }) {
  return params.length > 0 && params.filter(({ type }) => type === "T").length < 2;
}

function feedingCall(scope, { wanted }) {
  const operation = scope.random.pick(
    scope.operations.filter((each) => canBeWired(each) && !REPORTING.includes(each.returns)),
  );
  if (!operation) return undefined;
  const call = callNode(
    scope,
    operation,
    drawAims(scope, operation, wanted).map((aim) => source(scope, aim, 1)),
  );
  if (!call.target || !scope.hierarchy.isSubtype(call.target.result, wanted)) return undefined;
  const own = {
    lines: [{ text: declaration("const", call.id, call.calls[0]).java }],
    features: ["call node feeding a call node"],
  };
  return { ...combined([call, own]), type: call.target.result, values: [call.id] };
}

function drawFeeders(scope, aims) {
  const { random } = scope;
  if (random.chance(0.35)) {
    const count = random.between(1, 3);
    return aims.map((aim) => source(scope, aim, count));
  }
  const fed = random.pick(aims);
  return aims.map((aim) =>
    aim === fed ? random.pick([map, map, feedingCall])(scope, aim) : source(scope, aim, 1),
  );
}

/** What feeds a refused call prints nothing, so it does not matter whether it runs. */
function wiredCall(scope, isRefused) {
  const operation = scope.random.pick(
    scope.operations.filter((each) => canBeWired(each) && REPORTING.includes(each.returns)),
  );
  const aims = drawAims(scope, operation);
  if (aims.some(({ wanted }) => wanted === "number?")) return undefined;
  const feeders = drawFeeders(isRefused ? scope.with({ operations: [] }) : scope, aims);
  const call = feeders.every(Boolean) && callNode(scope, operation, feeders);
  if (!call || Boolean(call.target) === isRefused) return undefined;
  const isVoid = operation.returns === "void";
  const { java } = statements(
    ...call.calls.map((each) => (isVoid ? code`${each};` : printing(each))),
  );
  const own = {
    lines: [{ text: java, node: call.id }],
    features: [isVoid ? "void call node" : "call node with a monitor"],
  };
  const monitor = `${scope.driver}monitor`;
  const shown = isVoid
    ? {}
    : { nodes: [{ id: monitor, kind: "monitor" }], wires: [{ from: call.id, to: monitor }] };
  return combined([call, own, shown]);
}

export function drawDriver(scope, name) {
  const { random } = scope;
  const form = random.chance(0.8) ? script : wiredCall;
  const fresh = () =>
    scope.with({ driver: name, names: { used: 0 }, depth: random.pick([1, 2, 2]) });
  const refused = random.chance(0.1) && attempt(4, () => form(fresh(), true));
  return { name, ...(refused || attempt(20, () => form(fresh(), false)) || EMPTY) };
}
