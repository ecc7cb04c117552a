// Helpers for generated programs: checking values against their declared types.
import { classOf, lineage, namedClassOf, nameOf, tagOf } from "./run-time-types";
import type { Type } from "./run-time-types";

/** A type, `[element]` for a list, or a type whose value may be null. */
export type Expected = Type | [Expected] | { orNull: Expected };

export interface FieldInfo {
  name: string;
  type: Expected;
  hasDefault?: boolean;
  /** Its heading or key in a data file. */
  column?: string;
}

export type Catalog = Map<Type, FieldInfo[]>;

export function expectedName(expected: Expected): string {
  if ("orNull" in expected) return `${expectedName(expected.orNull)}?`;
  return Array.isArray(expected) ? `${expectedName(expected[0])}[]` : nameOf(expected);
}

export function fits(value: unknown, expected: Expected): boolean {
  if ("orNull" in expected) return value === null || fits(value, expected.orNull);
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
  if ("orNull" in own) return expectedPart(owner, own.orNull, key, classes);
  if (Array.isArray(owner)) return Array.isArray(own) ? own[0] : Object;
  return classes.get(namedClassOf(owner))?.find(({ name }) => name === key)?.type ?? Object;
}
