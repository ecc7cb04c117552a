// Java's library for generated programs: what all maps and sets share.
import { Collection, itemsOf, iteratorOver, sharedEmpty } from "./collections";
import type { JavaIterator } from "./collections";
import {
  ClassCastException,
  ConcurrentModificationException,
  NullPointerException,
  RuntimeException,
  UnsupportedOperationException,
} from "./exceptions";
import { comparatorOf, required } from "./functions";
import type { BiConsumer, BiFunction, Comparator, JavaFunction } from "./functions";
import { stopAt } from "./console";
import { equalOrBothNull, hashOrZero, textOf } from "./identity";
import { constantList } from "./list-interface";
import { caught } from "./jvm";
import { orderOf } from "./sorting";
import { declareInterface, isInstance, lambda } from "./declared-types";

export class Entry<K, V> {
  static {
    declareInterface(this, "java.util.Map$Entry");
  }

  key: K;
  value: V;

  constructor(key: K, value: V) {
    this.key = key;
    this.value = value;
  }

  static byKey<K, V>(order?: Comparator<K>): Comparator<Entry<K, V>> {
    return comparatorOf((a, b) => orderOf(order)(a.key, b.key));
  }

  static byValue<K, V>(order?: Comparator<V>): Comparator<Entry<K, V>> {
    return comparatorOf((a, b) => orderOf(order)(a.value, b.value));
  }

  getKey(): K {
    return this.key;
  }

  getValue(): V {
    return this.value;
  }

  setValue(value: V): V {
    const old = this.value;
    this.value = value;
    return old;
  }

  equals(other: unknown): boolean {
    return other instanceof Entry && equalOrBothNull(this.key, other.key) && equalOrBothNull(this.value, other.value);
  }

  hashCode(): number {
    return hashOrZero(this.key) ^ hashOrZero(this.value);
  }

  toString(): string {
    return `${textOf(this.key)}=${textOf(this.value)}`;
  }
}

export function frozenEntry<K, V>(key: K, value: V): Entry<K, V> {
  return Object.assign(new Entry(key, value), {
    setValue(): never {
      throw new UnsupportedOperationException(() => stopAt("The message of this UnsupportedOperationException"));
    },
  });
}

/** For `equals`: a sorted collection may throw when asked for another's item, and then the two are not equal. */
export function orFalse(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    const thrown = caught(error, RuntimeException);
    if (thrown instanceof ClassCastException || isInstance(thrown, NullPointerException)) return false;
    throw thrown;
  }
}

export abstract class JavaSet<E> extends Collection<E> {
  static {
    declareInterface(this, "java.util.Set");
  }

  override removeAll(others: Collection<unknown>): boolean {
    return this.size() > others.size()
      ? [...itemsOf(others)].filter((item) => this.remove(item)).length > 0
      : super.removeAll(others);
  }

  equals(other: unknown): boolean {
    return (
      other === this ||
      (other instanceof JavaSet && other.size() === this.size() && orFalse(() => this.containsAll(other)))
    );
  }

  hashCode(): number {
    return [...itemsOf(this)].reduce((sum: number, item) => (sum + hashOrZero(item)) | 0, 0);
  }
}

/** Where a key is or would go. A key is looked for just once in each call, since its methods may print. */
export interface Slot<K, V> {
  entry: Entry<K, V> | undefined;
  /** Adds the key here. A view passes the entry that it shares with its map. */
  add(value: V, shared?: Entry<K, V>): void;
}

export abstract class JavaMap<K, V> {
  static {
    declareInterface(this, "java.util.Map");
  }

  changes = 0;
  count = 0;
  /** Java gives the same view each time. */
  readonly views: { keys?: JavaSet<K>; values?: Collection<V>; entries?: JavaSet<Entry<K, V>> } = {};

  abstract find(key: unknown, purpose: "get" | "remove" | "put" | "compute"): Slot<K, V>;
  abstract drop(entry: Entry<K, V>): void;
  abstract entries(): Entry<K, V>[];
  abstract clear(): void;

  size(): number {
    return this.count;
  }

  isEmpty(): boolean {
    return this.count === 0;
  }

  get(key: unknown, otherwise: V = null!): V {
    const { entry } = this.find(key, "get");
    return entry ? entry.value : otherwise;
  }

  containsKey(key: unknown): boolean {
    return this.find(key, "get").entry !== undefined;
  }

  containsValue(value: unknown): boolean {
    return this.entries().some((entry) => equalOrBothNull(value, entry.value));
  }

  put(key: K, value: V, replaces = true): V {
    const { entry, add } = this.find(key, "put");
    if (entry) return replaces || entry.value === null ? entry.setValue(value) : entry.value;
    add(value);
    return null!;
  }

  putAll(others: JavaMap<K, V>): void {
    for (const { key, value } of others.entries()) this.put(key, value);
  }

  replace(key: K, value: V): V {
    return this.find(key, "get").entry?.setValue(value) ?? null!;
  }

  remove(key: unknown): V {
    const { entry } = this.find(key, "remove");
    const old = entry ? entry.value : null!;
    if (entry) this.drop(entry);
    return old;
  }

