// Java's library for generated programs: sorted maps and sets.
// The tree is red-black, as Java's is, so it compares the same keys.
import { guarded, itemsOf } from "./collections";
import type { Collection } from "./collections";
import { stopAt } from "./console";
import { IllegalArgumentException, NoSuchElementException } from "./exceptions";
import { comparatorOf, required } from "./functions";
import type { Comparator } from "./functions";
import { Entry, frozenEntry, JavaMap, JavaSet, MapSet } from "./maps";
import type { Slot } from "./maps";
import { cast } from "./jvm";
import { orderOf } from "./sorting";
import { Cloneable, Comparable, declareType, javaInterface, Serializable } from "./declared-types";
import type { JavaType } from "./declared-types";

/** 0 is left and 1 is right. */
export type Side = 0 | 1;

export interface TreeNode<K, V> {
  entry: Entry<K, V>;
  parent: TreeNode<K, V> | undefined;
  children: [TreeNode<K, V> | undefined, TreeNode<K, V> | undefined];
  isRed: boolean;
}

export function stopAtChangedView(): never {
  return stopAt("Changing a sorted collection while a view of it is in use");
}

/** Java's view would follow its collection. This one shows `copy`, so it serves only until either would change. */
export function frozenView<T extends object>(view: T, copy: { checkUnchanged(): void }, face: JavaType): T {
  const check = (method: string): void => {
    if (/^sub(Map|Set)$/.test(method)) stopAt("A view of a view of a sorted collection");
    copy.checkUnchanged();
  };
  return guarded(view, { refuse: stopAtChangedView, check, face });
}

export type SortedMap<K, V> = TreeMap<K, V>;
export const SortedMap = javaInterface("java.util.SortedMap", [JavaMap]);

export type NavigableMap<K, V> = TreeMap<K, V>;
export const NavigableMap = javaInterface("java.util.NavigableMap", [SortedMap]);

export class TreeMap<K, V> extends JavaMap<K, V> {
  static {
    declareType(this, "java.util.TreeMap", [NavigableMap, Cloneable, Serializable]);
  }

  readonly comparator: Comparator<K> | null;
  #root: TreeNode<K, V> | undefined;
  readonly #nodes = new Map<Entry<K, V>, TreeNode<K, V>>();
  /** For the copy behind a view: the map that was copied, and how often that had changed by then. */
  #original: { map: TreeMap<K, V>; changes: number } | undefined;

  constructor(comparator: Comparator<K> | null = null, start?: JavaMap<K, V>) {
    super();
    this.comparator = comparator;
    if (start !== undefined) this.putAll(start);
  }

