// Java's library for generated programs: lists.
import { itemAt, setItemAt } from "./arrays";
import { Collection, immutable, itemsOf, JavaIterator, matchesItem, removeAtOnce } from "./collections";
import {
  ArrayIndexOutOfBoundsException,
  ConcurrentModificationException,
  EmptyStackException,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  NoSuchElementException,
  UnsupportedOperationException,
} from "./exceptions";
import { required } from "./functions";
import type { Comparator, Consumer, UnaryOperator } from "./functions";
import { stopAt } from "./host";
import { equalOrBothNull, hashOrZero } from "./identity";
import { orderOf, sortItems } from "./sorting";
import { Cloneable, declareInterface, declareType, javaInterface, lambda, Serializable } from "./types";

export interface ListIterator<E> extends JavaIterator<E> {
  hasPrevious(): boolean;
  previous(): E;
  nextIndex(): number;
  previousIndex(): number;
  set(item: E): void;
  add(item: E): void;
}
export const ListIterator = javaInterface("java.util.ListIterator", [JavaIterator]);

export function combinedHash(hashes: number[]): number {
  return hashes.reduce((sum, hash) => (Math.imul(sum, 31) + hash) | 0, 1);
}

export abstract class List<E> extends Collection<E> {
  static {
    declareInterface(this, "java.util.List");
  }

  /** Counts changes of size, so that an iterator can notice one. */
  changes = 0;

  abstract get(index: number): E;
  abstract set(index: number, item: E): E;
  abstract insert(index: number, item: E): void;
  abstract removeAt(index: number): E;

  add(item: E): boolean {
    this.insert(this.size(), item);
    return true;
  }

  insertAll(index: number, others: Collection<E>): boolean {
    this.listIterator(index);
    return [...itemsOf(others)].map((item, at) => this.insert(index + at, item)).length > 0;
  }

  indexOf(sought: unknown): number {
    return [...itemsOf(this)].findIndex((item) => matchesItem(sought, item));
  }

  lastIndexOf(sought: unknown): number {
    return [...itemsOf(this)].findLastIndex((item) => matchesItem(sought, item));
  }

  replaceAll(change: UnaryOperator<E>): void {
    for (const iterator = this.listIterator(); iterator.hasNext();) iterator.set(change.apply(iterator.next()));
  }

  sort(comparator: Comparator<E> | null): void {
    const items = [...itemsOf(this)];
    sortItems(items, orderOf(comparator));
    items.forEach((item, at) => this.set(at, item));
  }

  subList(from: number, to: number): List<E> {
    if (from < 0 || to > this.size())
      throw new IndexOutOfBoundsException(from < 0 ? `fromIndex = ${from}` : `toIndex = ${to}`);
    if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
    return new SubList(this, from, to - from);
  }

  /** Whether an iterator at this place has more to give. */
  continuesAt(index: number): boolean {
    return index !== this.size();
  }

  iterator(): JavaIterator<E> {
    const { hasNext, next, remove } = this.listIterator();
    return lambda<JavaIterator<E>>(JavaIterator, { hasNext, next, remove });
  }

  listIterator(start = 0): ListIterator<E> {
    if (start >>> 0 > this.size()) throw new IndexOutOfBoundsException(`Index: ${start}, Size: ${this.size()}`);
    let [next, last, expected] = [start, -1, this.changes];
    const check = (): void => {
      if (this.changes !== expected) throw new ConcurrentModificationException();
    };
    const move = (index: number, after: number): E => {
      check();
      if (index >>> 0 >= this.size()) throw new NoSuchElementException();
      [last, next] = [index, after];
      return this.get(index);
    };
    const current = (): number => {
      if (last < 0) throw new IllegalStateException();
      check();
      return last;
    };
    return lambda<ListIterator<E>>(ListIterator, {
      hasNext: () => this.continuesAt(next),
      hasPrevious: () => next !== 0,
      next: () => move(next, next + 1),
      previous: () => move(next - 1, next - 1),
      nextIndex: () => next,
      previousIndex: () => next - 1,
      set: (item) => void this.set(current(), item),
      remove: () => {
        this.removeAt(current());
        [next, last, expected] = [last, -1, this.changes];
      },
      add: (item) => {
        check();
        this.insert(next, item);
        [next, last, expected] = [next + 1, -1, this.changes];
      },
    });
  }

