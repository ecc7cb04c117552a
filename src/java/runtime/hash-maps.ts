// Java's library for generated programs: hash tables, which go through their keys in Java's order.
import { immutable, itemsOf, sameOrCopy, sharedEmpty } from "./collections";
import type { Collection } from "./collections";
import { IllegalArgumentException, UnsupportedOperationException } from "./exceptions";
import { required } from "./functions";
import { stopAt, warnOnce } from "./console";
import { equalOrBothNull, hashOrZero, identities, textOf } from "./identity";
import { Entry, JavaMap, JavaSet, MapSet } from "./maps";
import type { Slot } from "./maps";
import { Cloneable, declareType, lambda, Serializable } from "./declared-types";

export class HashMap<K, V> extends JavaMap<K, V> {
  static {
    declareType(this, "java.util.HashMap", [Cloneable, Serializable]);
  }

  /** Empty until the first key comes. */
  #buckets: Entry<K, V>[][] = [];
  #firstCapacity = 0;
  /** Each entry's hash, in the order in which the entries were added. */
  readonly hashes = new Map<Entry<K, V>, number>();
  #hasArbitraryHash = false;
  #hasTree = false;

  /** `start` is a collection to copy, or a capacity. */
  constructor(start?: JavaMap<K, V> | number) {
    super();
    if (typeof start === "number" && start < 0)
      throw new IllegalArgumentException(`Illegal initial capacity: ${start}`);
    if (typeof start === "number") this.#reserve(start);
    else if (start !== undefined) this.putAll(start);
  }

  #reserve(capacity: number): void {
    for (this.#firstCapacity ||= 1; this.#firstCapacity < capacity;) this.#firstCapacity *= 2;
  }

  #isOverfull(count = this.count): boolean {
    return count > Math.floor(this.#buckets.length * 0.75);
  }

