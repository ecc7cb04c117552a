// Finds places for nodes that have none.
import { Graph, layout } from "@dagrejs/dagre";
import type { Checked } from "../../compiler/check";
import type { GraphNode, GraphWire } from "../../compiler/graph";
import { moveNodes } from "../../document/flow-edits";
import type { Point } from "../../document/flow-edits";
import type { Edit, Playground } from "../../document/schema";
import { sizeOf } from "../nodes/sizes";
import type { Size } from "../nodes/sizes";
import { crossings, inputRow, outputRow } from "./crossings";
import { visibleArea } from "./viewport";

type Box = Point & Size;
/** `room` widens the gap that this link crosses, and no other. */
type Link = readonly [from: string, to: string, room?: number];

const GAP = 28;
/** Dagre's time grows much faster than the graph. Past this many nodes and wires, plain columns do. */
const DAGRE_LIMIT = 240;

const LEAST_ROOM = 84;

/** Room between two columns for a wire, its label and a token. */
function roomFor({ type = "" }: GraphWire): number {
  return Math.min(190, Math.max(LEAST_ROOM, 34 + type.length * 7));
}

function wireRoom({ graph }: Checked): number {
  return graph.wires.reduce((most, wire) => Math.max(most, roomFor(wire)), LEAST_ROOM);
}

