// Edits to nodes and wires.
import { produce } from "immer";
import type { FlowNode, NodeOf } from "../nodes";
import { firstFree } from "../types/identifiers";
import { endpointParser } from "./endpoints";
import type { Edit, Playground, Wire } from "./schema";

export interface Point {
  x: number;
  y: number;
}

export const NO_CHANGE: Edit = (playground) => playground;

/** One edit that applies these in order. */
export function inTurn(...edits: readonly Edit[]): Edit {
  return (playground) => edits.reduce((result, edit) => edit(result), playground);
}

export function setTitle(title: string): Edit {
  return (playground) => (playground.title === title ? playground : { ...playground, title });
}

export function freeNodeId(playground: Playground, preferred: string): string {
  const ids = new Set(playground.nodes.map((node) => node.id));
  return firstFree(preferred.replaceAll(".", "") || "node", (id) => ids.has(id));
}

export function addNode(node: FlowNode): Edit {
  return (playground) => ({ ...playground, nodes: [...playground.nodes, node] });
}

/** Changes one node through an immer recipe, or by returning its replacement. */
export function changeNode<Kind extends FlowNode["kind"]>(
  id: string,
  recipe: (node: NodeOf<Kind>) => NodeOf<Kind> | void,
): Edit {
  return (playground) => {
    const index = playground.nodes.findIndex((node) => node.id === id);
    const before = playground.nodes[index];
    const after =
      before && (produce(before as object, recipe as (draft: object) => void) as FlowNode);
    return after === before
      ? playground
      : { ...playground, nodes: playground.nodes.with(index, after!) };
  };
}

/** A node that stays where it is keeps its identity. */
function movedNode(node: FlowNode, to: Point | undefined): FlowNode {
  if (!to) return node;
  const position = { x: Math.round(to.x), y: Math.round(to.y) };
  const stays = position.x === node.position?.x && position.y === node.position.y;
  return stays ? node : { ...node, position };
}

export function moveNodes(positions: ReadonlyMap<string, Point>): Edit {
  return (playground) => {
    const nodes = playground.nodes.map((node) => movedNode(node, positions.get(node.id)));
    return nodes.every((node, index) => node === playground.nodes[index])
      ? playground
      : { ...playground, nodes };
  };
}

/** Removes nodes with their wires, and other wires by index. */
export function removeNodesAndWires(
  ids: readonly string[],
  wireIndexes: readonly number[] = [],
): Edit {
  return (playground) => {
    if (ids.length + wireIndexes.length === 0) return playground;
    const gone = new Set(ids);
    const parse = endpointParser(playground.nodes);
    return {
      ...playground,
      nodes: playground.nodes.filter((node) => !gone.has(node.id)),
      wires: playground.wires.filter(
        (wire, index) =>
          !wireIndexes.includes(index) &&
          !gone.has(parse(wire.from).node) &&
          !gone.has(parse(wire.to).node),
      ),
    };
  };
}

export function addWire(wire: Wire): Edit {
  return (playground) => ({ ...playground, wires: [...playground.wires, wire] });
}

/** Gives a wire a stated static type. Without one, the wire has the type that its sender gives. */
export function widenWire(index: number, type: string | undefined): Edit {
  return (playground) => {
    const { from, to } = playground.wires[index]!;
    const wire = type === undefined ? { from, to } : { from, to, as: type };
    return { ...playground, wires: playground.wires.with(index, wire) };
  };
}

/**
 * Points the wires on one side of some nodes at the ports' new names. A port renamed to undefined
 * loses its wires.
 */
export function renamePorts(
  ids: readonly string[],
  side: "from" | "to",
  rename: (port: string | undefined) => string | undefined,
): Edit {
  return (playground) => {
    const parse = endpointParser(playground.nodes);
    const wires = playground.wires.flatMap((wire) => {
      const { node, port } = parse(wire[side]);
      if (!ids.includes(node)) return [wire];
      const renamed = rename(port);
      if (renamed === undefined) return [];
      return [renamed === port ? wire : { ...wire, [side]: `${node}.${renamed}` }];
    });
    return { ...playground, wires };
  };
}

/** Gives a node the first free id like `preferred`. The wires and steps that name it follow. */
export function renameNode(id: string, preferred: string): Edit {
  return (playground) => {
    const to = freeNodeId(playground, preferred);
    const parse = endpointParser(playground.nodes);
    const follow = (end: string): string =>
      parse(end).node === id ? to + end.slice(id.length) : end;
    return produce(playground as object, (draft) => {
      const { nodes, wires, steps = [] } = draft as Playground;
      nodes.find((node) => node.id === id)!.id = to;
      for (const wire of wires)
        Object.assign(wire, { from: follow(wire.from), to: follow(wire.to) });
      for (const { at, try: trial, question } of steps) {
        if (at?.node === id) at.node = to;
        if (trial?.kind === "reify" && trial.node === id) trial.node = to;
        if (question && "monitor" in question && question.monitor === id) question.monitor = to;
      }
    }) as Playground;
  };
}
