// Writes a flow's stages, which are the nodes from which items set out: sources, nodes that pair
// the items of several inputs, and nodes that act once.
import { declaration } from "../codegen/code";
import type { Code } from "../codegen/code";
import { markStatement } from "../codegen/marks";
import { nameOfNode, pluralName, variableFor, variableFrom } from "../codegen/names";
import { actsOnce, kindOf, titleOf } from "../nodes";
import { isPrimitive } from "../types/expression";
import { keepsItsType } from "./flow";
import type { Flow } from "./flow";
import { losesNull } from "./graph";
import type { GraphNode, GraphWire } from "./graph";
import { nodeWriter } from "./node-writer";
import { carries, stagesOf, wiresFrom } from "./schedule";

/** The name under which each source's items stand: a list, or its one item. */
type Held = { list: string; item?: undefined } | { item: string; list?: undefined };
type Sources = Map<GraphNode, Held>;

/** All the statements of a flow made of `nodes`. */
export function flowCode(flow: Flow, nodes: readonly GraphNode[]): Code[] {
  const { definitions } = flow.context;
  const sources: Sources = new Map();
  return stagesOf(nodes, definitions).flatMap((stage) => {
    if (actsOnce(stage.node, definitions)) writeOnce(flow, stage);
    else if (stage.inputs.length > 1) writePairing(flow, stage, sources);
    else writeSource(flow, stage, sources);
    const statements = declaration("flow", stage.node.id, flow.out.take());
    return [...flow.takeState(), statements];
  });
}

/** A pairing node reads a source's own list, if that is all that feeds one of its ports. */
function readsSourceDirectly(flow: Flow, wire: GraphWire): boolean {
  const { from, to } = wire;
  const isAlone = to.incoming.every(
    (other) => other === wire || other.toPort !== wire.toPort || !carries(other),
  );
  const isPlain = [from, to].every(({ node }) => !actsOnce(node, flow.context.definitions));
  const isUnchanged = wire.wire.as === undefined && !losesNull(wire, flow.module.hierarchy);
  return to.inputs.length > 1 && from.inputs.length === 0 && isPlain && isAlone && isUnchanged;
}

/** A loop with all that lies downstream inside it. A subflow's `input` node is a source too. */
function writeSource(flow: Flow, source: GraphNode, sources: Sources): void {
  const { node } = source;
  const { name: port, types } = source.outputs[0]!;
  const allWires = wiresFrom(source, port);
  const wires = allWires.filter((wire) => !readsSourceDirectly(flow, wire));
  const deliver = (name: string): void => wires.forEach((wire) => flow.deliver(wire, { name }));
  const place = { node: node.id };
  const preferred = variableFor(types[0]!);

  const parameter = flow.parameters.get(node.id);
  if (parameter !== undefined && !flow.context.definitions.subflows.get(node.in!)!.waits)
    return deliver(parameter);
  // Where no node reads the source's list directly, there need not be one.
  if (wires.length > 0 && wires.length === allWires.length) {
    const head = kindOf(node).loopHead?.(node);
    if (head) return flow.out.loop(place, preferred, head, deliver);
    const stream = kindOf(node).stream?.(node, nodeWriter(flow, source));
    if (stream) return flow.out.forOf(place, preferred, stream, deliver);
  }
  const held = parameter === undefined ? declareItems(flow, source) : { list: parameter };
  sources.set(source, held);
  if (held.item !== undefined) deliver(held.item);
  else if (wires.length > 0) flow.out.forOf(place, preferred, held.list, deliver);
}

/** Names for one of a source's items, best first. A port's name says more than a built-in type. */
function itemWords({ outputs, outgoing }: GraphNode, isSole: boolean): string[] {
  const type = outputs[0]!.types[0]!;
  const word = variableFor(type);
  const [wire, ...others] = outgoing;
  const port =
    wire && others.length === 0 && wire.to.inputs.length > 1
      ? variableFrom(wire.toPort, word)
      : word;
  if (!isSole) return isPrimitive(type) && port.length > 2 ? [port, word] : [word, port];
  const purposes = wire ? [word, port].map((each) => `${each} for ${titleOf(wire.to.node)}`) : [];
  return [port, word, ...purposes.map((text) => variableFrom(text, word))];
}

function declareItems(flow: Flow, source: GraphNode): Held {
  const { node } = source;
  const { types } = source.outputs[0]!;
  // An exported project takes any number of items in place of a source's own.
  const sole =
    !flow.context.boundary && keepsItsType(types[0]!) && kindOf(node).soleItem?.(node, flow.module);
  const words = itemWords(source, Boolean(sole)).map((word) => (sole ? word : pluralName(word)));
  const wishes = [nameOfNode(node, words[0]!), ...words];
  if (sole) return { item: flow.constant(source, types, { code: sole }, wishes) };
  const list = flow.out.scope.claimOneOf(...wishes);
  const head = `const ${list}: ${flow.module.list(types)} = `;
  flow.out.add({ node: node.id }, [head, kindOf(node).items!(node, nodeWriter(flow, source)), ";"]);
  return { list };
}

function writeOnce(flow: Flow, target: GraphNode): void {
  const accumulator = flow.accumulatorOf(target);
  if (accumulator) return accumulator.finish();
  const lists = target.inputs.map((_, at) => ({
    list: flow.waitingList(target, at),
    type: target.arriving[at]!,
  }));
  kindOf(target.node).gather!(target.node, lists, nodeWriter(flow, target));
}

/** A node with several inputs loops over their lists side by side, or in nested loops. */
function writePairing(flow: Flow, target: GraphNode, sources: Sources): void {
  const direct = target.inputs.map((port) =>
    target.incoming.find(
      (wire) => wire.toPort === port.name && carries(wire) && readsSourceDirectly(flow, wire),
    ),
  );
  const waiting = (at: number, item = flow.soleItemAt(target, at)): Held =>
    item === undefined ? { list: flow.waitingList(target, at) } : { item };
  const held = direct.map((wire, at) => (wire ? sources.get(wire.from)! : waiting(at)));
  const preferred = target.inputs.map((port, at) =>
    variableFrom(port.name, variableFor(target.arriving[at]!)),
  );

  function handle(names: readonly string[]): void {
    for (const [at, wire] of direct.entries()) {
      if (wire) flow.out.mark(markStatement({ kind: "wire", wire: wire.index }, names[at]));
    }
    const items = names.map((name, at) => ({ name, type: target.arriving[at]! }));
    flow.handle(target, items);
  }

  function nest(outer: readonly string[]): void {
    const at = outer.length;
    if (at === held.length) return handle(outer);
    const { list, item } = held[at]!;
    if (item !== undefined) return nest([...outer, item]);
    flow.out.forOf({ node: target.node.id }, preferred[at]!, list, (name) =>
      nest([...outer, name]),
    );
  }

  if (kindOf(target.node).pairing?.(target.node) === "all" || held.every(({ item }) => item))
    return nest([]);
  const lists = held.map(({ list, item }) => list ?? `[${item}]`);
  const zipped = `${flow.module.helpers.use("zip")}(${lists.join(", ")})`;
  flow.out.inScope((scope) => {
    const names = preferred.map((name) => scope.claim(name));
    flow.out.block({ node: target.node.id }, `for (const [${names.join(", ")}] of ${zipped})`, () =>
      handle(names),
    );
  });
}
