// How large a node is drawn: the frame that all share, around its kind's own card.
import type { GraphNode } from "../../compiler/graph";
import { kindOf, titleOf } from "../../nodes";
import type { Definitions } from "../../nodes/kind";
import type { Size } from "../state/layout/measure";
import { viewOf } from "./index";
import { codeWidth, textWidth } from "./parts/card-sizes";

const MOST_WIDTH = 340;
const HEADING = 38;
const PORT_ROW = 26;
const PAIRING_ROW = 27;
/** For the run-time type that shows beside a parameter. */
const ITEM_ROOM = 104;

/** A node with at most one port on each side has them on its heading. */
export function hasPortRows({ node, inputs, outputs }: GraphNode): boolean {
  return inputs.length > 1 || outputs.length > 1 || viewOf(node).namesPorts === true;
}

/** Whether its items come from several ports, and have to be paired up. */
export function pairsItems({ node, inputs }: GraphNode): boolean {
  return inputs.length > 1 && kindOf(node).pairing !== undefined;
}

export function portOffset(target: GraphNode, row: number): number {
  return hasPortRows(target) ? HEADING + (row + 0.5) * PORT_ROW : HEADING / 2;
}

/** What an input port's row says. */
export function portLabel(
  { node }: GraphNode,
  { type, bounds }: GraphNode["inputs"][number],
): string {
  return type === "Object" && bounds === undefined && node.kind !== "call"
    ? ""
    : `: ${bounds ?? type}`;
}

export function sizeOf(target: GraphNode, definitions: Definitions): Size {
  const { node, inputs, outputs } = target;
  const { cardSize, heading } = viewOf(node);
  const card = cardSize(node, definitions, target);
  const hasRows = hasPortRows(target);
  const besideInputs =
    Math.max(0, ...outputs.map(({ name }) => textWidth(name))) +
    (node.kind === "call" ? ITEM_ROOM + 24 : 64);
  const ports = hasRows
    ? inputs.map((port) => codeWidth(port.name + portLabel(target, port)) + besideInputs)
    : [];
  const title = titleOf(node).length * 8 + 52 + (heading?.width ?? 0);
  const portsHeight = hasRows ? 5 + Math.max(inputs.length, outputs.length) * PORT_ROW : 0;
  const widest = Math.max(pairsItems(target) ? 200 : 120, title, card.width, ...ports);
  return {
    width: Math.ceil(Math.min(MOST_WIDTH, widest)),
    height: HEADING + portsHeight + (pairsItems(target) ? PAIRING_ROW : 0) + card.height,
  };
}
