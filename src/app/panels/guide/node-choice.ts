// A node's name in a list of choices.
import { titleOf } from "../../../nodes";
import type { FlowNode } from "../../../nodes";

/** Returns the node's title, with the id that tells two nodes of one title apart. */
export function nodeChoice(node: FlowNode): string {
  return titleOf(node) === node.id ? node.id : `${titleOf(node)} (${node.id})`;
}