  equals(other: unknown): boolean {
    if (other === this || !(other instanceof List)) return other === this;
    return this.size() === other.size() && [...itemsOf(this)].every((item, at) => equalOrBothNull(item, other.get(at)));
  }

  hashCode(): number {
    return combinedHash([...itemsOf(this)].map(hashOrZero));
  }
}

export class SubList<E> extends List<E> {
  readonly #whole: List<E>;
  readonly #from: number;
  #size: number;

  constructor(whole: List<E>, from: number, size: number) {
    super();
    [this.#whole, this.#from, this.#size, this.changes] = [whole, from, size, whole.changes];
  }

  #inWhole(index: number): number {
    if (index >>> 0 >= this.size())
      throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${this.#size}`);
    return this.#from + index;
  }

  size(): number {
    if (this.changes !== this.#whole.changes) throw new ConcurrentModificationException();
    return this.#size;
  }

  get(index: number): E {
    return this.#whole.get(this.#inWhole(index));
  }

  set(index: number, item: E): E {
    return this.#whole.set(this.#inWhole(index), item);
  }

  insert(index: number, item: E): void {
    if (index >>> 0 > this.size()) throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${this.#size}`);
    this.#whole.insert(this.#from + index, item);
    [this.#size, this.changes] = [this.#size + 1, this.#whole.changes];
  }

  removeAt(index: number): E {
    const item = this.#whole.removeAt(this.#inWhole(index));
    [this.#size, this.changes] = [this.#size - 1, this.#whole.changes];
    return item;
  }
}

/** The lists differ mostly in how they word a bad index. */
export abstract class StoredList<E> extends List<E> {
  items: E[];

  /** A number is a capacity. */
  constructor(start: Collection<E> | number = 0) {
    super();
    if (typeof start === "number" && start < 0) throw new IllegalArgumentException(`Illegal Capacity: ${start}`);
    this.items = typeof start === "number" ? [] : [...itemsOf(start)];
  }

  outOfBounds(index: number): IndexOutOfBoundsException {
    return new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${this.items.length}`);
  }

  size(): number {
    return this.items.length;
  }

  get(index: number): E {
    if (index >>> 0 >= this.items.length) throw this.outOfBounds(index);
    return this.items[index]!;
  }

  set(index: number, item: E): E {
    const old = this.get(index);
    this.items[index] = item;
    return old;
  }

  insert(index: number, item: E): void {
    if (index >>> 0 > this.items.length)
      throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${this.items.length}`);
    this.items.splice(index, 0, item);
    this.changes++;
  }

  removeAt(index: number): E {
    this.get(index);
    this.changes++;
    return this.items.splice(index, 1)[0]!;
  }

  override contains(sought: unknown): boolean {
    return this.items.some((item) => matchesItem(sought, item));
  }
}

export class ArrayList<E> extends StoredList<E> {
  static {
    declareType(this, "java.util.ArrayList", [Cloneable, Serializable]);
  }

  override removeWhere(test: (item: E) => boolean, most?: number): boolean {
    return most === undefined ? removeAtOnce(this, test) : super.removeWhere(test, most);
  }

  override addAll(others: Collection<E>): boolean {
    this.changes++;
    return super.addAll(others);
  }

  override replaceAll(change: UnaryOperator<E>): void {
    super.replaceAll(change);
    this.changes++;
  }

  override clear(): void {
    this.items = [];
    this.changes++;
  }

  override sort(comparator: Comparator<E> | null): void {
    const [items, { changes }] = [[...this.items], this];
    sortItems(items, orderOf(comparator));
    if (changes !== this.changes++) throw new ConcurrentModificationException();
    this.items = items;
  }

  override forEach(action: Consumer<E>): void {
    const { changes } = this;
    for (let at = 0; changes === this.changes && at < this.items.length; at++) action.accept(this.items[at]!);
    if (changes !== this.changes) throw new ConcurrentModificationException();
  }
}

export function endItem<E>(items: E[], index: 0 | -1): E {
  if (items.length === 0) throw new NoSuchElementException();
  return items.at(index)!;
}

export class Vector<E> extends StoredList<E> {
  static {
    declareType(this, "java.util.Vector", [Cloneable, Serializable]);
  }

  override outOfBounds(index: number): IndexOutOfBoundsException {
    return new ArrayIndexOutOfBoundsException(
      index < 0 ? () => stopAt("A Vector's message for a negative index") : `Array index out of range: ${index}`,
    );
  }

  elementAt(index: number): E {
    if (index >= this.size()) throw new ArrayIndexOutOfBoundsException(`${index} >= ${this.size()}`);
    return this.get(index);
  }

  override insert(index: number, item: E): void {
    if (index >>> 0 > this.size())
      throw index < 0 ? this.outOfBounds(index) : new ArrayIndexOutOfBoundsException(`${index} > ${this.size()}`);
    super.insert(index, item);
  }

  override removeWhere(test: (item: E) => boolean, most?: number): boolean {
    return most === undefined ? removeAtOnce(this, test) : super.removeWhere(test, most);
  }
}

export class Stack<E> extends Vector<E> {
  static {
    declareType(this, "java.util.Stack");
  }

  push(item: E): E {
    this.add(item);
    return item;
  }

  peek(): E {
    if (this.isEmpty()) throw new EmptyStackException();
    return this.items.at(-1)!;
  }

  pop(): E {
    this.peek();
    return this.removeAt(this.size() - 1);
  }

  search(sought: unknown): number {
    const index = this.lastIndexOf(sought);
    return index < 0 ? -1 : this.size() - index;
  }
}

/** What `Arrays.asList` gives: the array itself, as a list. */
export class FixedList<E> extends StoredList<E> {
  static {
    declareType(this, "java.util.Arrays$ArrayList", [Serializable]);
  }

  constructor(items: E[]) {
    super();
    this.items = required(items);
  }

  override get(index: number): E {
    return itemAt(this.items, index);
  }

  override set(index: number, item: E): E {
    const old = this.get(index);
    setItemAt(this.items, index, item);
    return old;
  }

  override insert(): void {
    throw new UnsupportedOperationException();
  }

  override removeAt(): E {
    throw new UnsupportedOperationException();
  }

  override iterator(): JavaIterator<E> {
    const { hasNext, next } = this.listIterator();
    return lambda<JavaIterator<E>>(JavaIterator, { hasNext, next });
  }

  override clear(): void {
    if (!this.isEmpty()) this.removeAt();
  }
}

export function listOf<E>(...items: E[]): List<E> {
  const list = new FixedList(items.map((item) => required(item)));
  if (items.length !== 1 && items.length !== 2) return immutable(list);
  const get = (index: number): E => {
    if (index >>> 0 >= items.length) throw new IndexOutOfBoundsException(`Index: ${index} Size: ${items.length}`);
    return items[index]!;
  };
  return immutable(Object.assign(list, { get }));
}

/** As `Collections.singletonList` and its kin, which refuse only a call that would change something. */
export function constantList<E>(items: E[], isRepeated = false): List<E> {
  const refuse = (): never => {
    throw new UnsupportedOperationException();
  };
  const get = (index: number): E => {
    if (index >>> 0 < items.length) return items[index]!;
    throw new IndexOutOfBoundsException(
      `Index: ${index}${items.length > 0 || isRepeated ? `, Size: ${items.length}` : ""}`,
    );
  };
  const methods = { size: () => items.length, get, set: refuse, insert: refuse, removeAt: refuse, changes: 0 };
  return lambda<List<E>>(List, { ...methods, ...(!isRepeated && { sort() {} }) });
}

export function repeatedList<E>(count: number, item: E): List<E> {
  if (count < 0) throw new IllegalArgumentException(`List length = ${count}`);
  return constantList(Array<E>(count).fill(item), true);
}
