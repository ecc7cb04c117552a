// Java's library for generated programs: the static methods of Arrays, Collections and System.
import { compareDoubles, compareNumbers } from "./arithmetic";
import { elementTypeOf, newArray, setItemAt } from "./arrays";
import { doubleBits, floatBits, longHash } from "./boxes";
import { itemsOf } from "./collections";
import type { Collection } from "./collections";
import { doubleText, floatText } from "./decimals";
import {
  ArrayIndexOutOfBoundsException,
  ArrayStoreException,
  AssertionError,
  IllegalArgumentException,
} from "./exceptions";
import type { Comparator } from "./functions";
import { stopAt } from "./console";
import { equalOrBothNull, hashOrZero, textOf } from "./identity";
import { combinedHash } from "./list-interface";
import type { List } from "./list-interface";
import { Random } from "./random";
import { orderOf, searchItems, sortItems } from "./sorting";
import { Throwable } from "./throwable";
import type { JavaType } from "./declared-types";

export function arrayText(array: unknown[], isDeep = false, within: unknown[] = []): string {
  if (array === null || within.includes(array)) return array === null ? "null" : "[...]";
  const element = elementTypeOf(array);
  const text = (item: unknown): string => {
    if (typeof element !== "string")
      return isDeep && Array.isArray(item) ? arrayText(item, true, [...within, array]) : textOf(item);
    if (element === "double") return doubleText(item as number);
    return element === "float" ? floatText(item as number) : String(item);
  };
  return `[${array.map(text).join(", ")}]`;
}

/** The hash code of a value's box. */
export function hashAs(type: JavaType | string, value: unknown): number {
  if (typeof type !== "string") return hashOrZero(value);
  if (typeof value === "boolean") return value ? 1231 : 1237;
  if (typeof value === "bigint") return longHash(value);
  if (typeof value !== "number") return (value as string).charCodeAt(0);
  if (type === "double") return longHash(doubleBits(value));
  return type === "float" ? floatBits(value) : value;
}

export function arrayHash(array: unknown[]): number {
  return array === null ? 0 : combinedHash(array.map((item) => hashAs(elementTypeOf(array), item)));
}

export function arraysEqual(a: unknown[], b: unknown[], isDeep = false): boolean {
  if (a === b || a === null || b === null) return a === b;
  if (elementTypeOf(a) !== elementTypeOf(b) && [a, b].some((each) => typeof elementTypeOf(each) === "string"))
    return false;
  const same = typeof elementTypeOf(a) === "string" ? Object.is : equalOrBothNull;
  const matches = (x: unknown, y: unknown): boolean =>
    isDeep && Array.isArray(x) && Array.isArray(y) ? arraysEqual(x, y, true) : same(x, y);
  return a.length === b.length && a.every((item, at) => matches(item, b[at]));
}

export function arrayOrder<T>(array: T[], comparator?: Comparator<T>): (a: T, b: T) => number {
  if (typeof elementTypeOf(array) !== "string") return orderOf(comparator);
  return (a, b) => (typeof a === "number" ? compareDoubles(a, b as number) : compareNumbers(a, b));
}

export function sortArray<T>(array: T[], comparator?: Comparator<T>): void {
  if (typeof elementTypeOf(array) === "string") array.sort(arrayOrder(array));
  else sortItems(array, orderOf(comparator));
}

export function searchArray<T>(array: T[], key: T, comparator?: Comparator<T>): number {
  return searchItems(array, key, arrayOrder(array, comparator));
}

export function fillArray<T>(array: T[], value: T): void {
  for (const at of array.keys()) setItemAt(array, at, value);
}

export function copyOfRange<T>(array: T[], from: number, to: number, isLength = false): T[] {
  if (from > to && !isLength) throw new IllegalArgumentException(`${from} > ${to}`);
  if (from >>> 0 > array.length) stopAt("Copying a range that starts outside its array");
  const copy = newArray<T>(elementTypeOf(array), to - from);
  array.slice(from, to).forEach((item, at) => (copy[at] = item));
  return copy;
}

/** `System.arraycopy`. */
export function copyItems(source: unknown, from: number, target: unknown, to: number, count: number): void {
  const [a, b] = [source, target] as [unknown[], unknown[]];
  const unworded = (): string => stopAt("The JVM's own wording of arraycopy's message");
  const [own, theirs] = [a, b].map(elementTypeOf);
  if (!own || !theirs || (own !== theirs && (typeof own === "string" || typeof theirs === "string")))
    throw new ArrayStoreException(unworded);
  if (Math.min(from, to, count, a.length - from - count, b.length - to - count) < 0)
    throw new ArrayIndexOutOfBoundsException(unworded);
  a.slice(from, from + count).forEach((item, at) => setItemAt(b, to + at, item));
}

export function swapItems(list: List<unknown>, i: number, j: number): void {
  list.set(i, list.set(j, list.get(i)));
}

export function reverseList(list: List<unknown>): void {
  for (let at = 0; at < list.size() >> 1; at++) swapItems(list, at, list.size() - 1 - at);
}

export function shuffleList(list: List<unknown>, random = new Random()): void {
  for (let count = list.size(); count > 1; count--) swapItems(list, count - 1, random.nextInt(count));
}

/** `sign` is 1 for the greatest and -1 for the least. */
export function extremeOf<T>(sign: number, items: Collection<T>, comparator?: Comparator<T>): T {
  const iterator = items.iterator();
  let best = iterator.next();
  while (iterator.hasNext()) {
    const item = iterator.next();
    if (sign * orderOf(comparator)(item, best) > 0) best = item;
  }
  return best;
}

export function frequencyOf(items: Collection<unknown>, sought: unknown): number {
  return [...itemsOf(items)].filter((item) => equalOrBothNull(sought, item)).length;
}

export function addEach<T>(target: Collection<T>, ...items: T[]): boolean {
  return items.filter((item) => target.add(item)).length > 0;
}

/** Works on a stretch of an array as on a whole one. */
export function inRange<T>(array: T[], from: number, to: number, change: (part: T[]) => void): void {
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > array.length)
    throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${from < 0 ? from : to}`);
  const part = copyOfRange(array, from, to);
  change(part);
  part.forEach((item, at) => (array[from + at] = item));
}

export function sortRange<T>(array: T[], from: number, to: number, comparator?: Comparator<T>): void {
  inRange(array, from, to, (part) => sortArray(part, comparator));
}

export function fillRange<T>(array: T[], from: number, to: number, value: T): void {
  inRange(array, from, to, (part) => fillArray(part, value));
}

export function searchList<T>(list: List<T>, key: T, comparator?: Comparator<T>): number {
  return searchItems([...itemsOf(list)], key, orderOf(comparator));
}

export function fillList<T>(list: List<T>, value: T): void {
  for (let at = 0; at < list.size(); at++) list.set(at, value);
}

export function assertionError(detail: unknown): AssertionError {
  return new AssertionError(textOf(detail), detail instanceof Throwable ? detail : undefined);
}

/** With one thread there is nothing to wait for. */
export function sleepFor(milliseconds: bigint): void {
  if (milliseconds < 0n) throw new IllegalArgumentException("timeout value is negative");
}

export function recordHash(...hashes: number[]): number {
  return hashes.reduce((sum, hash) => (Math.imul(sum, 31) + hash) | 0, 0);
}
