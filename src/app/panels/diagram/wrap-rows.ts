// Two passes that make a class diagram narrow enough to read, once it has been laid out.
import type { Arrow, ClassBox } from "./boxes-and-arrows";

/** A row of more classes than this is folded. */
const WIDEST_ROW = 10;
/** Side by side, families wider than this cannot be read. */
const WIDEST_DIAGRAM = 860;
const GAP = { x: 28, y: 40 };

/** The groups of types that arrows connect. */
function familiesOf(boxes: ClassBox[], arrows: readonly Arrow[]): ClassBox[][] {
  const families = new Map(boxes.map((box) => [box.type.name, [box]]));
  for (const { child, parent } of arrows) {
    const joined = [...new Set([...families.get(child)!, ...families.get(parent)!])];
    for (const { type } of joined) families.set(type.name, joined);
  }
  return [...new Set(families.values())];
}

/** Moves whole families down into further rows, where they would be too wide in one. */
export function wrapFamilies(boxes: ClassBox[], arrows: readonly Arrow[]): ClassBox[] {
  const families = familiesOf(boxes, arrows);
  if (families.length > WIDEST_ROW) return boxes;
  const wrapped: ClassBox[] = [];
  let [x, y, bottom] = [0, 0, 0];
  for (const family of families) {
    const left = Math.min(...family.map(({ position }) => position.x));
    const width = Math.max(...family.map((box) => box.position.x + box.width)) - left;
    if (x > 0 && x + width > WIDEST_DIAGRAM) [x, y] = [0, bottom + GAP.y];
    const moved = family.map((box) => ({
      ...box,
      position: { x: box.position.x - left + x, y: box.position.y + y },
    }));
    wrapped.push(...moved);
    x += width + GAP.x;
    bottom = Math.max(bottom, ...moved.map((box) => box.position.y + box.height));
  }
  return wrapped;
}

/** Folds a long bottom row into a grid, and squeezes the rows above to the grid's width. */
export function foldBottomRow(boxes: ClassBox[]): ClassBox[] {
  const bottom = Math.max(...boxes.map(({ position }) => position.y));
  const leftToRight = boxes.toSorted((a, b) => a.position.x - b.position.x);
  const row = leftToRight.filter(({ position }) => position.y === bottom);
  if (row.length <= WIDEST_ROW) return boxes;

  const columns = Math.ceil(Math.sqrt(row.length));
  const perColumn = Math.ceil(row.length / columns);
  const across = Math.max(...row.map(({ width }) => width)) + GAP.x;
  const down = Math.max(...row.map(({ height }) => height)) + GAP.y;
  const grid = row.map((box, at) => ({
    ...box,
    position: { x: Math.floor(at / perColumn) * across, y: bottom + (at % perColumn) * down },
  }));

  const squeeze = (columns * across) / (row.at(-1)!.position.x + row.at(-1)!.width);
  const rightEdges = new Map<number, number>();
  const upper = leftToRight
    .filter(({ position }) => position.y !== bottom)
    .map((box) => {
      const { x, y } = box.position;
      const left = Math.max(
        (x + box.width / 2) * squeeze - box.width / 2,
        rightEdges.get(y) ?? -Infinity,
      );
      rightEdges.set(y, left + box.width + GAP.x);
      return { ...box, position: { x: left, y } };
    });
  return [...upper, ...grid];
}
