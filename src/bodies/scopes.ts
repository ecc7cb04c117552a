// Ties each name in a body to the local that it means, if any.
import type { Local, Name } from "./tree";

/** Values and types have separate namespaces. A class is in both. */
export type Space = "value" | "type";

interface Scope {
  outer: Scope | undefined;
  isFunction: boolean;
  value: Map<string, Local>;
  type: Map<string, Local>;
}

export class Scopes {
  private current: Scope = {
    outer: undefined,
    isFunction: true,
    value: new Map(),
    type: new Map(),
  };
  private readonly uses: [Name, Scope, Space][] = [];

  inFunction<T>(read: () => T): T {
    return this.inside(true, read);
  }

  inBlock<T>(read: () => T): T {
    return this.inside(false, read);
  }

  private inside<T>(isFunction: boolean, read: () => T): T {
    const outer = this.current;
    this.current = { outer, isFunction, value: new Map(), type: new Map() };
    const result = read();
    this.current = outer;
    return result;
  }

  /** A `var` is hoisted to its function. */
  declare(name: Name, spaces: readonly Space[], isHoisted = false): void {
    let home = this.current;
    while (isHoisted && !home.isFunction) home = home.outer!;
    const isOutermost = !home.outer && spaces.includes("value");
    name.local = home[spaces[0]!].get(name.name) ?? {
      name: name.name,
      isAssigned: false,
      isOutermost,
    };
    for (const space of spaces) home[space].set(name.name, name.local);
  }

  use(name: Name, space: Space): void {
    this.uses.push([name, this.current, space]);
  }

  /** Call this last: a name may be used ahead of its declaration. */
  resolve(): void {
    for (const [name, innermost, space] of this.uses) {
      for (let scope: Scope | undefined = innermost; scope && !name.local; scope = scope.outer)
        name.local = scope[space].get(name.name);
      if (name.local && name.isAssigned) name.local.isAssigned = true;
    }
  }
}
