// Sets that can be merged, for finding the methods that belong together.

export class DisjointSets<T> {
  /** For each element, the set that it is in. The elements of one set share one array. */
  readonly byElement = new Map<T, T[]>();

  /** Gives the element's set. An element that is new gets a set of its own. */
  add(element: T): T[] {
    if (!this.byElement.has(element)) this.byElement.set(element, [element]);
    return this.byElement.get(element)!;
  }

  merge(a: T, b: T): void {
    const [first, second] = [this.add(a), this.add(b)];
    if (first === second) return;
    // Moving the smaller set keeps a long run of merges from taking quadratic time.
    const [kept, moved] = first.length >= second.length ? [first, second] : [second, first];
    for (const element of moved) {
      kept.push(element);
      this.byElement.set(element, kept);
    }
  }

  /** The sets, and the elements in each, in the order in which the elements were added. */
  sets(): T[][] {
    const ordered = new Map<T[], T[]>();
    for (const [element, set] of this.byElement) {
      if (!ordered.has(set)) ordered.set(set, []);
      ordered.get(set)!.push(element);
    }
    return [...ordered.values()];
  }
}
