// Decides which shapes of JSON are one class, and which classes are one family under an abstract parent.
import type { Shape, Slot, Survey } from "./json-survey";

export interface Family {
  members: Shape[];
  /** Its members hold one another, as those of a syntax tree do. */
  isTree: boolean;
}

/** Keys that every part of a syntax tree may have. */
const POSITION_KEYS = ["start", "loc", "range", "position", "pos", "span"];
/** Tagged objects within one another to this depth are a tree. A GeoJSON collection has three levels. */
const TREE_DEPTH = 4;

function liveShapes({ shapes }: Survey): Shape[] {
  return shapes.filter((shape) => shape.root === shape);
}

function allSlots(found: Survey): Slot[] {
  return [found.items, ...liveShapes(found).flatMap(({ slots }) => [...slots.values()])].flatMap(
    (slot) => slot.nested,
  );
}

function kindsOf(slot: Slot): string[] {
  const kinds = [...slot.kinds].filter((kind) => kind !== "null");
  return [...kinds, ...(slot.shapes.size > 0 ? ["object"] : []), ...(slot.items ? ["list"] : [])];
}

/** Objects under like keys must be alike too, or the one class would have fields that are mostly blank. */
function areAlike(one: Shape, other: Shape, depth = 0): boolean {
  if (one === other || depth > 4) return true;
  if (one.tag || other.tag) return one.tag?.key === other.tag?.key && depth > 0;
  const agree = (a: Slot, b: Slot): boolean =>
    new Set([...kindsOf(a), ...kindsOf(b)]).size <= Math.max(1, kindsOf(a).length) &&
    (!a.items || !b.items || agree(a.items, b.items)) &&
    (!a.live[0] || !b.live[0] || areAlike(a.live[0], b.live[0], depth + 1));
  return (
    one.slots.size === other.slots.size &&
    [...one.slots].every(
      ([key, slot]) => other.slots.has(key) && agree(slot, other.slots.get(key)!),
    )
  );
}

/** An untagged object that is under a key which it has itself, and shares another with its owner, is its owner's kind. */
function isRecursive(shape: Shape): boolean {
  const owner = shape.owner?.root;
  const shared = [...shape.slots.keys()].filter((key) => owner?.slots.has(key));
  const isLikeOwner = shared.length * 2 > Math.max(shape.slots.size, owner?.slots.size ?? 0);
  return (
    owner !== undefined &&
    owner !== shape &&
    !owner.tag &&
    !shape.tag &&
    shape.slots.has(shape.key) &&
    (isLikeOwner || shared.length > 1)
  );
}

export function mergeShapes(found: Survey): void {
  for (let before = Infinity; liveShapes(found).length < before;) {
    before = liveShapes(found).length;
    for (const slot of allSlots(found)) slot.settle();
    for (const shape of liveShapes(found)) if (isRecursive(shape)) shape.owner!.merge(shape);
    const byKeys = new Map<string, Shape[]>();
    for (const shape of liveShapes(found).filter(({ tag }) => !tag)) {
      const keys = JSON.stringify([...shape.slots.keys()].sort());
      const earlier = byKeys.get(keys) ?? [];
      earlier.find((other) => areAlike(other.root, shape.root))?.merge(shape);
      byKeys.set(keys, shape.root === shape ? [...earlier, shape] : earlier);
    }
  }
}

function unite(groups: Set<Shape>[], joined: readonly Shape[]): Set<Shape>[] {
  const [touched, rest] = [true, false].map((wanted) =>
    groups.filter((group) => joined.some((shape) => group.has(shape)) === wanted),
  );
  return touched!.length > 1
    ? [new Set(touched!.flatMap((group) => [...group])), ...rest!]
    : groups;
}

/** The shapes with the same tag key that stand directly in a shape. */
function childrenOf(shape: Shape): Shape[] {
  return [...shape.slots.values()]
    .flatMap((slot) => slot.nested.flatMap(({ live }) => live))
    .filter(({ tag }) => tag?.key === shape.tag!.key);
}

export function familiesIn(found: Survey): Family[] {
  const tagged = liveShapes(found).filter(({ tag }) => tag);
  const groups = allSlots(found).reduce(
    (all, slot) => unite(all, slot.live),
    tagged.map((shape) => new Set([shape])),
  );
  const below = new Map(
    groups.map((group) => [
      group,
      groups.filter(
        (other) =>
          other !== group && [...group].flatMap(childrenOf).some((child) => other.has(child)),
      ),
    ]),
  );
  const isDeep = (group: Set<Shape>, depth: number): boolean =>
    depth <= 1 || below.get(group)!.some((other) => isDeep(other, depth - 1));
  const sharesPosition = (shape: Shape): boolean =>
    POSITION_KEYS.some(
      (key) => shape.slots.has(key) && childrenOf(shape).some(({ slots }) => slots.has(key)),
    );
  let united = groups;
  for (const top of groups.filter(
    (group) => isDeep(group, TREE_DEPTH) || [...group].some(sharesPosition),
  )) {
    const reached = new Set(top);
    for (const shape of reached) for (const child of childrenOf(shape)) reached.add(child);
    united = unite(united, [...reached]);
  }
  // A shape that holds one with its own keys is a branch, and of one family with all that it holds.
  const keysOf = ({ slots }: Shape): string => [...slots.keys()].sort().join();
  for (const shape of tagged.filter((each) =>
    childrenOf(each).some((child) => keysOf(child) === keysOf(each)),
  ))
    united = unite(united, [shape, ...childrenOf(shape)]);
  return united
    .filter((group) => group.size > 1)
    .map((group) => ({
      members: tagged.filter((shape) => group.has(shape)),
      isTree: [...group].flatMap(childrenOf).some((child) => group.has(child)),
    }));
}
