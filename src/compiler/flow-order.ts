// Puts a flow's nodes after those that feed them, and finds the ones that lie on a cycle.
import { titleOf } from "../nodes";
import { error } from "../types/problem";
import type { Problem } from "../types/problem";
import type { GraphNode } from "./graph";

/** A topological sort: a node is taken once its `blockers` are, and then frees those after it. */
function sortTopologically(
  nodes: readonly GraphNode[],
  blockers: (node: GraphNode) => number,
  freed: (node: GraphNode) => GraphNode[],
): GraphNode[] {
  const waiting = new Map(nodes.map((node) => [node, blockers(node)]));
  const sorted = nodes.filter((node) => waiting.get(node) === 0);
  for (const node of sorted) {
    for (const next of freed(node).filter((each) => waiting.has(each))) {
      waiting.set(next, waiting.get(next)! - 1);
      if (waiting.get(next) === 0) sorted.push(next);
    }
  }
  return sorted;
}

/** Leaves out the nodes on or behind a cycle. */
export function inFlowOrder(nodes: readonly GraphNode[]): GraphNode[] {
  return sortTopologically(
    nodes,
    (node) => node.incoming.length,
    (node) => node.outgoing.map((wire) => wire.to),
  );
}

/** `stuck` are the nodes that `inFlowOrder` left out. */
export function cycleProblems(stuck: readonly GraphNode[]): Problem[] {
  // Sorting from the other end takes the nodes that are only downstream of a cycle.
  const merelyBehind = new Set(
    sortTopologically(
      stuck,
      (node) => node.outgoing.length,
      (node) => node.incoming.map((wire) => wire.from),
    ),
  );
  return stuck
    .filter((node) => !merelyBehind.has(node))
    .map(({ node }) =>
      error(
        "cycle",
        `${titleOf(node)} is on a loop of wires. A flow runs one way: remove one of them.`,
        { node: node.id },
      ),
    );
}
