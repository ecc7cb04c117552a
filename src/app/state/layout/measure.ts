// How large nodes are. Only their views know, so the shell says where to ask before anything is
// laid out.
import type { GraphNode } from "../../../compiler/graph";
import type { Point } from "../../../document/flow-edits";
import type { Definitions } from "../../../nodes/kind";

export interface Size {
  width: number;
  height: number;
}

export type Box = Point & Size;

interface Measure {
  sizeOf(target: GraphNode, definitions: Definitions): Size;
  /** How far below the node's top a port lies. */
  portOffset(target: GraphNode, row: number): number;
}

let measure: Measure = { sizeOf: () => ({ width: 200, height: 100 }), portOffset: () => 20 };

export function measureWith(given: Measure): void {
  measure = given;
}

export const sizeOf: Measure["sizeOf"] = (target, definitions) =>
  measure.sizeOf(target, definitions);
export const portOffset: Measure["portOffset"] = (target, row) => measure.portOffset(target, row);
