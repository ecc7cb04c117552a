// Lays out a whole graph in ranks: a flow, or the class diagram.
import { Graph, layout } from "@dagrejs/dagre";
import type { Checked } from "../../../compiler/check";
import type { GraphNode, GraphWire } from "../../../compiler/graph";
import { moveNodes } from "../../../document/flow-edits";
import type { Point } from "../../../document/flow-edits";
import type { Edit } from "../../../document/schema";
import { clamp } from "../../../types/numbers";
import { crossings, inputRow, outputRow } from "./crossings";
import { foldedInto } from "./folding";
import type { Rank } from "./folding";
import { sizeOf } from "./measure";
import type { Size } from "./measure";

/** `extra` widens the gap that this link crosses, and no other. */
type Link = readonly [from: string, to: string, extra?: number];

/** Between two nodes of one rank. */
export const GAP = 28;
/**
 * Dagre's time grows much faster than the graph. Past this many nodes and wires, plain columns do.
 */
const DAGRE_LIMIT = 240;
const MOST_IN_ONE_STRIP = 40;
const USUAL_ROOM: Size = { width: 790, height: 520 };
const SCREEN_SHAPE = 16 / 9;

export const LEAST_WIRE_GAP = 92;

/** The gap between two columns that holds this wire, its label and an item. */
export function gapFor({ type = "" }: GraphWire): number {
  return clamp(42 + type.length * 7.8, LEAST_WIRE_GAP, 190);
}

/** The top left corner of each box, by id. */
export function arrange(
  sizes: ReadonlyMap<string, Size>,
  links: readonly Link[],
  direction: "LR" | "TB",
  rankGap: number,
  // A forest has no crossings to undo, and reads best in the order in which it was listed.
  keepsOrder = new Set(links.map(([, to]) => to)).size === links.length,
): Map<string, Point> {
  if (sizes.size + links.length > DAGRE_LIMIT)
    return inPlainRanks(sizes, links, direction, rankGap);
  // Dagre keeps nodes in plain objects, so it is given numbers in place of the user's ids.
  const keys = new Map([...sizes.keys()].map((id, index) => [id, `n${index}`]));
  const graph = new Graph()
    .setGraph({ rankdir: direction, ranksep: rankGap, nodesep: GAP })
    .setDefaultEdgeLabel(() => ({}));
  for (const [id, size] of sizes) graph.setNode(keys.get(id)!, { ...size });
  for (const [from, to, extra = 0] of links) {
    const ends = [keys.get(from)!, keys.get(to)!] as const;
    const width = Math.max(extra, (graph.edge(...ends) as Partial<Size> | undefined)?.width ?? 0);
    if (from !== to) graph.setEdge(...ends, width > 0 ? { width, height: 1, labelpos: "c" } : {});
  }
  layout(graph, { disableOptimalOrderHeuristic: keepsOrder });
  const tallest = new Map<number, number>();
  for (const [id, { height }] of sizes) {
    const { y } = graph.node(keys.get(id)!) as Point;
    tallest.set(y, Math.max(height, tallest.get(y) ?? 0));
  }
  return new Map(
    [...sizes].map(([id, { width, height }]) => {
      const { x, y } = graph.node(keys.get(id)!) as Point;
      return [id, { x: x - width / 2, y: y - (direction === "TB" ? tallest.get(y)! : height) / 2 }];
    }),
  );
}

/** A quick layout for large graphs. `sizes` must list each box after those that lead to it. */
function inPlainRanks(
  sizes: ReadonlyMap<string, Size>,
  links: readonly Link[],
  direction: "LR" | "TB",
  rankGap: number,
): Map<string, Point> {
  const before = new Map([...sizes.keys()].map((id): [string, string[]] => [id, []]));
  for (const [from, to] of links) before.get(to)!.push(from);
  const [along, across] =
    direction === "LR" ? (["width", "height"] as const) : (["height", "width"] as const);
  const gap = rankGap + links.reduce((most, [, , extra = 0]) => Math.max(most, extra), 0);
  const pitch = [...sizes.values()].reduce((most, size) => Math.max(most, size[along]), 0) + gap;
  const placed = new Map<string, { rank: number; offset: number }>();
  const filled: number[] = [];
  for (const [id, size] of sizes) {
    const feeders = before.get(id)!.flatMap((from) => placed.get(from) ?? []);
    const rank = feeders.reduce((most, feeder) => Math.max(most, feeder.rank + 1), 0);
    const offset = Math.max(filled[rank] ?? 0, feeders[0]?.offset ?? 0);
    filled[rank] = offset + size[across] + GAP;
    placed.set(id, { rank, offset });
  }
  return new Map(
    [...placed].map(([id, { rank, offset }]) => [
      id,
      direction === "LR" ? { x: rank * pitch, y: offset } : { x: offset, y: rank * pitch },
    ]),
  );
}

