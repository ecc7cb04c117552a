// Java's library for generated programs: the lists that hold their items.
import { itemAt, setItemAt } from "./arrays";
import { immutable, itemsOf, JavaIterator, matchesItem, removeAtOnce, sameOrCopy, sharedEmpty } from "./collections";
import type { Collection } from "./collections";
import {
  ArrayIndexOutOfBoundsException,
  ConcurrentModificationException,
  EmptyStackException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  NoSuchElementException,
  UnsupportedOperationException,
} from "./exceptions";
import { required } from "./functions";
import type { Comparator, Consumer, UnaryOperator } from "./functions";
import { stopAt } from "./console";
import { List } from "./list-interface";
import type { ListIterator } from "./list-interface";
import { orderOf, sortItems } from "./sorting";
import { Cloneable, declareType, lambda, Serializable } from "./declared-types";

/** The lists differ mostly in how they word a bad index. */
export abstract class StoredList<E> extends List<E> {
  items: E[];

  /** `start` is a collection to copy, or a capacity. */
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
    const item = this.get(index);
    this.items.splice(index, 1);
    this.changes++;
    return item;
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
    required(action);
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
  const listIterator = list.listIterator.bind(list);
  list.listIterator = (start = 0): ListIterator<E> => {
    if (start >>> 0 > items.length) throw new IndexOutOfBoundsException(`Index: ${start} Size: ${items.length}`);
    return listIterator(start);
  };
  if (items.length === 0) return sharedEmpty("List.of", () => immutable(list));
  if (items.length > 2) return immutable(list);
  // Java's class for one or two items words a bad index in its own way.
  const get = (index: number): E => {
    if (index >>> 0 >= items.length) throw new IndexOutOfBoundsException(`Index: ${index} Size: ${items.length}`);
    return items[index]!;
  };
  return immutable(Object.assign(list, { get }));
}

export function copyOfList<E>(items: Collection<E>): List<E> {
  return sameOrCopy(items, List, () => listOf(...itemsOf(items)));
}