  /** Sets a key to what `next` makes of its value. Null removes the key, unless `keepsNull` and it held null. */
  update(key: K, next: (old: V) => V, purpose: "get" | "compute" = "compute", keepsNull = false): V {
    const { entry, add } = this.find(key, purpose);
    const { changes } = this;
    const value = next(entry ? entry.value : null!);
    if (changes !== this.changes) throw new ConcurrentModificationException();
    if (value === null) {
      if (entry && !(keepsNull && entry.value === null)) this.drop(entry);
    } else if (entry) entry.value = value;
    else add(value);
    return value;
  }

  compute(key: K, next: BiFunction<K, V, V>): V {
    required(next);
    return this.update(key, (old) => next.apply(key, old));
  }

  computeIfAbsent(key: K, make: JavaFunction<K, V>): V {
    required(make);
    return this.update(key, (old) => old ?? make.apply(key), "compute", true);
  }

  computeIfPresent(key: K, next: BiFunction<K, V, V>): V {
    required(next);
    return this.update(key, (old) => (old === null ? old : next.apply(key, old)), "get", true);
  }

  merge(key: K, value: V, join: BiFunction<V, V, V>): V {
    required(value);
    required(join);
    return this.update(key, (old) => (old === null ? value : join.apply(old, value)));
  }

  forEach(action: BiConsumer<K, V>): void {
    required(action);
    this.eachEntry(({ key, value }) => action.accept(key, value));
  }

  eachEntry(act: (entry: Entry<K, V>) => void): void {
    const { changes } = this;
    for (const entry of this.entries()) {
      act(entry);
      if (changes !== this.changes) stopAt("Adding or removing a key inside a map's own forEach");
    }
  }

  replaceAll(next: BiFunction<K, V, V>): void {
    required(next);
    this.eachEntry((entry) => entry.setValue(next.apply(entry.key, entry.value)));
  }

  view<E>(give: (entry: Entry<K, V>) => E): Partial<Collection<E>> {
    return {
      size: () => this.count,
      iterator: (): JavaIterator<E> => iteratorOver(this, this.entries(), give, (entry) => this.drop(entry)),
      add() {
        throw new UnsupportedOperationException();
      },
    };
  }

  /** Removes the key only if it has this value. */
  removePair(key: unknown, value: unknown): boolean {
    const { entry } = this.find(key, "remove");
    const matches = entry !== undefined && equalOrBothNull(value, entry.value);
    if (matches) this.drop(entry);
    return matches;
  }

  keySet(): JavaSet<K> {
    const remove = (key: unknown): boolean => {
      const { entry } = this.find(key, "remove");
      if (entry) this.drop(entry);
      return entry !== undefined;
    };
    return (this.views.keys ??= lambda<JavaSet<K>>(JavaSet, {
      ...this.view(({ key }) => key),
      contains: (key) => this.containsKey(key),
      remove,
    }));
  }

  values(): Collection<V> {
    return (this.views.values ??= lambda<Collection<V>>(
      Collection,
      this.view(({ value }) => value),
    ));
  }

  entrySet(): JavaSet<Entry<K, V>> {
    return (this.views.entries ??= lambda<JavaSet<Entry<K, V>>>(
      JavaSet,
      this.view((entry) => entry),
    ));
  }

  equals(other: unknown): boolean {
    const has = ({ key, value }: Entry<K, V>, map: JavaMap<K, V>): boolean =>
      equalOrBothNull(value, map.get(key)) && (value !== null || map.containsKey(key));
    return (
      other === this ||
      (other instanceof JavaMap &&
        other.size() === this.count &&
        orFalse(() => this.entries().every((entry) => has(entry, other))))
    );
  }

  hashCode(): number {
    return this.entrySet().hashCode();
  }

  toString(): string {
    const text = (part: unknown): string => (part === this ? "(this Map)" : textOf(part));
    const pairs = this.entries().map(({ key, value }) => `${text(key)}=${text(value)}`);
    return `{${pairs.join(", ")}}`;
  }
}

/** A set is the keys of a map. */
export abstract class MapSet<E, M extends JavaMap<E, boolean> = JavaMap<E, boolean>> extends JavaSet<E> {
  readonly map: M;

  constructor(map: M) {
    super();
    this.map = map;
  }

  size(): number {
    return this.map.size();
  }

  add(item: E): boolean {
    return this.map.put(item, true) === null;
  }

  override contains(sought: unknown): boolean {
    return this.map.containsKey(sought);
  }

  override remove(sought: unknown): boolean {
    return this.map.remove(sought) !== null;
  }

  override clear(): void {
    this.map.clear();
  }

  iterator(): JavaIterator<E> {
    return this.map.keySet().iterator();
  }
}

export function constantSet<E>(...items: E[]): JavaSet<E> {
  const list = constantList(items);
  return lambda<JavaSet<E>>(JavaSet, {
    size: () => items.length,
    iterator: () => list.iterator(),
    add: (item) => list.add(item),
  });
}

export function emptySet<E>(): JavaSet<E> {
  return sharedEmpty("emptySet", () => constantSet<E>());
}