  #grow(): void {
    const entries = this.#buckets.flat();
    this.#buckets = Array.from({ length: this.#buckets.length * 2 || this.#firstCapacity || 16 }, () => []);
    for (const entry of entries) this.#bucketOf(this.hashes.get(entry)!).push(entry);
  }

  #bucketOf(hash: number): Entry<K, V>[] {
    return this.#buckets[hash & (this.#buckets.length - 1)] ?? [];
  }

  #hashOf(key: unknown): number {
    const { uses } = identities;
    identities.tablesAsking++;
    try {
      const hash = hashOrZero(key);
      return hash ^ (hash >>> 16);
    } finally {
      identities.tablesAsking--;
      this.#hasArbitraryHash ||= identities.uses !== uses;
    }
  }

  find(key: unknown, purpose: "get" | "remove" | "put" | "compute"): Slot<K, V> {
    const isUnused = this.#buckets.length === 0;
    const hash = isUnused && purpose === "get" ? 0 : this.#hashOf(key);
    const isComputed = purpose === "compute";
    const growsFirst = isUnused ? isComputed || purpose === "put" : isComputed && this.#isOverfull();
    if (growsFirst) this.#grow();
    const bucket = this.#bucketOf(hash);
    const add = (value: V): void => {
      const entry = new Entry(key as K, value);
      this.hashes.set(entry, hash);
      // `compute` and `merge` put a key first in its bucket, and leave growing to the next call.
      const isLong = (isComputed ? bucket.unshift(entry) : bucket.push(entry) - 1) >= 8;
      // Java turns a long bucket into a tree, unless the table is still small.
      if (isLong && this.#buckets.length < 64) this.#grow();
      else this.#hasTree ||= isLong;
      [this.count, this.changes] = [this.count + 1, this.changes + 1];
      if (!isComputed && this.#isOverfull()) this.#grow();
    };
    return { entry: bucket.find((entry) => this.hashes.get(entry) === hash && equalOrBothNull(key, entry.key)), add };
  }

  drop(entry: Entry<K, V>): void {
    const bucket = this.#bucketOf(this.hashes.get(entry)!);
    bucket.splice(bucket.indexOf(entry), 1);
    this.hashes.delete(entry);
    [this.count, this.changes] = [this.count - 1, this.changes + 1];
  }

  entries(): Entry<K, V>[] {
    if (this.#hasTree) stopAt("The order of a hash table with more than eight keys in one bucket");
    if (this.#hasArbitraryHash && this.count > 1)
      warnOnce("Keys without a hashCode of their own, enums too, are in an arbitrary order in a hash table");
    return this.#buckets.flat();
  }

  clear(): void {
    for (const entry of [...this.hashes.keys()]) this.drop(entry);
    this.changes++;
  }

  override putAll(others: JavaMap<K, V>): void {
    if (others.size() > 0 && this.#buckets.length === 0) this.#reserve(Math.floor(others.size() / 0.75 + 1));
    while (this.#buckets.length > 0 && this.#isOverfull(others.size())) this.#grow();
    super.putAll(others);
  }
}

export class LinkedHashMap<K, V> extends HashMap<K, V> {
  static {
    declareType(this, "java.util.LinkedHashMap");
  }

  override entries(): Entry<K, V>[] {
    return [...this.hashes.keys()];
  }
}

export class HashSet<E> extends MapSet<E> {
  static {
    declareType(this, "java.util.HashSet", [Cloneable, Serializable]);
  }

  /** `start` is a collection to copy, or a capacity. */
  constructor(start: Collection<E> | number = 16, kind = HashMap) {
    super(new kind<E, boolean>(typeof start === "number" ? start : Math.max(Math.floor(start.size() / 0.75) + 1, 16)));
    if (typeof start !== "number") this.addAll(start);
  }
}

export class LinkedHashSet<E> extends HashSet<E> {
  static {
    declareType(this, "java.util.LinkedHashSet");
  }

  constructor(start?: Collection<E> | number) {
    super(start, LinkedHashMap);
  }
}

/** What `Set.of` and `Map.of` give. Java shuffles their order in each run, so showing it brings a warning. */
export function immutableInAnyOrder<T extends { size(): number }>(collection: T): T {
  return immutable(collection, (method) => {
    const showsOrder = /^(iterator|entries|forEach|toString|toArray)$/.test(method);
    if (showsOrder && collection.size() > 1) warnOnce("Set.of and Map.of have another order in each run");
  });
}

export function setOf<E>(...items: E[]): JavaSet<E> {
  const set = new LinkedHashSet<E>();
  for (const item of items)
    if (!set.add(required(item))) throw new IllegalArgumentException(`duplicate element: ${textOf(item)}`);
  return set.isEmpty() ? sharedEmpty("Set.of", () => immutableInAnyOrder(set)) : immutableInAnyOrder(set);
}

/** `parts` are a key, its value, the next key, and so on. */
export function mapOf<K, V>(...parts: unknown[]): JavaMap<K, V> {
  const map = new LinkedHashMap<K, V>();
  for (let at = 0; at < parts.length; at += 2)
    if (map.put(required(parts[at] as K), required(parts[at + 1] as V)) !== null)
      throw new IllegalArgumentException(`duplicate key: ${textOf(parts[at])}`);
  return map.isEmpty() ? sharedEmpty("Map.of", () => immutableInAnyOrder(map)) : immutableInAnyOrder(map);
}

export function mapOfEntries<K, V>(...entries: Entry<K, V>[]): JavaMap<K, V> {
  return mapOf(...entries.flatMap(({ key, value }) => [key, value]));
}

export function emptyMap<K, V>(): JavaMap<K, V> {
  const refuse = (): never => {
    throw new UnsupportedOperationException();
  };
  const methods: Partial<JavaMap<K, V>> = {
    views: {},
    count: 0,
    changes: 0,
    entries: () => [],
    clear() {},
    find: () => ({ entry: undefined, add: refuse }),
  };
  return sharedEmpty("emptyMap", () => lambda<JavaMap<K, V>>(JavaMap, methods));
}

export function copyOfSet<E>(items: Collection<E>): JavaSet<E> {
  return sameOrCopy(items, JavaSet, () => setOf(...itemsOf(new LinkedHashSet(items))));
}

export function copyOfMap<K, V>(map: JavaMap<K, V>): JavaMap<K, V> {
  return sameOrCopy(map, JavaMap, () => mapOfEntries(...itemsOf(map.entrySet())));
}
