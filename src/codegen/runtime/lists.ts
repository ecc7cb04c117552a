// Helpers for generated programs: lists.

/** The first items of all lists, then the second items, until the shortest list ends. */
export function zip<Items extends unknown[]>(...lists: { [I in keyof Items]: Items[I][] }): Items[] {
  const length = Math.min(...lists.map((list) => list.length));
  return Array.from({ length }, (_, i) => lists.map((list) => list[i]) as Items);
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value);
}
