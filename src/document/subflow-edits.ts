// Edits to subflows. `compiler/grouping` makes one, since that takes the wires' types.
import { MAIN_OUTPUT } from "../nodes/kind";
import { changeNode, inTurn, removeNodesAndWires, renamePorts } from "./flow-edits";
import type { Edit, Playground } from "./schema";

export function subflowNames({ nodes }: Pick<Playground, "nodes">): string[] {
  return [...new Set(nodes.flatMap((node) => node.in ?? []))];
}

function callersOf(name: string | undefined, { nodes }: Playground): string[] {
  return nodes
    .filter((node) => node.kind === "subflow" && node.subflow === name)
    .map(({ id }) => id);
}

export function renameSubflow(from: string, to: string): Edit {
  return (playground) => ({
    ...playground,
    nodes: playground.nodes.map((node) => {
      const moved = node.in === from ? { ...node, in: to } : node;
      return moved.kind === "subflow" && moved.subflow === from ? { ...moved, subflow: to } : moved;
    }),
  });
}

/** The nodes that call it go too. */
export function removeSubflow(name: string): Edit {
  return (playground) =>
    removeNodesAndWires([
      ...playground.nodes.filter((node) => node.in === name).map(({ id }) => id),
      ...callersOf(name, playground),
    ])(playground);
}

/**
 * Renames a subflow's input or output node, and with it the port on every node that calls the
 * subflow.
 */
export function renameSubflowPort(id: string, to: string): Edit {
  return (playground) => {
    const node = playground.nodes.find((each) => each.id === id);
    if (node?.kind !== "input" && node?.kind !== "output") return playground;
    const siblings = playground.nodes.filter(
      (each) => each.in === node.in && each.kind === node.kind,
    );
    // The port that a wire is on if it names none.
    const unnamed = siblings.length === 1 ? node.name : MAIN_OUTPUT;
    return inTurn(
      renamePorts(
        callersOf(node.in, playground),
        node.kind === "input" ? "to" : "from",
        (port = unnamed) => (port === node.name ? to : port),
      ),
      changeNode<"input">(id, (draft) => void (draft.name = to)),
    )(playground);
  };
}
