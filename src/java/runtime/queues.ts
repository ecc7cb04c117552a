// Java's library for generated programs: queues and deques.
import { Collection, itemsOf, iteratorOver, matchesItem, removeAtOnce } from "./collections";
import type { JavaIterator } from "./collections";
import { IllegalArgumentException, IndexOutOfBoundsException } from "./exceptions";
import { required } from "./functions";
import type { Comparator } from "./functions";
import { stopAt } from "./console";
import { cast } from "./jvm";
import { orderOf } from "./sorting";
import { endItem, StoredList } from "./stored-lists";
import { Cloneable, Comparable, declareInterface, declareType, javaInterface, Serializable } from "./declared-types";

export interface Queue<E> extends Collection<E> {
  peekFirst(): E;
  pollFirst(): E;
  getFirst(): E;
  removeFirst(): E;
}
export const Queue = javaInterface("java.util.Queue", [Collection]);

export abstract class Deque<E> extends Collection<E> {
  static {
    declareInterface(this, "java.util.Deque", [Queue]);
  }

  abstract items: E[];
  abstract changes: number;
  abstract insert(index: number, item: E): void;
  abstract removeAt(index: number): E;

  addFirst(item: E): boolean {
    this.insert(0, item);
    return true;
  }

  peekFirst(): E {
    return this.items[0] ?? null!;
  }

  peekLast(): E {
    return this.items.at(-1) ?? null!;
  }

  getFirst(): E {
    return endItem(this.items, 0);
  }

  getLast(): E {
    return endItem(this.items, -1);
  }

  pollFirst(): E {
    return this.isEmpty() ? null! : this.removeAt(0);
  }

  pollLast(): E {
    return this.isEmpty() ? null! : this.removeAt(this.size() - 1);
  }

  removeFirst(): E {
    this.getFirst();
    return this.pollFirst();
  }

  removeLast(): E {
    this.getLast();
    return this.pollLast();
  }

  descendingIterator(): JavaIterator<E> {
    return iteratorOver(
      this,
      [...this.items.entries()].reverse(),
      ([, item]) => item,
      ([at]) => this.removeAt(at),
    );
  }
}

export class LinkedList<E> extends StoredList<E> implements Deque<E> {
  static {
    declareType(this, "java.util.LinkedList", [Deque, Cloneable, Serializable]);
  }

  declare addFirst: Deque<E>["addFirst"];
  declare peekFirst: Deque<E>["peekFirst"];
  declare peekLast: Deque<E>["peekLast"];
  declare getFirst: Deque<E>["getFirst"];
  declare getLast: Deque<E>["getLast"];
  declare pollFirst: Deque<E>["pollFirst"];
  declare pollLast: Deque<E>["pollLast"];
  declare removeFirst: Deque<E>["removeFirst"];
  declare removeLast: Deque<E>["removeLast"];
  declare descendingIterator: Deque<E>["descendingIterator"];

  override outOfBounds(index: number): IndexOutOfBoundsException {
    return new IndexOutOfBoundsException(`Index: ${index}, Size: ${this.size()}`);
  }

  override continuesAt(index: number): boolean {
    return index < this.size();
  }
}

export class ArrayDeque<E> extends Deque<E> {
  static {
    declareType(this, "java.util.ArrayDeque", [Cloneable, Serializable]);
  }

  items: E[] = [];
  changes = 0;

  /** `start` is a collection to copy, or a capacity. */
  constructor(start: Collection<E> | number = 0) {
    super();
    if (typeof start !== "number") this.addAll(start);
  }

  size(): number {
    return this.items.length;
  }

  add(item: E): boolean {
    this.insert(this.items.length, item);
    return true;
  }

  insert(index: number, item: E): void {
    this.items.splice(index, 0, required(item));
    this.changes++;
  }

  removeAt(index: number): E {
    this.changes++;
    return this.items.splice(index, 1)[0]!;
  }