export function arrange(
  sizes: ReadonlyMap<string, Size>,
  links: readonly Link[],
  direction: "LR" | "TB",
  rankGap: number,
  // A forest has no crossings to undo, and reads best in the order in which it was listed.
  keepsOrder = new Set(links.map(([, to]) => to)).size === links.length,
): Map<string, Point> {
  if (sizes.size + links.length > DAGRE_LIMIT) return inRanks(sizes, links, direction, rankGap);
  // Dagre keeps nodes in plain objects, so it is given numbers in place of the user's ids.
  const keys = new Map([...sizes.keys()].map((id, index) => [id, `n${index}`]));
  const graph = new Graph()
    .setGraph({ rankdir: direction, ranksep: rankGap, nodesep: GAP })
    .setDefaultEdgeLabel(() => ({}));
  for (const [id, size] of sizes) graph.setNode(keys.get(id)!, { ...size });
  for (const [from, to, room = 0] of links) {
    const ends = [keys.get(from)!, keys.get(to)!] as const;
    const width = Math.max(room, (graph.edge(...ends) as Partial<Size> | undefined)?.width ?? 0);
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

/** `sizes` lists each entry after those that lead to it. */
function inRanks(
  sizes: ReadonlyMap<string, Size>,
  links: readonly Link[],
  direction: "LR" | "TB",
  rankGap: number,
): Map<string, Point> {
  const before = new Map([...sizes.keys()].map((id): [string, string[]] => [id, []]));
  for (const [from, to] of links) before.get(to)!.push(from);
  const [along, across] = direction === "LR" ? (["width", "height"] as const) : (["height", "width"] as const);
  const gap = rankGap + links.reduce((most, [, , room = 0]) => Math.max(most, room), 0);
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
  const [seen, ordered] = [new Set<GraphNode>(), [] as GraphNode[]];
  const visit = (target: GraphNode): void => {
    if (seen.has(target)) return;
    seen.add(target);
    for (const { from } of target.incoming.toSorted((a, b) => inputRow(a) - inputRow(b))) visit(from);
    ordered.push(target);
  };
  [...nodes.filter(({ outgoing }) => outgoing.length === 0), ...nodes].forEach(visit);
  return ordered;
}

/** Lays out the main flow, or one subflow: in the order of its ports, unless Dagre's own order is less tangled. */
export function tidy({ graph, definitions }: Checked, inside: string | undefined): Edit {
  const nodes = graph.order.filter(({ node }) => node.in === inside);
  const wires = graph.wires.filter(({ from }) => from.node.in === inside).sort((a, b) => outputRow(a) - outputRow(b));
  const isLarge = nodes.length + wires.length > DAGRE_LIMIT;
  const sizes = new Map(
    (isLarge ? nodes : inPortOrder(nodes)).map((each) => [each.node.id, sizeOf(each, definitions)]),
  );
  const links = wires.map((wire): Link => [wire.from.node.id, wire.to.node.id, roomFor(wire) - LEAST_ROOM]);
  const byPorts = arrange(sizes, links, "LR", LEAST_ROOM, true);
  const tangle = isLarge ? 0 : crossings(wires, byPorts, sizes);
  if (tangle === 0) return moveNodes(byPorts);
  const free = arrange(sizes, links, "LR", LEAST_ROOM, false);
  return moveNodes(crossings(wires, free, sizes) < tangle ? free : byPorts);
}

function overlap(a: Box, b: Box, across = GAP): boolean {
  return (
    a.x < b.x + b.width + across &&
    b.x < a.x + a.width + across &&
    a.y < b.y + b.height + GAP &&
    b.y < a.y + a.height + GAP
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
  return { x: left + GAP + (right - left - 2 * GAP - size.width) * share, y: top + GAP };
}

/** The nearest place that leaves room for wires. Sideways counts for less, since screens are wide. */
function freePlace(wish: Box, others: readonly Box[], room: number): Box {
  const near = others
    .toSorted((a, b) => Math.hypot(a.x - wish.x, a.y - wish.y) - Math.hypot(b.x - wish.x, b.y - wish.y))
    .slice(0, 24);
  const xs = [wish.x, ...near.flatMap(({ x, width }) => [x + width + room, x - room - wish.width])];
  const ys = [
    wish.y,
    ...near.map(({ y, height }) => y + height + GAP),
    Math.max(...others.map(({ y, height }) => y + height + GAP), wish.y),
  ];
  const cost = ({ x, y }: Point): number => Math.hypot(x - wish.x, 1.3 * (y - wish.y));
  const places = xs.flatMap((x) => ys.map((y) => ({ ...wish, x, y }))).sort((a, b) => cost(a) - cost(b));
  return places.find((place) => !others.some((other) => overlap(place, other, room - 1))) ?? wish;
}

function boxesIn({ nodes }: Playground, { graph, definitions }: Checked, inside: string | undefined): Map<string, Box> {
  const placed = nodes.filter((node) => node.in === inside && node.position && graph.nodes.has(node.id));
  return new Map(
    placed.map(({ id, position }) => [id, { ...position!, ...sizeOf(graph.nodes.get(id)!, definitions) }]),
  );
}

export function withPositions(playground: Playground, checked: Checked): Playground {
  const flows = new Set(playground.nodes.filter((node) => !node.position).map((node) => node.in));
  return [...flows].reduce((result, inside) => {
    const boxes = boxesIn(result, checked, inside);
    const unplaced = checked.graph.order.filter(({ node }) => node.in === inside && !boxes.has(node.id));
    if (unplaced.length > 50 || (boxes.size === 0 && unplaced.length > 1)) return tidy(checked, inside)(result);
    const room = wireRoom(checked);
    for (const target of unplaced) {
      const size = sizeOf(target, checked.definitions);
      boxes.set(
        target.node.id,
        freePlace({ ...wishFor(target, size, boxes, room), ...size }, [...boxes.values()], room),
      );
    }
    return moveNodes(boxes)(result);
  }, playground);
}

/** A node that an edit made larger pushes what it would now crowd to the right, or down. */
export function withRoom(playground: Playground, checked: Checked, before: Checked): Playground {
  return checked.graph.order.reduce((result, target) => {
    const { id, in: inside } = target.node;
    const old = before.graph.nodes.get(id);
    const [was, is] = [old && sizeOf(old, before.definitions), sizeOf(target, checked.definitions)];
    if (!was || (is.width <= was.width && is.height <= was.height)) return result;
    const boxes = boxesIn(result, checked, inside);
    const own = boxes.get(id)!;
    const crowded = [...boxes.values()].filter((box) => box !== own && overlap(own, box, 2 * GAP));
    const isRight = (box: Box): boolean => box.x >= own.x + was.width;
    const isBelow = (box: Box): boolean => !isRight(box) && box.y >= own.y + was.height && box.x + box.width > own.x;
    const dx = crowded.some(isRight) ? Math.max(0, is.width - was.width) : 0;
    const dy = crowded.some(isBelow) ? Math.max(0, is.height - was.height) : 0;
    return moveNodes(
      new Map(
        [...boxes].map(([key, box]) => [
          key,
          { x: box.x + (isRight(box) ? dx : 0), y: box.y + (isBelow(box) ? dy : 0) },
        ]),
      ),
    )(result);
  }, playground);
}

/** Stands a node that was put into a wire after its feeder, and moves all that lies further right out of its way. */
export function withRoomFor(id: string, playground: Playground, checked: Checked): Playground {
  const { node, incoming, outgoing } = checked.graph.nodes.get(id)!;
  const boxes = boxesIn(playground, checked, node.in);
  const [own, feeder, fed] = [id, incoming[0]?.from.node.id, outgoing[0]?.to.node.id].map((each) =>
    boxes.get(each ?? ""),
  );
  if (!own || !feeder || !fed || fed.x < feeder.x) return playground;
  const room = wireRoom(checked);
  const x = Math.max(own.x, feeder.x + feeder.width + room);
  const push = Math.max(0, x + own.width + room - fed.x);
  return moveNodes(
    new Map(
      [...boxes].map(([key, box]) => [key, { x: box === own ? x : box.x + (box.x >= fed.x ? push : 0), y: box.y }]),
    ),
  )(playground);
}

/** How far to move pasted nodes so that they land below what is there. */
export function clearOffset(
  fragment: Playground,
  playground: Playground,
  checked: Checked,
  inside: string | undefined,
): Point {
  const boxes = [...boxesIn(playground, checked, inside).values()];
  const points = fragment.nodes.flatMap((node) => (node.in === undefined && node.position) || []);
  if (boxes.length === 0 || points.length === 0) return { x: 0, y: 0 };
  return {
    x: 0,
    y: Math.max(...boxes.map(({ y, height }) => y + height)) + GAP - Math.min(...points.map(({ y }) => y)),
  };
}
