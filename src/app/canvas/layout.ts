// Finds places for nodes that have none.
import { Graph, layout } from "@dagrejs/dagre";
import type { Compiled } from "../../compiler";
import type { GraphNode } from "../../compiler/graph";
import { moveNodes } from "../../document/flow-edits";
import type { Point } from "../../document/flow-edits";
import type { Edit, Playground } from "../../document/schema";
import { sizeOf } from "../nodes/sizes";
import type { Size } from "../nodes/sizes";
import { visibleArea } from "./viewport";

type Box = Point & Size;

const GAP = 28;
/** Dagre's time grows much faster than the graph. Past this many nodes and wires, plain columns do. */
const DAGRE_LIMIT = 240;

/** Room between two columns for a wire, its label and a token. */
function wireRoom({ graph }: Compiled): number {
  const longest = graph.wires.reduce((most, { type }) => Math.max(most, type?.length ?? 0), 0);
  return Math.min(190, Math.max(84, 34 + longest * 7));
}

export function arrange(
  sizes: ReadonlyMap<string, Size>,
  links: readonly [string, string][],
  direction: "LR" | "TB",
  rankGap: number,
): Map<string, Point> {
  if (sizes.size + links.length > DAGRE_LIMIT) return inRanks(sizes, links, direction, rankGap);
  // Dagre keeps nodes in plain objects, so it is given numbers in place of the user's ids.
  const keys = new Map([...sizes.keys()].map((id, index) => [id, `n${index}`]));
  const graph = new Graph()
    .setGraph({ rankdir: direction, ranksep: rankGap, nodesep: GAP })
    .setDefaultEdgeLabel(() => ({}));
  for (const [id, size] of sizes) graph.setNode(keys.get(id)!, { ...size });
  for (const [from, to] of links) if (from !== to) graph.setEdge(keys.get(from)!, keys.get(to)!);
  // A forest has no crossings to undo, and reads best in the order in which it was listed.
  layout(graph, { disableOptimalOrderHeuristic: graph.edgeCount() === new Set(links.map(([, to]) => to)).size });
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

/** `sizes` lists each entry after those that lead to it. */
function inRanks(
  sizes: ReadonlyMap<string, Size>,
  links: readonly [string, string][],
  direction: "LR" | "TB",
  rankGap: number,
): Map<string, Point> {
  const before = new Map([...sizes.keys()].map((id): [string, string[]] => [id, []]));
  for (const [from, to] of links) before.get(to)!.push(from);
  const [along, across] = direction === "LR" ? (["width", "height"] as const) : (["height", "width"] as const);
  const pitch = [...sizes.values()].reduce((most, size) => Math.max(most, size[along]), 0) + rankGap;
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

export function tidy(compiled: Compiled): Edit {
  const { graph, definitions } = compiled;
  const sizes = new Map(graph.order.map((each) => [each.node.id, sizeOf(each, definitions)]));
  const links = graph.wires.map(({ from, to }): [string, string] => [from.node.id, to.node.id]);
  return moveNodes(arrange(sizes, links, "LR", wireRoom(compiled)));
}

function overlap(a: Box, b: Box): boolean {
  return (
    a.x < b.x + b.width + GAP && b.x < a.x + a.width + GAP && a.y < b.y + b.height + GAP && b.y < a.y + a.height + GAP
  );
}

/** Where a node would like to be: beside what it is wired to, else at the left, middle or right of the view by its ports. */
function wishFor(target: GraphNode, size: Size, boxes: ReadonlyMap<string, Box>, room: number): Point {
  const feeder = target.incoming.map((wire) => boxes.get(wire.from.node.id)).find(Boolean);
  if (feeder) return { x: feeder.x + feeder.width + room, y: feeder.y };
  const fed = target.outgoing.map((wire) => boxes.get(wire.to.node.id)).find(Boolean);
  if (fed) return { x: fed.x - room - size.width, y: fed.y };
  const { left, right, top } = visibleArea() ?? { left: 0, right: 900, top: 0 };
  const share = target.inputs.length === 0 ? 0 : target.outputs.length === 0 ? 1 : 0.46;
  return { x: left + GAP + (right - left - 2 * GAP - size.width) * share, y: top + 2 * GAP };
}

export function withPositions(playground: Playground, compiled: Compiled): Playground {
  const unplaced = playground.nodes.filter((node) => !node.position).length;
  if (unplaced === 0) return playground;
  if (unplaced > 50 || (unplaced === playground.nodes.length && unplaced > 1)) return tidy(compiled)(playground);
  const { graph, definitions } = compiled;
  const boxes = new Map<string, Box>();
  for (const { id, position } of playground.nodes) {
    if (position) boxes.set(id, { ...position, ...sizeOf(graph.nodes.get(id)!, definitions) });
  }
  for (const target of graph.order.filter(({ node }) => !boxes.has(node.id))) {
    const size = sizeOf(target, definitions);
    const box = { ...wishFor(target, size, boxes, wireRoom(compiled)), ...size };
    const topDown = [...boxes.values()].sort((a, b) => a.y - b.y);
    for (const other of topDown) if (overlap(box, other)) box.y = other.y + other.height + GAP;
    boxes.set(target.node.id, box);
  }
  return moveNodes(boxes)(playground);
}