  iterator(): JavaIterator<E> {
    const { length } = this.items;
    const inner = iteratorOver(
      { changes: 0 },
      [...this.items.entries()],
      ([, item]) => item,
      ([at]) => {
        this.removeAt(at - (length - this.items.length));
        expected = this.changes;
      },
    );
    let expected = this.changes;
    const { next } = inner;
    // Whether Java notices a change depends on where the items happen to lie in its circular array.
    return Object.assign(inner, {
      next: () => (this.changes === expected ? next() : stopAt("Changing an ArrayDeque during a loop over it")),
    });
  }
}

/** A binary heap, whose order shows when it is printed. */
export class PriorityQueue<E> extends Collection<E> implements Queue<E> {
  static {
    declareType(this, "java.util.PriorityQueue", [Queue, Serializable]);
  }

  changes = 0;
  items: E[] = [];
  readonly comparator: Comparator<E> | null;

  constructor(comparator: Comparator<E> | null = null) {
    super();
    this.comparator = comparator;
  }

  static withCapacity<E>(capacity: number, comparator: Comparator<E> | null = null): PriorityQueue<E> {
    if (capacity < 1) throw new IllegalArgumentException();
    return new PriorityQueue(comparator);
  }

  static from<E>(others: Collection<E>): PriorityQueue<E> {
    const queue = new PriorityQueue((others as Partial<PriorityQueue<E>>).comparator);
    for (const item of itemsOf(others)) queue.items.push(required(item));
    return queue.#heapify();
  }

  #rise(start: number, item: E): void {
    let at = start;
    for (; at > 0 && orderOf(this.comparator)(item, this.items[(at - 1) >> 1]!) < 0; at = (at - 1) >> 1)
      this.items[at] = this.items[(at - 1) >> 1]!;
    this.items[at] = item;
  }

  #sink(start: number, item: E): number {
    const [{ items }, compare] = [this, orderOf(this.comparator)];
    let at = start;
    for (let child = 2 * at + 1; child < items.length; at = child, child = 2 * at + 1) {
      if (child + 1 < items.length && compare(items[child]!, items[child + 1]!) > 0) child++;
      if (compare(item, items[child]!) <= 0) break;
      items[at] = items[child]!;
    }
    items[at] = item;
    return at;
  }

  #removeAt(index: number): E {
    const [item, last] = [this.items[index]!, this.items.pop()!];
    this.changes++;
    if (index < this.items.length && this.#sink(index, last) === index) this.#rise(index, last);
    return item;
  }

  size(): number {
    return this.items.length;
  }

  add(item: E): boolean {
    required(item);
    if (!this.comparator) cast(item, Comparable);
    this.changes++;
    this.#rise(this.items.length, item);
    return true;
  }

  peekFirst(): E {
    return this.items[0] ?? null!;
  }

  getFirst(): E {
    return endItem(this.items, 0);
  }

  pollFirst(): E {
    return this.isEmpty() ? null! : this.#removeAt(0);
  }

  removeFirst(): E {
    this.getFirst();
    return this.pollFirst();
  }

  override remove(sought: unknown): boolean {
    const index = this.items.findIndex((item) => matchesItem(sought, item));
    if (index >= 0) this.#removeAt(index);
    return index >= 0;
  }

  override clear(): void {
    this.items.length = 0;
    this.changes++;
  }

  override addAll(others: Collection<E>): boolean {
    if (others === this) throw new IllegalArgumentException();
    return super.addAll(others);
  }

  override removeWhere(test: (item: E) => boolean): boolean {
    const hasShrunk = removeAtOnce(this, test);
    if (hasShrunk) this.#heapify();
    return hasShrunk;
  }

  #heapify(): this {
    for (let at = (this.size() >> 1) - 1; at >= 0; at--) this.#sink(at, this.items[at]!);
    return this;
  }

  iterator(): JavaIterator<E> {
    const { length } = this.items;
    return iteratorOver(
      this,
      [...this.items],
      (item) => item,
      () => stopAt("Removing from a PriorityQueue while going through it"),
      () => this.size() > length,
    );
  }
}
