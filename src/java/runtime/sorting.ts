// Java's library for generated programs: sorting and searching, with comparisons in Java's order.
import type { Comparator } from "./functions";
import { stopAt } from "./console";
import { compareNaturally } from "./strings";

export function orderOf<T>(comparator: Comparator<T> | null = null): (a: T, b: T) => number {
  return comparator === null ? compareNaturally : (a, b) => comparator.compare(a, b);
}

/** Set by a program whose comparisons print or change something, so that their order shows. */
export const comparisons = { haveEffects: false };

/** Java merges runs from 32 items on. This makes other comparisons, so it stops where that could show. */
export function sortManyItems<T>(items: T[], compare: (a: T, b: T) => number): void {
  if (comparisons.haveEffects) stopAt("Sorting 32 or more items by a comparison with side effects");
  items.sort(compare);
  const isSound = (item: T, at: number): boolean =>
    at === 0 || Math.sign(compare(items[at - 1]!, item)) + Math.sign(compare(item, items[at - 1]!)) === 0;
  if (!items.every(isSound)) stopAt("Sorting 32 or more items by a comparison that contradicts itself");
}

/** As Java sorts a few items: it finds the first run that is in order, and inserts the rest by binary search. */
export function sortItems<T>(items: T[], compare: (a: T, b: T) => number): void {
  if (items.length >= 32) return sortManyItems(items, compare);
  if (items.length < 2) return;
  const falls = (at: number): boolean => compare(items[at]!, items[at - 1]!) < 0;
  const isFalling = falls(1);
  let sorted = 2;
  while (sorted < items.length && falls(sorted) === isFalling) sorted++;
  if (isFalling) items.splice(0, sorted, ...items.slice(0, sorted).reverse());
  for (; sorted < items.length; sorted++) {
    let [low, high] = [0, sorted];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compare(items[sorted]!, items[middle]!) < 0) high = middle;
      else low = middle + 1;
    }
    items.splice(low, 0, ...items.splice(sorted, 1));
  }
}

export function searchItems<T>(items: T[], key: T, compare: (a: T, b: T) => number): number {
  let [low, high] = [0, items.length - 1];
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const order = compare(items[middle]!, key);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}
