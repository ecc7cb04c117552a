// Finds room for single nodes among those that have their places, moving as little as it can.
import type { Checked } from "../../../compiler/check";
import type { GraphNode } from "../../../compiler/graph";
import { moveNodes } from "../../../document/flow-edits";
import type { Point } from "../../../document/flow-edits";
import type { Edit, Playground } from "../../../document/schema";
import { visibleArea } from "../canvas/viewport";
import { GAP, LEAST_WIRE_GAP, gapFor, tidy } from "./layout";
import { sizeOf } from "./measure";
import type { Box, Size } from "./measure";

/** With more new nodes than this, the whole flow is laid out anew. */
const MOST_PLACED_SINGLY = 50;
/** A free spot is looked for beside this many of the nearest nodes. */
const NEIGHBOURS_TRIED = 24;

function widestWireGap({ graph }: Checked): number {
  return graph.wires.reduce((most, wire) => Math.max(most, gapFor(wire)), LEAST_WIRE_GAP);
}

function overlap(a: Box, b: Box, across = GAP): boolean {
  return (
    a.x < b.x + b.width + across &&
    b.x < a.x + a.width + across &&
    a.y < b.y + b.height + GAP &&
    b.y < a.y + a.height + GAP
  );
}

/**
 * A position for a node without wires: after the last node whose output is free, or else before the
 * first that has a free input.
 */
function besideLooseEnd(
  target: GraphNode,
  size: Size,
  boxes: ReadonlyMap<string, Box>,
  checked: Checked,
): Point | undefined {
  const others = [...boxes].map(([id, box]) => ({ box, ...checked.graph.nodes.get(id)! }));
  const room = widestWireGap(checked);
  const senders = others.filter(
    ({ outputs, outgoing }) => outputs.length > 0 && outgoing.length === 0,
  );
  const takers = others.filter(({ inputs, incoming }) => incoming.length < inputs.length);
  const [last] = senders.sort((a, b) => b.box.x - a.box.x);
  const [first] = takers.sort((a, b) => a.box.x - b.box.x);
  if (target.inputs.length > 0 && last)
    return { x: last.box.x + last.box.width + room, y: last.box.y };
  return target.outputs.length > 0 && first
    ? { x: first.box.x - room - size.width, y: first.box.y }
    : undefined;
}

/** How far across the view a node goes, from 0 to 1: sources at the left, sinks at the right. */
function shareAcross({ inputs, outputs }: GraphNode): number {
  if (inputs.length === 0) return 0;
  return outputs.length === 0 ? 1 : 0.46;
}

/**
 * Where a node had best be: where its wires will run forwards, else at the left, middle or right of
 * the view by its ports.
 */
function preferredPosition(
  target: GraphNode,
  size: Size,
  boxes: ReadonlyMap<string, Box>,
  checked: Checked,
): Point {
  const room = widestWireGap(checked);
  const feeder = target.incoming.map((wire) => boxes.get(wire.from.node.id)).find(Boolean);
  if (feeder) return { x: feeder.x + feeder.width + room, y: feeder.y };
  const fed = target.outgoing.map((wire) => boxes.get(wire.to.node.id)).find(Boolean);
  if (fed) return { x: fed.x - room - size.width, y: fed.y };
  const { left, right, top } = visibleArea() ?? { left: 0, right: 900, top: 0 };
  const share = shareAcross(target);
  const inView = { x: left + GAP + (right - left - 2 * GAP - size.width) * share, y: top + GAP };
  return besideLooseEnd(target, size, boxes, checked) ?? inView;
}

/**
 * The box nearest to `preferred` that leaves room for wires. A move sideways counts double, since
 * it could turn a wire backwards.
 */
function nearestFreeBox(preferred: Box, others: readonly Box[], room: number): Box {
  const distance = ({ x, y }: Point): number => Math.hypot(x - preferred.x, y - preferred.y);
  const near = others.toSorted((a, b) => distance(a) - distance(b)).slice(0, NEIGHBOURS_TRIED);
  const xs = [
    preferred.x,
    ...near.flatMap(({ x, width }) => [x + width + room, x - room - preferred.width]),
  ];
  const ys = [
    preferred.y,
    ...near.map(({ y, height }) => y + height + GAP),
    Math.max(...others.map(({ y, height }) => y + height + GAP), preferred.y),
  ];
  const cost = ({ x, y }: Point): number => Math.hypot(2 * (x - preferred.x), y - preferred.y);
  const candidates = xs
    .flatMap((x) => ys.map((y) => ({ ...preferred, x, y })))
    .sort((a, b) => cost(a) - cost(b));
  const isFree = (box: Box): boolean => !others.some((other) => overlap(box, other, room - 1));
  return candidates.find(isFree) ?? preferred;
}

function boxesIn(
  { nodes }: Playground,
  { graph, definitions }: Checked,
  inside: string | undefined,
): Map<string, Box> {
  const placed = nodes.filter(
    (node) => node.in === inside && node.position && graph.nodes.has(node.id),
  );
  return new Map(
    placed.map(({ id, position }) => [
      id,
      { ...position!, ...sizeOf(graph.nodes.get(id)!, definitions) },
    ]),
  );
}

