// Writes a flow's stages, which are where items set out: its sources, its joins, and its nodes that act once.
import { declaration } from "../codegen/code";
import type { Code } from "../codegen/code";
import { markStatement } from "../codegen/marks";
import { variableFor, variableFrom } from "../codegen/names";
import { actsOnce, kindOf } from "../nodes";
import { listOf } from "../types/expression";
import type { Flow } from "./flow";
import { losesNull } from "./graph";
import type { GraphNode, GraphWire } from "./graph";
import { nodeWriter } from "./node-writer";
import { carries, stagesOf, wiresFrom } from "./schedule";

/** The name of each source's list of items. */
type SourceLists = Map<GraphNode, string>;

/** All the statements of a flow made of `nodes`. */
export function flowCode(flow: Flow, nodes: readonly GraphNode[]): Code[] {
  const { definitions } = flow.context;
  const sourceLists: SourceLists = new Map();
  const stages = stagesOf(nodes, definitions).map((stage) => {
    if (actsOnce(stage.node, definitions)) writeOnce(flow, stage);
    else if (stage.inputs.length > 1) writeJoin(flow, stage, sourceLists);
    else writeSource(flow, stage, sourceLists);
    return declaration("flow", stage.node.id, flow.out.take());
  });
  return [...flow.finish(), ...stages];
}

/** Where a join's port has one wire and that comes straight from a source, the join reads the source's own list. */
function readsSourceDirectly(flow: Flow, wire: GraphWire): boolean {
  const { from, to } = wire;
  const isAlone = to.incoming.every((other) => other === wire || other.toPort !== wire.toPort || !carries(other));
  const isPlain = [from, to].every(({ node }) => !actsOnce(node, flow.context.definitions));
  const isUnchanged = wire.wire.as === undefined && !losesNull(wire, flow.module.hierarchy);
  return to.inputs.length > 1 && from.inputs.length === 0 && isPlain && isAlone && isUnchanged;
}

/** A loop with all that lies downstream inside it. A subflow's `input` node is a source too. */
function writeSource(flow: Flow, source: GraphNode, sourceLists: SourceLists): void {
  const { node } = source;
  const { name: port, types } = source.outputs[0]!;
  const allWires = wiresFrom(source, port);
  const wires = allWires.filter((wire) => !readsSourceDirectly(flow, wire));
  const deliver = (name: string): void => wires.forEach((wire) => flow.deliver(wire, { name }));
  const eachItem = (head: (name: string) => Code): void => loop(flow, source, variableFor(types[0]!), head, deliver);

  const parameter = flow.parameters.get(node.id);
  if (parameter !== undefined && !flow.context.definitions.subflows.get(node.in!)!.waits) return deliver(parameter);
  const head = kindOf(node).loopHead?.(node);
  if (head && wires.length > 0 && wires.length === allWires.length) return eachItem(head);
  if (kindOf(node).stream && wires.length > 0 && wires.length === allWires.length) {
    const items = kindOf(node).stream!(node, nodeWriter(flow, source));
    return eachItem((name) => [`const ${name} of `, items]);
  }
  const list = parameter ?? declareItems(flow, source);
  sourceLists.set(source, list);
  if (wires.length > 0) eachItem((name) => `const ${name} of ${list}`);
}

function declareItems(flow: Flow, source: GraphNode): string {
  const { node } = source;
  const { types } = source.outputs[0]!;
  const list = flow.scope.claim(variableFrom(node.label ?? "", variableFor(listOf(types[0]!))));
  const head = `const ${list}: ${flow.module.list(types)} = `;
  flow.out.add({ node: node.id }, [head, kindOf(node).items!(node, nodeWriter(flow, source)), ";"]);
  return list;
}

function writeOnce(flow: Flow, target: GraphNode): void {
  const accumulator = flow.accumulatorOf(target);
  if (accumulator) return accumulator.finish();
  const lists = target.inputs.map((_, at) => ({ list: flow.waitingList(target, at), type: target.arriving[at]! }));
  kindOf(target.node).gather!(target.node, lists, nodeWriter(flow, target));
}

/** A node with several inputs: one loop over their lists side by side, or a loop for each, nested. */
function writeJoin(flow: Flow, join: GraphNode, sourceLists: SourceLists): void {
  const direct = join.inputs.map((port) =>
    join.incoming.find((wire) => wire.toPort === port.name && carries(wire) && readsSourceDirectly(flow, wire)),
  );
  const lists = direct.map((wire, at) => (wire ? sourceLists.get(wire.from)! : flow.waitingList(join, at)));
  const preferred = join.inputs.map((port, at) => variableFrom(port.name, variableFor(join.arriving[at]!)));

  function handle(names: readonly string[]): void {
    for (const [at, wire] of direct.entries()) {
      if (wire) flow.out.mark(markStatement({ kind: "wire", wire: wire.index }, names[at]));
    }
    const items = names.map((name, at) => ({ name, type: join.arriving[at]! }));
    flow.handle(join, items);
  }

  function nest(outer: readonly string[]): void {
    const at = outer.length;
    if (at === lists.length) return handle(outer);
    const head = (name: string): string => `const ${name} of ${lists[at]}`;
    loop(flow, join, preferred[at]!, head, (name) => nest([...outer, name]));
  }

  if (kindOf(join.node).pairing?.(join.node) === "all") return nest([]);
  const zipped = `${flow.module.helpers.use("zip")}(${lists.join(", ")})`;
  flow.out.inScope((scope) => {
    const names = preferred.map((name) => scope.claim(name));
    flow.out.block({ node: join.node.id }, `for (const [${names.join(", ")}] of ${zipped})`, () => handle(names));
  });
}

/** A `for` loop with one variable, named `preferred` if that is free. */
function loop(
  flow: Flow,
  owner: GraphNode,
  preferred: string,
  head: (name: string) => Code,
  write: (name: string) => void,
): void {
  flow.out.inScope((scope) => {
    const name = scope.claim(preferred);
    flow.out.block({ node: owner.node.id }, ["for (", head(name), ")"], () => write(name));
  });
}
