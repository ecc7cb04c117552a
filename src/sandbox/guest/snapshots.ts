// Copies a value for the trace, cut down to a bounded size.
import { quoted, show } from "../../codegen/runtime/show";
import { tagOf } from "../../codegen/runtime/run-time-types";
import type { Snapshot } from "../trace";
import { javaLook } from "./java-looks";
import type { Contents, JavaLook } from "./java-looks";

const PARTS_SHOWN = 40;
const DEEPEST_PART = 12;
const TEXT_IN_A_SNAPSHOT = 200;

/** A snapshot and all its parts share one budget: each level takes from `partsLeft`. */
interface Budget {
  partsLeft: number;
  isJava: boolean;
}

/** An object's fields or a collection's items. Without `keys`, they go by number. */
interface Parts {
  size: number;
  keys?: readonly string[];
  read(key: string, at: number): unknown;
}

/** Taken before the program runs, since a body may replace it. */
export const toJson = JSON.stringify;

const ids = new WeakMap<object, number>();
let objectCount = 0;

function idOf(value: object): number {
  if (!ids.has(value)) ids.set(value, ++objectCount);
  return ids.get(value)!;
}

export function clipped(text: string): string {
  return text.slice(0, TEXT_IN_A_SNAPSHOT);
}

export function snapshot(value: unknown, budget: Budget, depth = 0): Snapshot {
  const look = budget.isJava && Object(value) === value ? javaLook(value as object) : undefined;
  if (look) return javaSnapshot(value as object, look, budget, depth);
  if (budget.isJava && typeof value === "string")
    return { type: "String", javaClass: "java.lang.String", text: toJson(clipped(value)) };
  if (typeof value === "function")
    return { type: `ClassOf<${clipped(value.name)}>`, text: clipped(value.name) };
  const type = clipped(String(tagOf(value)));
  if (typeof value === "string") return { type, text: quoted(clipped(value)) };
  if (!hasParts(value)) return { type, text: clipped(show(value)) };
  const parts =
    value instanceof Map || value instanceof Set ? entriesOf(value) : propertiesOf(value);
  return withParts({ type, id: idOf(value) }, parts, budget, depth);
}

function hasParts(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  return !(value instanceof Date || value instanceof RegExp || value instanceof Error);
}

function javaSnapshot(value: object, look: JavaLook, budget: Budget, depth: number): Snapshot {
  const { type, javaClass, text, contents } = look;
  if (text !== undefined) return { type, javaClass, text };
  const parts = contents ? javaContents(contents) : javaFields(value);
  return withParts({ type, javaClass, id: idOf(value) }, parts, budget, depth);
}

function javaContents({ size, first }: Contents): Parts {
  const keys = first.map(([key]) => {
    const { text, type } = snapshot(key, { partsLeft: 0, isJava: true });
    return text ?? type;
  });
  return { size, keys, read: (_, at) => first[at]![1] };
}

function javaFields(value: object): Parts {
  const keys = Object.keys(value);
  return { size: keys.length, keys, read: (key) => Reflect.get(value, key) };
}

function entriesOf(collection: Map<unknown, unknown> | Set<unknown>): Parts {
  const first: [unknown, unknown][] = [];
  for (const entry of collection.entries()) if (first.push(entry) >= PARTS_SHOWN) break;
  const keys = collection instanceof Map ? first.map(([key]) => show(key)) : undefined;
  return { size: collection.size, keys, read: (_, at) => first[at]![1] };
}

/** It calls no getter, since a trace must not change what the program does. */
function propertiesOf(value: object): Parts {
  const keys = Array.isArray(value) ? undefined : Object.keys(value);
  const read = (key: string): unknown => Object.getOwnPropertyDescriptor(value, key)?.value;
  return { size: (keys ?? (value as unknown[])).length, keys, read };
}

/** Fills in `whole`, since copying it would be much of a trace's cost. */
function withParts(
  whole: Snapshot,
  { size, keys, read }: Parts,
  budget: Budget,
  depth: number,
): Snapshot {
  const shown = depth > DEEPEST_PART ? 0 : Math.min(size, budget.partsLeft, PARTS_SHOWN);
  budget.partsLeft -= shown;
  const parts: [string, Snapshot][] = (whole.parts = []);
  for (let index = 0; index < shown; index++) {
    const key = keys?.[index] ?? String(index);
    parts.push([clipped(key), snapshot(read(key, index), budget, depth + 1)]);
  }
  if (shown < size) whole.more = size - shown;
  return whole;
}

/** A value on one short line, for the message of a failed run. */
export function shortText(value: unknown, isJava: boolean): string {
  const textOf = ({ type, text, parts }: Snapshot): string =>
    text ??
    `${type} { ${parts?.map(([name, part]) => `${name}: ${textOf(part)}`).join(", ") || "…"} }`;
  return textOf(snapshot(value, { partsLeft: 20, isJava })).slice(0, 300);
}
