// Helpers for generated programs: lists.

/** The first items of all lists, then the second items, until the shortest list ends. */
export function zip<Items extends unknown[]>(...lists: { [I in keyof Items]: Items[I][] }): Items[] {
  const length = Math.min(...lists.map((list) => list.length));
  return Array.from({ length }, (_, i) => lists.map((list) => list[i]) as Items);
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

/** From `first` to `last`, both included. */
export function range(first: number, last: number, step = 1): number[] {
  // The small margin keeps 0.3 in a range that reaches it by steps of 0.1.
  const count = Math.floor((last - first) / step + 1e-9) + 1;
  const numbers: number[] = [];
  for (let i = 0; i < count; i++) numbers.push(first + i * step);
  return numbers;
}

export function repeat<T>(count: number, make: () => T): T[] {
  return Array.from({ length: count }, make);
}