/** Each node after those that feed it, and those in the order of the ports that they feed. */
function inPortOrder(nodes: readonly GraphNode[]): GraphNode[] {
  const seen = new Set<GraphNode>();
  const ordered: GraphNode[] = [];
  const visit = (target: GraphNode): void => {
    if (seen.has(target)) return;
    seen.add(target);
    for (const { from } of target.incoming.toSorted((a, b) => inputRow(a) - inputRow(b)))
      visit(from);
    ordered.push(target);
  };
  [...nodes.filter(({ outgoing }) => outgoing.length === 0), ...nodes].forEach(visit);
  return ordered;
}

/** Lays nodes out in the order of their ports, unless Dagre's own order is less tangled. */
function arrangeFlow(
  nodes: readonly GraphNode[],
  size: (node: GraphNode) => Size,
): Map<string, Point> {
  const wires = nodes
    .flatMap(({ outgoing }) => outgoing)
    .sort((a, b) => outputRow(a) - outputRow(b) || a.index - b.index);
  const isLarge = nodes.length + wires.length > DAGRE_LIMIT;
  const sizes = new Map(
    (isLarge ? nodes : inPortOrder(nodes)).map((each) => [each.node.id, size(each)]),
  );
  const links = wires.map((wire): Link => [
    wire.from.node.id,
    wire.to.node.id,
    gapFor(wire) - LEAST_WIRE_GAP,
  ]);
  const byPorts = arrange(sizes, links, "LR", LEAST_WIRE_GAP, true);
  const tangle = isLarge ? 0 : crossings(wires, byPorts, sizes);
  if (tangle === 0) return byPorts;
  const free = arrange(sizes, links, "LR", LEAST_WIRE_GAP, false);
  return crossings(wires, free, sizes) < tangle ? free : byPorts;
}

/** The connected parts of a flow, each with its nodes in the order given. */
function islandsOf(nodes: readonly GraphNode[]): GraphNode[][] {
  const homes = new Map<GraphNode, GraphNode[]>();
  for (const start of nodes) {
    if (!homes.has(start)) {
      const island: GraphNode[] = [];
      const reached = new Set([start]);
      for (const each of reached) {
        homes.set(each, island);
        for (const { from, to } of [...each.incoming, ...each.outgoing]) reached.add(from).add(to);
      }
    }
    homes.get(start)!.push(start);
  }
  return [...new Set(homes.values())];
}

/**
 * Lays each island out by itself, and stacks them in as many columns as give the shape of a screen.
 */
function arrangeIslands(
  nodes: readonly GraphNode[],
  size: (node: GraphNode) => Size,
): Map<string, Point> {
  const blocks = islandsOf(nodes).map((island) => {
    const positions = arrangeFlow(island, size);
    const reach = (axis: "x" | "y", side: keyof Size): number =>
      Math.max(...island.map((each) => positions.get(each.node.id)![axis] + size(each)[side]));
    return {
      positions,
      width: reach("x", "width") + 2 * LEAST_WIRE_GAP,
      height: reach("y", "height") + 2 * GAP,
    };
  });
  const tallest = Math.sqrt(
    blocks.reduce((area, { width, height }) => area + width * height, 0) / SCREEN_SHAPE,
  );
  const all = new Map<string, Point>();
  let [left, top, right] = [0, 0, 0];
  for (const { positions, width, height } of blocks) {
    if (top > tallest) [left, top] = [right, 0];
    for (const [id, { x, y }] of positions) all.set(id, { x: left + x, y: top + y });
    [top, right] = [top + height, Math.max(right, left + width)];
  }
  return all;
}

/** The columns of a strip, from left to right. */
function ranksOf(
  nodes: readonly GraphNode[],
  positions: ReadonlyMap<string, Point>,
  size: (node: GraphNode) => Size,
): Rank[] {
  const middleOf = (each: GraphNode): number =>
    Math.round(positions.get(each.node.id)!.x + size(each).width / 2);
  return [...new Set(nodes.map(middleOf))]
    .sort((a, b) => a - b)
    .map((middle) => {
      const own = nodes.filter((each) => middleOf(each) === middle);
      return {
        nodes: own.map((each) => ({
          id: each.node.id,
          y: positions.get(each.node.id)!.y,
          size: size(each),
        })),
        width: Math.max(...own.map((each) => size(each).width)),
        lead: Math.max(LEAST_WIRE_GAP, ...own.flatMap(({ incoming }) => incoming.map(gapFor))),
      };
    });
}

/** Lays out the main flow, or one subflow, to be seen in `room`. */
export function tidy(
  { graph, definitions }: Checked,
  inside: string | undefined,
  room = USUAL_ROOM,
): Edit {
  const nodes = graph.order.filter(({ node }) => node.in === inside);
  const size = (each: GraphNode): Size => sizeOf(each, definitions);
  if (nodes.length === 0 || nodes.length > MOST_IN_ONE_STRIP)
    return moveNodes(arrangeIslands(nodes, size));
  return moveNodes(foldedInto(room, ranksOf(nodes, arrangeFlow(nodes, size), size)));
}