  #sideOf(node: TreeNode<K, V>): Side {
    return node.parent?.children[1] === node ? 1 : 0;
  }

  #link(parent: TreeNode<K, V> | undefined, side: Side, child: TreeNode<K, V> | undefined): void {
    if (parent) parent.children[side] = child;
    else this.#root = child;
    if (child) child.parent = parent;
  }

  /** The node takes its parent's place. */
  #lift(node: TreeNode<K, V>): void {
    const [parent, side] = [node.parent!, this.#sideOf(node)];
    this.#link(parent, side, node.children[1 - side]);
    this.#link(parent.parent, this.#sideOf(parent), node);
    this.#link(node, (1 - side) as Side, parent);
  }

  #balanceAdded(node: TreeNode<K, V>): void {
    let { parent } = node;
    if (!parent?.isRed) return void (this.#root!.isRed = false);
    const grandparent = parent.parent!;
    const uncle = grandparent.children[1 - this.#sideOf(parent)];
    grandparent.isRed = true;
    if (uncle?.isRed) {
      parent.isRed = uncle.isRed = false;
      return this.#balanceAdded(grandparent);
    }
    if (this.#sideOf(node) !== this.#sideOf(parent)) this.#lift((parent = node));
    parent.isRed = false;
    this.#lift(parent);
  }

  #balanceRemoved(node: TreeNode<K, V>): void {
    const { parent } = node;
    if (!parent || node.isRed) return void (node.isRed = false);
    const near = this.#sideOf(node);
    const sibling = parent.children[1 - near]!;
    const [inner, outer] = [sibling.children[near], sibling.children[1 - near]];
    if (outer?.isRed) {
      [sibling.isRed, parent.isRed, outer.isRed] = [parent.isRed, false, false];
      return this.#lift(sibling);
    }
    const red = [sibling, inner].find((each) => each?.isRed);
    if (red) {
      [red.isRed, red.parent!.isRed] = [false, true];
      this.#lift(red);
    } else sibling.isRed = true;
    this.#balanceRemoved(red ? node : parent);
  }

  #end(node: TreeNode<K, V>, side: Side): TreeNode<K, V> {
    return node.children[side] ? this.#end(node.children[side], side) : node;
  }

  find(key: unknown, purpose: string): Slot<K, V> {
    const compare = orderOf(this.comparator);
    if (!this.comparator) cast(required(key), Comparable);
    if (!this.#root && purpose === "put") compare(key as K, key as K);
    let parent: TreeNode<K, V> | undefined;
    let side: Side = 0;
    let node = this.#root;
    while (node) {
      const order = compare(key as K, node.entry.key);
      if (order === 0) break;
      parent = node;
      side = order < 0 ? 0 : 1;
      node = node.children[side];
    }
    const add = (value: V, entry = new Entry(key as K, value)): void => {
      const added: TreeNode<K, V> = {
        entry,
        parent,
        children: [undefined, undefined],
        isRed: true,
      };
      this.#nodes.set(added.entry, added);
      this.#link(parent, side, added);
      this.#balanceAdded(added);
      [this.count, this.changes] = [this.count + 1, this.changes + 1];
    };
    return { entry: node?.entry, add };
  }

  drop(entry: Entry<K, V>): void {
    const own = this.#nodes.get(entry)!;
    const node = own.children[0] && own.children[1] ? this.#end(own.children[1], 0) : own;
    own.entry = node.entry;
    this.#nodes.set(own.entry, own);
    this.#nodes.delete(entry);
    // Java moves the next key into the removed entry, which whoever still holds it can see.
    Object.assign(entry, node.entry);
    const heir = node.children[0] ?? node.children[1];
    if (!heir && !node.isRed) this.#balanceRemoved(node);
    this.#link(node.parent, this.#sideOf(node), heir);
    if (heir) heir.isRed = false;
    [this.count, this.changes] = [this.count - 1, this.changes + 1];
  }

  entries(node = this.#root, all: Entry<K, V>[] = []): Entry<K, V>[] {
    if (node?.children[0]) this.entries(node.children[0], all);
    if (node) all.push(node.entry);
    return node?.children[1] ? this.entries(node.children[1], all) : all;
  }

  clear(): void {
    this.#nodes.clear();
    [this.#root, this.count, this.changes] = [undefined, 0, this.changes + 1];
  }

  checkUnchanged(): void {
    if (!this.#original) return;
    const { map, changes } = this.#original;
    if (map.changes !== changes) stopAtChangedView();
    map.checkUnchanged();
  }

  endEntry(side: Side, removes = false): Entry<K, V> {
    this.checkUnchanged();
    if (removes && this.#original) stopAtChangedView();
    const entry = this.#root && this.#end(this.#root, side).entry;
    const copy = entry ? frozenEntry(entry.key, entry.value) : null!;
    if (entry && removes) this.drop(entry);
    return copy;
  }

  endKey(side: Side): K {
    const entry = this.endEntry(side);
    if (entry === null) throw new NoSuchElementException();
    return entry.key;
  }

  /** The nearest entry on one side of a key. */
  nearEntry(key: K, side: Side, isInclusive: boolean): Entry<K, V> {
    this.checkUnchanged();
    let best: Entry<K, V> = null!;
    for (let node = this.#root; node;) {
      const order = orderOf(this.comparator)(key, node.entry.key);
      if (order === 0 && isInclusive) return frozenEntry(node.entry.key, node.entry.value);
      const isOnThatSide = side === 0 ? order > 0 : order < 0;
      if (isOnThatSide) best = frozenEntry(node.entry.key, node.entry.value);
      node = node.children[isOnThatSide ? 1 - side : side];
    }
    return best;
  }

  nearKey(key: K, side: Side, isInclusive: boolean): K {
    return this.nearEntry(key, side, isInclusive)?.key ?? null!;
  }

  /** A copy of the entries between two keys, each of which may be missing. */
  between(from: K | undefined, includesFrom: boolean, to: K | undefined, includesTo: boolean): TreeMap<K, V> {
    const compare = orderOf(this.comparator);
    if (from !== undefined && to !== undefined && compare(from, to) > 0)
      throw new IllegalArgumentException("fromKey > toKey");
    const isBefore = (a: K | undefined, b: K | undefined, isInclusive: boolean): boolean =>
      a === undefined || b === undefined || compare(a, b) < Number(isInclusive);
    return this.#sharing(
      this.entries().filter(({ key }) => isBefore(from, key, includesFrom) && isBefore(key, to, includesTo)),
      this.comparator,
    );
  }

  #sharing(entries: Entry<K, V>[], comparator: Comparator<K> | null): TreeMap<K, V> {
    const copy = new TreeMap<K, V>(comparator);
    for (const entry of entries) copy.find(entry.key, "get").add(entry.value, entry);
    copy.#original = { map: this, changes: this.changes };
    return copy;
  }

  static copyOf<K, V>(other: TreeMap<K, V>): TreeMap<K, V> {
    return new TreeMap(other.comparator, other);
  }

  reversed(): TreeMap<K, V> {
    return this.#sharing(this.entries(), comparatorOf<K>(orderOf(this.comparator)).reversed());
  }

  subMap(from: K | undefined, includesFrom: boolean, to: K | undefined, includesTo: boolean): TreeMap<K, V> {
    const copy = this.between(from, includesFrom, to, includesTo);
    return frozenView(copy, copy, NavigableMap);
  }

  descendingMap(): TreeMap<K, V> {
    const copy = this.reversed();
    return frozenView(copy, copy, NavigableMap);
  }
}

export type SortedSet<E> = TreeSet<E>;
export const SortedSet = javaInterface("java.util.SortedSet", [JavaSet]);

export type NavigableSet<E> = TreeSet<E>;
export const NavigableSet = javaInterface("java.util.NavigableSet", [SortedSet]);

export class TreeSet<E> extends MapSet<E, TreeMap<E, boolean>> {
  static {
    declareType(this, "java.util.TreeSet", [NavigableSet, Cloneable, Serializable]);
  }

  readonly comparator: Comparator<E> | null;

  constructor(
    comparator: Comparator<E> | null = null,
    start?: Collection<E>,
    map = new TreeMap<E, boolean>(comparator),
  ) {
    super(map);
    this.comparator = map.comparator;
    if (start !== undefined) for (const item of itemsOf(start)) this.add(item);
  }

  static copyOf<E>(other: TreeSet<E>): TreeSet<E> {
    return new TreeSet(other.comparator, other);
  }

  /** A view of the keys of a copy that `between` or `reversed` made. */
  static viewOf<K>(copy: TreeMap<K, unknown>): TreeSet<K> {
    return frozenView(new TreeSet(null, undefined, copy as TreeMap<K, boolean>), copy, NavigableSet);
  }

  static keysOf<K>(map: TreeMap<K, unknown>): TreeSet<K> {
    return TreeSet.viewOf(map.between(undefined, true, undefined, true));
  }

  poll(side: Side): E {
    return this.map.endEntry(side, true)?.key ?? null!;
  }

  subSet(from: E | undefined, includesFrom: boolean, to: E | undefined, includesTo: boolean): TreeSet<E> {
    return TreeSet.viewOf(this.map.between(from, includesFrom, to, includesTo));
  }

  descendingSet(): TreeSet<E> {
    return TreeSet.viewOf(this.map.reversed());
  }
}
