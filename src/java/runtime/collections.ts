// Java's library for generated programs: what all collections share.
import { arrayOf, elementTypeOf, newArray, setItemAt } from "./arrays";
import {
  ArrayStoreException,
  ConcurrentModificationException,
  IllegalStateException,
  NoSuchElementException,
  UnsupportedOperationException,
} from "./exceptions";
import { required } from "./functions";
import type { Consumer, Predicate } from "./functions";
import { stopAt } from "./console";
import { isEqual, textOf } from "./identity";
import { declareInterface, JavaObject, lambda, supertypesOf, typeOf } from "./declared-types";
import type { JavaType } from "./declared-types";

export abstract class JavaIterator<E> {
  static {
    declareInterface(this, "java.util.Iterator");
  }

  abstract hasNext(): boolean;
  abstract next(): E;

  remove(): void {
    throw new UnsupportedOperationException("remove");
  }

  forEachRemaining(action: Consumer<E>): void {
    required(action);
    while (this.hasNext()) action.accept(this.next());
  }
}

export function* itemsOf<E>(items: { iterator(): JavaIterator<E> }): Generator<E> {
  for (const iterator = items.iterator(); iterator.hasNext();) yield iterator.next();
}

export abstract class JavaIterable<E> {
  static {
    declareInterface(this, "java.lang.Iterable");
  }

  abstract iterator(): JavaIterator<E>;

  forEach(action: Consumer<E>): void {
    required(action);
    for (const item of itemsOf(this)) action.accept(item);
  }
}

/** Goes through `all`, a copy of what `owner` holds. It fails once `owner` changes, except by its own `remove`. */
export function iteratorOver<T, E>(
  owner: { changes: number },
  all: T[],
  give: (each: T) => E,
  drop: (each: T) => void,
  hasGrown = () => false,
): JavaIterator<E> {
  let [at, expected, canRemove] = [0, owner.changes, false];
  const check = (): void => {
    if (owner.changes !== expected) throw new ConcurrentModificationException();
  };
  return lambda<JavaIterator<E>>(JavaIterator, {
    hasNext: () => at < all.length || hasGrown(),
    next() {
      check();
      if (at >= all.length) throw new NoSuchElementException();
      canRemove = true;
      return give(all[at++]!);
    },
    remove() {
      if (!canRemove) throw new IllegalStateException();
      check();
      drop(all[at - 1]!);
      [expected, canRemove] = [owner.changes, false];
    },
  });
}

/** Java's collections ask the sought item's `equals`, even where the two are the same object. */
export function matchesItem(sought: unknown, item: unknown): boolean {
  return sought === null ? item === null : isEqual(sought, item);
}

export abstract class Collection<E> extends JavaIterable<E> {
  static {
    declareInterface(this, "java.util.Collection");
  }

  abstract size(): number;
  abstract add(item: E): boolean;

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(sought: unknown): boolean {
    return [...itemsOf(this)].some((item) => matchesItem(sought, item));
  }

  containsAll(others: Collection<unknown>): boolean {
    return [...itemsOf(others)].every((item) => this.contains(item));
  }

  addAll(others: Collection<E>): boolean {
    return [...itemsOf(others)].filter((item) => this.add(item)).length > 0;
  }

  remove(sought: unknown): boolean {
    return this.removeWhere((item) => matchesItem(sought, item), 1);
  }

  removeIf(test: Predicate<E>): boolean {
    required(test);
    return this.removeWhere((item) => test.test(item));
  }

  removeAll(others: Collection<unknown>): boolean {
    required(others);
    return this.removeWhere((item) => others.contains(item));
  }

  retainAll(others: Collection<unknown>): boolean {
    required(others);
    return this.removeWhere((item) => !others.contains(item));
  }

  clear(): void {
    this.removeWhere(() => true);
  }

  removeWhere(test: (item: E) => boolean, most = Infinity): boolean {
    let count = 0;
    for (const iterator = this.iterator(); count < most && iterator.hasNext();) {
      if (!test(iterator.next())) continue;
      iterator.remove();
      count++;
    }
    return count > 0;
  }

