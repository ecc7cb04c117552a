/** How many entries pass the test, in a list where all that pass come before all that do not. */
export function countLeading<T>(entries: readonly T[], passes: (entry: T) => boolean): number {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(entries[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}
