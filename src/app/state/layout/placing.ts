// Finds room for single nodes among those that have their places, moving as little as it can.
import type { Checked } from "../../../compiler/check";
import type { GraphNode } from "../../../compiler/graph";
import { moveNodes } from "../../../document/flow-edits";
import type { Point } from "../../../document/flow-edits";
import type { Edit, Playground } from "../../../document/schema";
import { visibleArea } from "../canvas/viewport";
import { GAP, LEAST_ROOM, roomFor, tidy } from "./layout";
import { sizeOf } from "./measure";
import type { Size } from "./measure";

type Box = Point & Size;

function wireRoom({ graph }: Checked): number {
  return graph.wires.reduce((most, wire) => Math.max(most, roomFor(wire)), LEAST_ROOM);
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
 * For a node without wires: after the loose end that it could take up, or before one that it could
 * feed.
 */
function besideLooseEnd(
  target: GraphNode,
  size: Size,
  boxes: ReadonlyMap<string, Box>,
  checked: Checked,
): Point | undefined {
  const others = [...boxes].map(([id, box]) => ({ box, ...checked.graph.nodes.get(id)! }));
  const room = wireRoom(checked);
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

/**
 * Where a node had best be: where its wires will run forwards, else at the left, middle or right of
 * the view by its ports.
 */
function preferredPlace(
  target: GraphNode,
  size: Size,
  boxes: ReadonlyMap<string, Box>,
  checked: Checked,
): Point {
  const room = wireRoom(checked);
  const feeder = target.incoming.map((wire) => boxes.get(wire.from.node.id)).find(Boolean);
  if (feeder) return { x: feeder.x + feeder.width + room, y: feeder.y };
  const fed = target.outgoing.map((wire) => boxes.get(wire.to.node.id)).find(Boolean);
  if (fed) return { x: fed.x - room - size.width, y: fed.y };
  const { left, right, top } = visibleArea() ?? { left: 0, right: 900, top: 0 };
  const share = target.inputs.length === 0 ? 0 : target.outputs.length === 0 ? 1 : 0.46;
  const inView = { x: left + GAP + (right - left - 2 * GAP - size.width) * share, y: top + GAP };
  return besideLooseEnd(target, size, boxes, checked) ?? inView;
}

/**
 * The nearest place that leaves room for wires. Sideways counts for more, since it could turn a
 * wire backwards.
 */
function freePlace(preferred: Box, others: readonly Box[], room: number): Box {
  const near = others
    .toSorted(
      (a, b) =>
        Math.hypot(a.x - preferred.x, a.y - preferred.y) -
        Math.hypot(b.x - preferred.x, b.y - preferred.y),
    )
    .slice(0, 24);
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
  const places = xs
    .flatMap((x) => ys.map((y) => ({ ...preferred, x, y })))
    .sort((a, b) => cost(a) - cost(b));
  return (
    places.find((place) => !others.some((other) => overlap(place, other, room - 1))) ?? preferred
  );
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

export function withPositions(playground: Playground, checked: Checked): Playground {
  const flows = new Set(playground.nodes.filter((node) => !node.position).map((node) => node.in));
  return [...flows].reduce((result, inside) => {
    const boxes = boxesIn(result, checked, inside);
    const unplaced = checked.graph.order.filter(
      ({ node }) => node.in === inside && !boxes.has(node.id),
    );
    if (unplaced.length > 50 || (boxes.size === 0 && unplaced.length > 1))
      return tidy(checked, inside)(result);
    const room = wireRoom(checked);
    for (const target of unplaced) {
      const size = sizeOf(target, checked.definitions);
      boxes.set(
        target.node.id,
        freePlace(
          { ...preferredPlace(target, size, boxes, checked), ...size },
          [...boxes.values()],
          room,
        ),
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
  const pushed = (box: Box): number => box.x + (box.x >= fed.x ? push : 0);
  return moveEach(boxes, (box) => ({ x: box === own ? x : pushed(box), y: box.y }))(playground);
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
  const bottom = Math.max(...boxes.map(({ y, height }) => y + height));
  return { x: 0, y: bottom + GAP - Math.min(...points.map(({ y }) => y)) };
}

/**
 * The height, at or above `y`, at which a wire can run from `left` to `right` without passing
 * behind a node.
 */
export function clearLane(
  checked: Checked,
  playground: Playground,
  node: string,
  [left, right]: number[],
  y: number,
  margin: number,
): number {
  const boxes = [...boxesIn(playground, checked, checked.graph.nodes.get(node)?.node.in).values()]
    .filter(({ x, width }) => x < right! && x + width > left!)
    .sort((a, b) => b.y - a.y);
  return boxes.reduce(
    (lane, box) => (lane > box.y - margin && lane < box.y + box.height + 4 ? box.y - margin : lane),
    y,
  );
}
