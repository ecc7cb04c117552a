// A flow with its names looked up: nodes with their ports, and wires with their ends and types.
import type { ArrivingAt } from "../document/follow-renames";
import type { Wire } from "../document/schema";
import { titleOf } from "../nodes";
import type { FlowNode } from "../nodes";
import type { Definitions, InputPort, OutputPort } from "../nodes/kind";
import { NULL } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { Problem } from "../types/problem";

export interface GraphNode {
  node: FlowNode;
  inputs: InputPort[];
  outputs: OutputPort[];
  /** The static type at each input; undefined where nothing arrives. */
  arriving: (TypeName | undefined)[];
  /** In listed order. */
  incoming: GraphWire[];
  outgoing: GraphWire[];
  /** False when it has an error, or nothing that runs feeds one of its ports. */
  runs: boolean;
}

export interface GraphWire {
  index: number;
  wire: Wire;
  from: GraphNode;
  fromPort: string;
  to: GraphNode;
  toPort: string;
  type: TypeName | undefined;
  fits: boolean;
}

export interface Graph {
  /** By id, in listed order. */
  nodes: ReadonlyMap<string, GraphNode>;
  /** Every node after all that feed it; those on or behind a cycle come last. */
  order: readonly GraphNode[];
  /** The wires whose ends exist. */
  wires: readonly GraphWire[];
  problems: Problem[];
}

export function arrivingIn({ nodes }: Graph): ArrivingAt {
  return (id) => nodes.get(id)?.arriving ?? [];
}

export function outputTypes(node: GraphNode, port: string): readonly TypeName[] {
  return node.outputs.find(({ name }) => name === port)?.types ?? [];
}

/**
 * Whether the wire may carry null to a port whose type is not nullable. Java allows that, and
 * TypeScript needs a `!` for it.
 */
export function losesNull(
  { from, fromPort, to, toPort }: GraphWire,
  hierarchy: Hierarchy,
): boolean {
  const arriving = to.arriving[to.inputs.findIndex(({ name }) => name === toPort)]!;
  const mayBeNull = outputTypes(from, fromPort).every((type) => hierarchy.isSubtype(NULL, type));
  return mayBeNull && !hierarchy.isSubtype(NULL, arriving);
}

/** Whether it is a call node without wires, which is there to show the calls that bodies make. */
export function showsBodyCalls(
  { node, inputs, incoming, outgoing }: GraphNode,
  { calledFromBodies }: Definitions,
): boolean {
  const isUnwired = inputs.length > 0 && incoming.length + outgoing.length === 0;
  return node.kind === "call" && isUnwired && calledFromBodies.has(node.operation);
}

export function portLabel(target: GraphNode, port: string): string {
  const title = titleOf(target.node);
  return target.inputs.length > 1 ? `The port ${port} of ${title}` : title;
}