function moveEach(boxes: ReadonlyMap<string, Box>, to: (box: Box) => Point): Edit {
  return moveNodes(new Map([...boxes].map(([id, box]) => [id, to(box)])));
}

/** Gives a position to each node that has none. */
export function withPositions(playground: Playground, checked: Checked): Playground {
  const flows = new Set(playground.nodes.filter((node) => !node.position).map((node) => node.in));
  return [...flows].reduce((result, inside) => {
    const boxes = boxesIn(result, checked, inside);
    const unplaced = checked.graph.order.filter(
      ({ node }) => node.in === inside && !boxes.has(node.id),
    );
    if (unplaced.length > MOST_PLACED_SINGLY || (boxes.size === 0 && unplaced.length > 1))
      return tidy(checked, inside)(result);
    const room = widestWireGap(checked);
    for (const target of unplaced) {
      const size = sizeOf(target, checked.definitions);
      const preferred = { ...preferredPosition(target, size, boxes, checked), ...size };
      boxes.set(target.node.id, nearestFreeBox(preferred, [...boxes.values()], room));
    }
    return moveNodes(boxes)(result);
  }, playground);
}

/** A node that an edit made larger pushes what it would now crowd to the right, or down. */
export function withRoomForGrowth(
  playground: Playground,
  checked: Checked,
  before: Checked,
): Playground {
  return checked.graph.order.reduce((result, target) => {
    const { id, in: inside } = target.node;
    const old = before.graph.nodes.get(id);
    const was = old && sizeOf(old, before.definitions);
    const is = sizeOf(target, checked.definitions);
    if (!was || (is.width <= was.width && is.height <= was.height)) return result;
    const boxes = boxesIn(result, checked, inside);
    const own = boxes.get(id)!;
    const crowded = [...boxes.values()].filter((box) => box !== own && overlap(own, box, 2 * GAP));
    const isRight = (box: Box): boolean => box.x >= own.x + was.width;
    const isBelow = (box: Box): boolean =>
      !isRight(box) && box.y >= own.y + was.height && box.x + box.width > own.x;
    const dx = crowded.some(isRight) ? Math.max(0, is.width - was.width) : 0;
    const dy = crowded.some(isBelow) ? Math.max(0, is.height - was.height) : 0;
    return moveEach(boxes, (box) => ({
      x: box.x + (isRight(box) ? dx : 0),
      y: box.y + (isBelow(box) ? dy : 0),
    }))(result);
  }, playground);
}

/**
 * Stands a node that was put into a wire after its feeder, and moves all that lies further right
 * out of its way.
 */
export function withRoomInWire(id: string, playground: Playground, checked: Checked): Playground {
  const { node, incoming, outgoing } = checked.graph.nodes.get(id)!;
  const boxes = boxesIn(playground, checked, node.in);
  const [own, feeder, fed] = [id, incoming[0]?.from.node.id, outgoing[0]?.to.node.id].map((each) =>
    boxes.get(each ?? ""),
  );
  if (!own || !feeder || !fed || fed.x < feeder.x) return playground;
  const room = widestWireGap(checked);
  const x = Math.max(own.x, feeder.x + feeder.width + room);
  const push = Math.max(0, x + own.width + room - fed.x);
  const pushed = (box: Box): number => box.x + (box.x >= fed.x ? push : 0);
  return moveEach(boxes, (box) => ({ x: box === own ? x : pushed(box), y: box.y }))(playground);
}

/** How far to move pasted nodes so that they land below what is there. */
export function offsetBelowOthers(
  fragment: Playground,
  playground: Playground,
  checked: Checked,
  inside: string | undefined,
): Point {
  const boxes = [...boxesIn(playground, checked, inside).values()];
  const outermost = fragment.nodes.filter((node) => node.in === undefined);
  const points = outermost.flatMap(({ position }) => position ?? []);
  if (boxes.length === 0 || points.length === 0) return { x: 0, y: 0 };
  const bottom = Math.max(...boxes.map(({ y, height }) => y + height));
  return { x: 0, y: bottom + GAP - Math.min(...points.map(({ y }) => y)) };
}

/**
 * The height, at or above `y`, at which a wire can run from `left` to `right` without passing
 * behind a node of the flow that `node` is in.
 */
export function clearLane(
  checked: Checked,
  playground: Playground,
  node: string,
  [left, right]: readonly [number, number],
  y: number,
  margin: number,
): number {
  const boxes = [...boxesIn(playground, checked, checked.graph.nodes.get(node)?.node.in).values()]
    .filter(({ x, width }) => x < right && x + width > left)
    .sort((a, b) => b.y - a.y);
  return boxes.reduce(
    (lane, box) => (lane > box.y - margin && lane < box.y + box.height + 4 ? box.y - margin : lane),
    y,
  );
}
