// Decides which shapes of JSON are one class, and which classes share an abstract parent.
import type { Shape, Slot, Survey } from "./json-survey";

export interface Family {
  members: Shape[];
  /** Its members hold one another, as those of a syntax tree do. */
  isTree: boolean;
}

/** Keys that every part of a syntax tree may have. */
const POSITION_KEYS = ["start", "loc", "range", "position", "pos", "span"];
/** Tagged objects nested to this depth are a tree. A GeoJSON collection has only three levels. */
const TREE_DEPTH = 4;

/** The shapes that have not been merged into others. */
function liveShapes({ shapes }: Survey): Shape[] {
  return shapes.filter((shape) => shape.root === shape);
}

function allSlots(found: Survey): Slot[] {
  return [found.items, ...liveShapes(found).flatMap(({ slots }) => [...slots.values()])].flatMap(
    (slot) => slot.nested,
  );
}

/**
 * Whether two shapes have the same keys, and hold the same kinds of value there. Their parts must
 * be alike too, or the merged class would have fields that are mostly blank.
 */
function areAlike(one: Shape, other: Shape, depth = 0): boolean {
  if (one === other || depth > 4) return true;
  if (one.tag || other.tag) return one.tag?.key === other.tag?.key && depth > 0;
  const agree = (a: Slot, b: Slot): boolean =>
    new Set([...a.valueKinds, ...b.valueKinds]).size <= Math.max(1, a.valueKinds.length) &&
    (!a.items || !b.items || agree(a.items, b.items)) &&
    (!a.live[0] || !b.live[0] || areAlike(a.live[0], b.live[0], depth + 1));
  return (
    one.slots.size === other.slots.size &&
    [...one.slots].every(
      ([key, slot]) => other.slots.has(key) && agree(slot, other.slots.get(key)!),
    )
  );
}

/**
 * Whether an untagged shape is of its owner's class, like a folder among a folder's `children`.
 * It must have the key that it stands under, and share other keys with its owner.
 */
function isRecursive(shape: Shape): boolean {
  const owner = shape.owner?.root;
  if (!owner || owner === shape || owner.tag || shape.tag) return false;
  if (!shape.slots.has(shape.key)) return false;
  const shared = [...shape.slots.keys()].filter((key) => owner.slots.has(key)).length;
  return shared > 1 || shared * 2 > Math.max(shape.slots.size, owner.slots.size);
}

function mergeAlike(untagged: readonly Shape[]): void {
  const byKeys = new Map<string, Shape[]>();
  for (const shape of untagged) {
    const keys = JSON.stringify([...shape.slots.keys()].sort());
    const earlier = byKeys.get(keys) ?? [];
    earlier.find((other) => areAlike(other.root, shape.root))?.merge(shape);
    byKeys.set(keys, shape.root === shape ? [...earlier, shape] : earlier);
  }
}

/** One merge can make others possible, so this repeats until no more shapes are merged. */
export function mergeShapes(found: Survey): void {
  let countBefore: number;
  do {
    countBefore = liveShapes(found).length;
    for (const slot of allSlots(found)) slot.unify();
    for (const shape of liveShapes(found)) if (isRecursive(shape)) shape.owner!.merge(shape);
    mergeAlike(liveShapes(found).filter(({ tag }) => !tag));
  } while (liveShapes(found).length < countBefore);
}

type Group = Set<Shape>;

/** Makes one group of all those that hold any of the `joined` shapes. */
function unite(groups: Group[], joined: readonly Shape[]): Group[] {
  const isTouched = (group: Group): boolean => joined.some((shape) => group.has(shape));
  const touched = groups.filter(isTouched);
  if (touched.length <= 1) return groups;
  const united = new Set(touched.flatMap((group) => [...group]));
  return [united, ...groups.filter((group) => !isTouched(group))];
}

/** The shapes with the same tag key that stand directly in a shape. */
function childrenOf(shape: Shape): Shape[] {
  return [...shape.slots.values()]
    .flatMap((slot) => slot.nested.flatMap(({ live }) => live))
    .filter(({ tag }) => tag?.key === shape.tag!.key);
}

function withDescendants(top: Group): Shape[] {
  const reached = new Set(top);
  for (const shape of reached) for (const child of childrenOf(shape)) reached.add(child);
  return [...reached];
}

function sharesPositionKey(shape: Shape): boolean {
  return POSITION_KEYS.some(
    (key) => shape.slots.has(key) && childrenOf(shape).some(({ slots }) => slots.has(key)),
  );
}

/** The groups that are the top of a tree, to judge by their depth or their keys. */
function treeTops(groups: readonly Group[]): Group[] {
  const groupsIn = (group: Group): Group[] => {
    const children = [...group].flatMap(childrenOf);
    return groups.filter((other) => other !== group && children.some((child) => other.has(child)));
  };
  const below = new Map(groups.map((group) => [group, groupsIn(group)]));
  const isDeep = (group: Group, depth: number): boolean =>
    depth <= 1 || below.get(group)!.some((other) => isDeep(other, depth - 1));
  return groups.filter((group) => isDeep(group, TREE_DEPTH) || [...group].some(sharesPositionKey));
}

/** A branch holds a shape with the same keys as its own. */
function isBranch(shape: Shape): boolean {
  const keysOf = ({ slots }: Shape): string => [...slots.keys()].sort().join();
  return childrenOf(shape).some((child) => keysOf(child) === keysOf(shape));
}

/** Tagged shapes are one family if they stand in one place, or are parts of one tree. */
export function familiesIn(found: Survey): Family[] {
  const tagged = liveShapes(found).filter(({ tag }) => tag);
  let groups = tagged.map((shape) => new Set([shape]));
  for (const slot of allSlots(found)) groups = unite(groups, slot.live);
  for (const top of treeTops(groups)) groups = unite(groups, withDescendants(top));
  for (const shape of tagged.filter(isBranch))
    groups = unite(groups, [shape, ...childrenOf(shape)]);
  return groups
    .filter((group) => group.size > 1)
    .map((group) => ({
      members: tagged.filter((shape) => group.has(shape)),
      isTree: [...group].flatMap(childrenOf).some((child) => group.has(child)),
    }));
}
