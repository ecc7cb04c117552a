// How a form writes to a part of the playground, where an option that is off has no key.

/** A copy with some keys changed. A key changed to undefined is removed. */
export function withChanges<T extends object>(part: T, changes: Partial<T>): T {
  return Object.fromEntries(
    Object.entries({ ...part, ...changes }).filter(([, value]) => value !== undefined),
  ) as T;
}
