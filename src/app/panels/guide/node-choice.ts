// A node's name in a list of choices.
import { titleOf } from "../../../nodes";
import type { FlowNode } from "../../../nodes";

/** As on the canvas, with the id that tells two Monitors apart. */
export function nodeChoice(node: FlowNode): string {
  return titleOf(node) === node.id ? node.id : `${titleOf(node)} (${node.id})`;
}