  toArray<T = unknown>(given?: T[]): T[] {
    const items = [...itemsOf(this)] as unknown[] as T[];
    if (given === undefined) return arrayOf(JavaObject, items);
    const array = given.length < items.length ? newArray<T>(elementTypeOf(given), items.length) : given;
    try {
      [...items, null as T].slice(0, array.length).forEach((item, at) => setItemAt(array, at, item));
    } catch {
      throw new ArrayStoreException(() => stopAt("The message of this ArrayStoreException"));
    }
    return array;
  }

  override toString(): string {
    const texts = [...itemsOf(this)].map((item) => (Object.is(item, this) ? "(this Collection)" : textOf(item)));
    return `[${texts.join(", ")}]`;
  }
}

export interface Guard {
  /** The interface that the view has. By default, that is the collection's first. */
  face?: JavaType;
  /** Runs before each use. */
  check?(method: string, args: unknown[]): void;
  /** Runs in place of a method that would change the collection. */
  refuse(): never;
}

/** A read-only view with only the collection's interface. Its iterators, views and entries are guarded too. */
export function guarded<T extends object>(target: T, guard: Guard): T {
  const changing = /^(add|remove|retain|clear|set|insert|put|sort|replace|compute|merge|poll)/;
  const lending = /[iI]terator$|^(subList|keySet|values|entrySet)$/;
  const face = guard.face ?? supertypesOf(typeOf(target)).find(({ isInterface }) => isInterface)!;
  return new Proxy(target, {
    getPrototypeOf: () => face.prototype,
    get(_, name: string): unknown {
      const member = Reflect.get(target, name);
      if (typeof member !== "function" || name === "constructor") return member;
      return (...args: unknown[]): unknown => {
        guard.check?.(name, args);
        if (changing.test(name)) guard.refuse();
        const action = args[0] as Consumer<unknown>;
        const lent = (item: unknown): unknown =>
          Reflect.has(Object(item), "setValue") ? guarded(item as object, guard) : item;
        const passesItems = /^forEach/.test(name) && "accept" in action && !("entries" in target);
        const result = member.apply(
          target,
          passesItems ? [{ accept: (item: unknown) => action.accept(lent(item)) }] : args,
        );
        if (lending.test(name)) return guarded(result, { ...guard, face: undefined });
        return name === "next" ? lent(result) : result;
      };
    },
  });
}

export function unmodifiable<T extends object>(target: T, check?: Guard["check"]): T {
  return guarded(required(target), {
    check,
    refuse() {
      throw new UnsupportedOperationException();
    },
  });
}

export const immutables = new WeakSet<object>();

/** `List.copyOf` and its kin need no copy of what cannot change. */
export function sameOrCopy<T extends object>(source: object, face: JavaType, copy: () => T): T {
  return immutables.has(source) && source instanceof face ? (source as T) : copy();
}

/** What `List.of` and its kin give. These refuse even to look for null. */
export function immutable<T extends object>(target: T, check?: (method: string) => void): T {
  if (target instanceof Collection) {
    const contains = target.contains.bind(target);
    target.contains = (sought): boolean => contains(required(sought));
  }
  const result = unmodifiable(target, (method, [first]) => {
    if (/^(contains(Key|Value)?|(lastI|i)ndexOf|get)$/.test(method)) required(first);
    if (method === "setValue") throw new UnsupportedOperationException("not supported");
    check?.(method);
  });
  immutables.add(result);
  return result;
}

export function unmodifiableCollection<E>(items: Collection<E>): Collection<E> {
  const view = {
    size: () => items.size(),
    iterator: () => items.iterator(),
    contains: (item: unknown) => items.contains(item),
    add: () => false,
  };
  return unmodifiable(lambda<Collection<E>>(Collection, view));
}

/** For an ArrayList and its kin, which test every item before they remove any. */
export function removeAtOnce<E>(owner: { items: E[]; changes: number }, test: (item: E) => boolean): boolean {
  const { changes } = owner;
  const kept = owner.items.filter((item) => !test(item));
  if (owner.changes !== changes) throw new ConcurrentModificationException();
  const hasShrunk = kept.length < owner.items.length;
  if (hasShrunk) [owner.items, owner.changes] = [kept, changes + 1];
  return hasShrunk;
}

export const sharedEmpties = new Map<string, object>();

/** `Collections.emptyList` and its kin give the same object each time. */
export function sharedEmpty<T extends object>(maker: string, make: () => T): T {
  if (!sharedEmpties.has(maker)) sharedEmpties.set(maker, make());
  return sharedEmpties.get(maker) as T;
}
