// What pipe text needs to know about the elements that it can name. The library supplies it.
import type { Playground } from "../../document/schema";
import type { FlowNode } from "../../nodes";
import type { Argument } from "./syntax";

/** A node without its id. */
export type Settings<N = FlowNode> = N extends FlowNode ? Omit<N, "id"> : never;

/** Pipe text stands for the main flow. It leaves notes and the insides of subflows alone. */
export function isInPipeText(node: FlowNode): boolean {
  return node.in === undefined && node.kind !== "note";
}

/** What is wrong with the first argument that has not been taken. */
export class ArgumentError extends Error {}

export interface Vocabulary {
  names(playground: Playground): string[];
  /**
   * Takes the element's arguments off the front of `args`. The playground comes back with the
   * types that the node needs.
   */
  read(
    name: string,
    args: Argument[],
    playground: Playground,
  ): { playground: Playground; settings: Settings };
  /** Names and arguments that might stand for the node. The writer checks each by reading it. */
  spellings(node: FlowNode, playground: Playground): [string, ...Argument[]][];
}
