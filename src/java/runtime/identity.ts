// Java's library for generated programs: Object's methods, for strings and arrays too.
import { stopAt, warnOnce } from "./console";
import { classNameOf, isText } from "./declared-types";

export interface ObjectMethods {
  toString(): string;
  equals?(other: unknown): boolean;
  hashCode?(): number;
}

export const identities = {
  /** The hash codes given to objects that have no `hashCode` of their own, and the last one given. */
  codes: new WeakMap<object, number>(),
  last: 0x1b6d3586,
  /** Counts the uses of such codes, so that a hash table can tell when a key's hash is arbitrary. */
  uses: 0,
  /** While a hash table asks, there is no warning here. The table gives its own if its order shows. */
  tablesAsking: 0,
};

export function identityHash(value: object): number {
  identities.uses++;
  if (identities.tablesAsking === 0)
    warnOnce("An object without a hashCode of its own gets an arbitrary one from the JVM");
  if (!identities.codes.has(value))
    identities.codes.set(value, (identities.last = (identities.last * 16_807) % 0x7fffffff));
  return identities.codes.get(value)!;
}

export function hashOf(value: unknown): number {
  if (!isText(value)) return (value as ObjectMethods).hashCode?.() ?? identityHash(value as object);
  let hash = 0;
  for (let at = 0; at < value.length; at++) hash = (Math.imul(hash, 31) + value.charCodeAt(at)) | 0;
  return hash;
}

export function hashOrZero(value: unknown): number {
  return value === null ? 0 : hashOf(value);
}

export function isEqual(value: unknown, other: unknown): boolean {
  if (isText(value)) return isText(other) && String(value) === String(other);
  return (value as ObjectMethods).equals?.(other) ?? value === other;
}

export function equalOrBothNull(a: unknown, b: unknown): boolean {
  return a === b || (a !== null && isEqual(a, b));
}

/** What Object's own `toString` gives. */
export function defaultText(value: unknown): string {
  return `${classNameOf(value)}@${(hashOf(value) >>> 0).toString(16)}`;
}

/** `value.toString()`. */
export function ownText(value: unknown): string {
  if (isText(value)) return value;
  const isInherited = Array.isArray(value) || (value as ObjectMethods).toString === Object.prototype.toString;
  return isInherited ? defaultText(value) : (value as ObjectMethods).toString();
}

/** As `String.valueOf`, and `+`. */
export function textOf(value: unknown): string {
  return (value === null ? null : ownText(value)) ?? "null";
}

/** `==`. A string here has no identity, unless it came from `interned` or `newText`. */
export function isSameObject(a: unknown, b: unknown): boolean {
  if (!isText(a) || !isText(b) || String(a) !== String(b)) return a === b;
  if (typeof a === "string" || typeof b === "string") stopAt("Comparing these two equal Strings with ==");
  return a === b;
}

export function newText(text: string): string {
  return new String(text.valueOf()) as string;
}

export const stringPool = new Map<string, string>();

/** Java keeps one String for all constants of one text. */
export function interned(text: string): string {
  if (!stringPool.has(text.valueOf())) stringPool.set(text.valueOf(), typeof text === "string" ? newText(text) : text);
  return stringPool.get(text.valueOf())!;
}

/** For the methods that give back the same String when there is nothing to change. */
export function sameOrNewText(text: string, change: (text: string) => string): string {
  const changed = change(text);
  if (String(changed) === String(text)) return text;
  return changed.length === 0 ? "" : newText(changed);
}

/** `System.identityHashCode`. */
export function addressOf(value: unknown): number {
  return value === null ? 0 : identityHash(Object(value));
}
