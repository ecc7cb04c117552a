// Resolves a flow: each node's ports, each wire's ends and static type, and which nodes can run.
import type { Wire } from "../document/schema";
import { kindOf, titleOf } from "../nodes";
import type { FlowNode } from "../nodes";
import type { Definitions, OutputPort } from "../nodes/kind";
import { NULL } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error, isError, warning } from "../types/problem";
import type { Problem } from "../types/problem";
import { listed } from "../types/wording";
import { cycleProblems, inFlowOrder } from "./flow-order";
import { outputTypes, portLabel, showsBodyCalls } from "./graph";
import type { Graph, GraphNode } from "./graph";
import { connectWires } from "./wire-ends";
import { checkWire, portType } from "./wire-types";

interface NodesAndWires {
  nodes: readonly FlowNode[];
  wires: readonly Wire[];
}

/** The errors of a node that looks into its items for what their static type rules out. */
const RULED_OUT = ["bad-cast", "bad-port", "bad-pointer", "bad-value"];

/**
 * An inferred type may be so narrow that a node downstream is refused, as a cast to another type
 * would be. Then the nodes upstream that infer their types send Objects, if that leaves fewer
 * errors.
 */
export function resolveGraph(flow: NodesAndWires, definitions: Definitions): Graph {
  const graph = resolveAsGiven(flow, definitions);
  const ruledOut = ({ problems }: Graph): Problem[] =>
    problems.filter(({ code }) => RULED_OUT.includes(code));
  const upstream = new Set(
    ruledOut(graph).flatMap(({ node }) => graph.nodes.get(node!)!.incoming.map(({ from }) => from)),
  );
  for (const target of upstream) for (const { from } of target.incoming) upstream.add(from);
  const widened = new Map([...upstream].map(({ node }) => [node, kindOf(node).widened?.(node)]));
  if (![...widened.values()].some(Boolean)) return graph;
  const other = resolveAsGiven(
    { ...flow, nodes: flow.nodes.map((node) => widened.get(node) ?? node) },
    definitions,
  );
  return other.problems.filter(isError).length < graph.problems.filter(isError).length
    ? other
    : graph;
}

function resolveAsGiven(flow: NodesAndWires, definitions: Definitions): Graph {
  const nodes = new Map(
    flow.nodes.map((node): [string, GraphNode] => {
      const inputs = kindOf(node).inputs(node, definitions);
      const outputs = kindOf(node).outputs(node, definitions, []);
      return [
        node.id,
        { node, inputs, outputs, arriving: [], incoming: [], outgoing: [], runs: false },
      ];
    }),
  );
  const { wires, problems } = connectWires(flow.wires, nodes);
  const faulty = new Set(problems.map((problem) => problem.node));
  const order = inFlowOrder([...nodes.values()]);
  const ordered = new Set(order);
  const stuck = [...nodes.values()].filter((node) => !ordered.has(node));
  problems.push(...cycleProblems(stuck));

  for (const target of [...order, ...stuck]) {
    const found = typePorts(target, definitions);
    for (const problem of found) problems.push(problem);
    const { node, inputs, incoming } = target;
    const isFed = inputs.every((port) =>
      incoming.some((wire) => wire.toPort === port.name && wire.from.runs),
    );
    const isReady = (kindOf(node).needs?.(node) ?? []).every((name) =>
      definitions.soundOperations.has(name),
    );
    const isTyped =
      target.outputs.every((port) => port.types.length > 0) && !target.arriving.includes(undefined);
    target.runs =
      ordered.has(target) &&
      isFed &&
      isReady &&
      isTyped &&
      !faulty.has(node.id) &&
      !found.some(isError);
  }
  return { nodes, order: [...order, ...stuck], wires, problems };
}

/** The port, narrowed to the types of the ports that it feeds, where an item could have those. */
function adapted(port: OutputPort, { outgoing }: GraphNode, hierarchy: Hierarchy): OutputPort {
  const wanted = outgoing.flatMap(
    ({ to, toPort }) => to.inputs.find(({ name }) => name === toPort)!.type,
  );
  const possible = wanted.filter(
    (type) => !hierarchy.typeFault(type) && port.types.some((own) => hierarchy.overlaps(own, type)),
  );
  return { ...port, types: hierarchy.lowest([...port.types, ...possible]) };
}

/** Types the wires into a node whose feeders are typed, then the node's own ports. */
function typePorts(target: GraphNode, definitions: Definitions): Problem[] {
  const { node, inputs, incoming } = target;
  const { hierarchy } = definitions;
  const problems: Problem[] = [];
  for (const joined of incoming) {
    const port = inputs.find(({ name }) => name === joined.toPort)!;
    const carried = outputTypes(joined.from, joined.fromPort).filter(
      (type) => type === NULL || !hierarchy.typeFault(type),
    );
    const ends = { ...joined.wire, carried, port, portLabel: portLabel(target, port.name) };
    const { type, fault, fixes = [] } = checkWire(ends, hierarchy);
    joined.type = type;
    joined.fits = fault === undefined;
    if (fault === undefined) continue;
    problems.push(
      error("wire-type", fault, { node: node.id, wire: joined.index }, [
        ...fixes,
        { kind: "remove-wire", wire: joined.index },
      ]),
    );
  }
  target.arriving = inputs.map((port) => {
    const types = incoming.flatMap(
      (wire) => (wire.toPort === port.name && wire.fits && wire.type) || [],
    );
    return types.length > 0 ? portType(types, port, hierarchy) : undefined;
  });
  target.outputs = kindOf(node)
    .outputs(node, definitions, target.arriving)
    .map((port) => (port.adapts ? adapted(port, target, hierarchy) : port));
  const refusal = kindOf(node).inputRefusal?.(node, definitions, target.arriving);
  if (refusal) problems.push(error("wire-type", refusal.fault, { node: node.id }, refusal.fixes));

  const unwired = inputs
    .filter((port) => !incoming.some((wire) => wire.toPort === port.name))
    .map((port) => port.name);
  if (unwired.length > 0 && !showsBodyCalls(target, definitions)) {
    const ports = inputs.length > 1 ? ` to ${listed(unwired)}` : "";
    problems.push(
      warning("unwired", `${titleOf(node)} is waiting for a wire${ports}.`, { node: node.id }),
    );
  }
  return [...problems, ...(kindOf(node).check?.(node, definitions, target.arriving) ?? [])];
}
