// Java's library for generated programs: what all lists share.
import { Collection, itemsOf, JavaIterator, matchesItem, sharedEmpty } from "./collections";
import {
  ConcurrentModificationException,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  NoSuchElementException,
  UnsupportedOperationException,
} from "./exceptions";
import { required } from "./functions";
import type { Comparator, UnaryOperator } from "./functions";
import { equalOrBothNull, hashOrZero } from "./identity";
import { orderOf, sortItems } from "./sorting";
import { declareInterface, javaInterface, lambda } from "./declared-types";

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
    // This checks the index, even if there is nothing to insert.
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
    const { hasNext, next, remove, forEachRemaining } = this.listIterator();
    return lambda<JavaIterator<E>>(JavaIterator, { hasNext, next, remove, forEachRemaining });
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
      forEachRemaining: (action) => {
        required(action);
        if (next >= this.size()) return;
        while (next < this.size()) action.accept(move(next, next + 1));
        check();
      },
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

/** As `Collections.singletonList` and its kin, which refuse only a call that would change something. */
export function constantList<E>(items: E[], isRepeated = false): List<E> {
  const refuse = (): never => {
    throw new UnsupportedOperationException();
  };
  const get = (index: number): E => {
    if (index >>> 0 < items.length) return items[index]!;
    const size = items.length > 0 || isRepeated ? `, Size: ${items.length}` : "";
    throw new IndexOutOfBoundsException(`Index: ${index}${size}`);
  };
  const methods = { size: () => items.length, get, set: refuse, insert: refuse, removeAt: refuse, changes: 0 };
  return lambda<List<E>>(List, { ...methods, ...(!isRepeated && { sort() {} }) });
}

export function repeatedList<E>(count: number, item: E): List<E> {
  if (count < 0) throw new IllegalArgumentException(`List length = ${count}`);
  return constantList(Array<E>(count).fill(item), true);
}

export function emptyList<E>(): List<E> {
  return sharedEmpty("emptyList", () => constantList<E>([]));
}
