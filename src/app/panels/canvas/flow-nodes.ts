// React Flow's nodes and edges, derived from the playground.
import type { Node } from "@xyflow/react";
import type { Graph, GraphNode, GraphWire } from "../../../compiler/graph";
import { titleOf } from "../../../nodes";
import type { FlowNode } from "../../../nodes";
import { portOffset } from "../../kinds/sizes";
import type { WireData, WireEdgeType } from "./WireEdge";

const NO_DATA = {};

/** A node that has not changed keeps its identity, and one that is being dragged its position. */
export function syncedNodes(
  shown: readonly Node[],
  nodes: readonly FlowNode[],
  selectedIds: readonly string[],
): Node[] {
  const before = new Map(shown.map((node) => [node.id, node]));
  const selection = new Set(selectedIds);
  return nodes.map((node) => {
    const old = before.get(node.id);
    const position = old?.dragging ? old.position : (node.position ?? { x: 0, y: 0 });
    const [selected, ariaLabel] = [selection.has(node.id), titleOf(node)];
    const isSame =
      old?.position.x === position.x &&
      old.position.y === position.y &&
      old.selected === selected &&
      old.ariaLabel === ariaLabel;
    return isSame
      ? old
      : { ...old, id: node.id, type: "card", data: NO_DATA, position, selected, ariaLabel };
  });
}

function entryOf(target: GraphNode, port: string): WireData["entry"] {
  const row = target.inputs.findIndex(({ name }) => name === port);
  return { row, belowTop: portOffset(target, row) };
}

function wireLabel({ from, to, toPort, type }: GraphWire): string {
  const label = `Wire from ${titleOf(from.node)} to ${titleOf(to.node)}, ${toPort}`;
  return type === undefined ? label : `${label}, carrying ${type}`;
}

function edgeOf(wire: GraphWire): WireEdgeType {
  const { index, from, fromPort, to, toPort, type, fits } = wire;
  const sharesPort = to.incoming.some((other) => other.index !== index && other.toPort === toPort);
  return {
    id: String(index),
    type: "wire",
    source: from.node.id,
    sourceHandle: fromPort,
    target: to.node.id,
    targetHandle: toPort,
    ariaLabel: wireLabel(wire),
    data: { index, type, fits, entry: entryOf(to, toPort), sharesPort },
  };
}

/** Returns the wires of the subflow `inside`, or without one those of the main flow. */
export function edgesOf(graph: Graph, inside: string | undefined): WireEdgeType[] {
  return graph.wires.filter(({ from }) => from.node.in === inside).map(edgeOf);
}

/** A selection after React Flow's changes to it. */
export function withPicks<Id>(
  ids: readonly Id[],
  picks: readonly { id: string; selected: boolean }[],
  parse: (id: string) => Id,
): Id[] {
  const result = new Set(ids);
  for (const { id, selected } of picks) result[selected ? "add" : "delete"](parse(id));
  return [...result];
}
