// Helpers for generated programs: factories.
import type { Instance } from "./methods";
import { lineage } from "./run-time-types";
import type { ClassOf, Type } from "./run-time-types";

export type Maker<Args extends unknown[], Product> = (...args: Args) => Product;

export interface MakerTable<Args extends unknown[], Product> {
  set<T extends Type>(
    row: [type: T, key?: unknown],
    make: Args extends [infer Input, ...infer Rest]
      ? (input: Input & Instance<T, Input>, ...rest: Rest) => Product
      : never,
  ): void;
  get(row: [type: Type, key?: unknown]): Maker<Args, Product> | undefined;
  /** The maker for the class or, failing that, for its nearest ancestor that has one. */
  nearest(row: [type: Type, key?: unknown]): Maker<Args, Product> | undefined;
}

export function makerTable<Args extends unknown[], Product>(): MakerTable<Args, Product> {
  const byClass = new Map<Type, Map<unknown, unknown>>();
  const table: MakerTable<Args, Product> = {
    set: ([type, key], make) => void byClass.set(type, (byClass.get(type) ?? new Map()).set(key, make)),
    get: ([type, key]) => byClass.get(type)?.get(key) as Maker<Args, Product> | undefined,
    nearest: ([type, key]) =>
      lineage(type)
        .map((ancestor) => table.get([ancestor, key]))
        .find(Boolean),
  };
  return table;
}

export function itemAt<T>(list: T[], index: number): T {
  if (index >= list.length) throw new Error(`the list is too short: it has no item ${index}`);
  return list[index]!;
}

export interface Container<Args extends unknown[]> {
  bind<T>(token: ClassOf<T>, make: Maker<Args, T>): void;
  find<T>(token: ClassOf<T>): Maker<Args, T> | undefined;
}

/** Makers by type token. What a maker makes has its token's type. */
export function container<Args extends unknown[]>(): Container<Args> {
  const makers = new Map<Type, unknown>();
  return {
    bind: (token, make) => void makers.set(token, make),
    find: <T>(token: ClassOf<T>) => makers.get(token) as Maker<Args, T> | undefined,
  };
}
