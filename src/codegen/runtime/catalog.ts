// Helpers for generated programs: checking values against their declared types.
import { classOf, lineage, namedClassOf, nameOf, tagOf } from "./types";
import type { Type } from "./types";

/** A type, or `[element]` for a list. */
export type Expected = Type | [Expected];

export interface FieldInfo {
  name: string;
  type: Expected;
  hasDefault?: boolean;
  /** Its heading or key in a data file. */
  column?: string;
}

export type Catalog = Map<Type, FieldInfo[]>;

export function expectedName(expected: Expected): string {
  return Array.isArray(expected) ? `${expectedName(expected[0])}[]` : nameOf(expected);
}

export function fits(value: unknown, expected: Expected): boolean {
  if (Array.isArray(expected)) return Array.isArray(value) && value.every((item) => fits(item, expected[0]));
  return lineage(classOf(value)).includes(expected);
}

/** `value`, once it is known to be what `place` should hold. */
export function checked<T>(value: unknown, expected: Expected, place: string): T {
  if (fits(value, expected)) return value as T;
  throw new Error(`${place} should be of type ${expectedName(expected)}, but it is of type ${tagOf(value)}`);
}

/** What a part of `owner` must be. `own` is what the owner itself must be, which decides for a list. */
export function expectedPart(owner: object, own: Expected, key: string, classes: Catalog): Expected {
  if (Array.isArray(owner)) return Array.isArray(own) ? own[0] : Object;
  return classes.get(namedClassOf(owner))?.find(({ name }) => name === key)?.type ?? Object;
}
