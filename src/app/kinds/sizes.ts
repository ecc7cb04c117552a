// How large a node is drawn: the frame that all share, around its kind's own card.
import type { GraphNode } from "../../compiler/graph";
import { kindOf, titleOf } from "../../nodes";
import type { Definitions } from "../../nodes/kind";
import { OBJECT } from "../../types/expression";
import { clamp } from "../../types/numbers";
import type { Size } from "../state/layout/measure";
import { viewOf } from "./index";
import { codeWidth, stacked, textWidth } from "./parts/card-sizes";

const LEAST_WIDTH = 120;
const MOST_WIDTH = 340;
// The heights are those of ui/canvas/card.css.
const HEADING = 38;
const PORT_ROW = 26;
const PAIRING_ROW = { width: 200, height: 27 };
/** The width for the run-time type that shows beside a parameter. */
const ARGUMENT_ROOM = 128;

/** A node with at most one port on each side has them on its heading. */
export function hasPortRows({ node, inputs, outputs }: GraphNode): boolean {
  return inputs.length > 1 || outputs.length > 1 || viewOf(node).namesPorts === true;
}

/** Whether a node's items come from several ports, and have to be paired up. */
export function pairsItems({ node, inputs }: GraphNode): boolean {
  return inputs.length > 1 && kindOf(node).pairing !== undefined;
}

/** How far below the node's top the port in this row is. */
export function portOffset(target: GraphNode, row: number): number {
  return hasPortRows(target) ? HEADING + (row + 0.5) * PORT_ROW : HEADING / 2;
}

/** What follows an input port's name in its row: its type, unless that says nothing. */
export function portLabel(
  { node }: GraphNode,
  { type, bounds }: GraphNode["inputs"][number],
): string {
  const takesAnything = type === OBJECT && bounds === undefined;
  return takesAnything && !viewOf(node).showsArguments ? "" : `: ${bounds ?? type}`;
}

function portRowsSize(target: GraphNode): Size {
  if (!hasPortRows(target)) return { width: 0, height: 0 };
  const { node, inputs, outputs } = target;
  const outputsWidth = Math.max(0, ...outputs.map(({ name }) => textWidth(name)));
  const besideInputs = outputsWidth + (viewOf(node).showsArguments ? ARGUMENT_ROOM : 64);
  const widths = inputs.map(
    (port) => codeWidth(port.name + portLabel(target, port)) + besideInputs,
  );
  return {
    width: Math.max(0, ...widths),
    height: 5 + Math.max(inputs.length, outputs.length) * PORT_ROW,
  };
}

export function sizeOf(target: GraphNode, definitions: Definitions): Size {
  const { node } = target;
  const { cardSize, heading } = viewOf(node);
  const headingWidth = titleOf(node).length * 8 + 52 + (heading?.width ?? 0);
  const { width, height } = stacked(
    { width: headingWidth, height: HEADING },
    portRowsSize(target),
    pairsItems(target) && PAIRING_ROW,
    cardSize(node, definitions, target),
  );
  return { width: Math.ceil(clamp(width, LEAST_WIDTH, MOST_WIDTH)), height };
}
