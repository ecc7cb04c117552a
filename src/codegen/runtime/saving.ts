// Helpers for generated programs: values to JSON and back, with their classes.
import { checked, expectedName } from "./expected-types";
import type { Catalog, Expected } from "./expected-types";
import { withType } from "./type-arguments";
import { classOf, fieldsOf, nameOf, tagOf } from "./run-time-types";
import type { Ancestry, Type } from "./run-time-types";

export function toSaved(value: unknown, within: unknown[] = []): unknown {
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return value;
  if (typeof value !== "object")
    throw new Error(`${typeof value === "function" ? "a class" : String(value)} cannot be saved`);
  if (within.includes(value)) throw new Error(`this ${tagOf(value)} cannot be saved: it contains itself`);
  if (Array.isArray(value)) return value.map((item) => toSaved(item, [...within, value]));
  if (classOf(value).name === "")
    throw new Error(`a ${tagOf(value)} cannot be saved: its class has no name to load it by`);
  const fields = fieldsOf(value).map(([name, part]) => [name, toSaved(part, [...within, value])]);
  return { $type: classOf(value).name, ...Object.fromEntries(fields) };
}

export function savedText(items: unknown[]): string {
  return `[${items.map((item) => `\n  ${JSON.stringify(toSaved(item))}`).join(",")}\n]\n`;
}

/** Headings and keys match whatever their case, spaces and punctuation. */
export function looseName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_\-./()\u200b\ufeff]/g, "");
}

/** Which of `keys` holds a field, if any does. */
export function keyFor({ name, column = name }: { name: string; column?: string }, keys: string[]): string | undefined {
  const loosely = (wanted: string): string | undefined => keys.find((key) => looseName(key) === looseName(wanted));
  return [column, name].find((wanted) => keys.includes(wanted)) ?? loosely(column) ?? loosely(name);
}

export function construct(type: Ancestry, args: unknown[]): unknown {
  if (type.erasure) return withType(construct(type.erasure, args), type);
  return new (type as new (...args: unknown[]) => unknown)(...args);
}

/** Parsed JSON as instances. An object without "$type" is taken to be of the class expected of it. */
export function revived(data: unknown, expected: Expected, classes: Catalog, place: string): unknown {
  if ("orNull" in expected) return data === null ? null : revived(data, expected.orNull, classes, place);
  if (Array.isArray(data)) {
    const items = data.map((item, i) =>
      revived(item, Array.isArray(expected) ? expected[0] : Object, classes, `${place}[${i}]`),
    );
    return Array.isArray(expected) ? items : checked(items, expected, place);
  }
  if (typeof data !== "object" || data === null) return checked(data, expected, place);
  const { $type, ...given } = data as Record<string, unknown>;
  const called = (name: string): Type | undefined => [...classes.keys()].find((each) => each.name === name);
  const type =
    $type === undefined
      ? [...classes.keys()].find((each) => each === expected)
      : (called(String($type)) ?? called(String($type).split("<")[0]!));
  if (!type && expected === Object && ($type ?? "Object") === "Object") return given;
  if (!type) {
    const lack = $type === undefined ? 'it has no "$type"' : `there is no class ${JSON.stringify($type)}`;
    throw new Error(`${place} should be of type ${expectedName(expected)}, but ${lack}`);
  }
  const fields = classes.get(type)!;
  const keys = fields.map((field) => keyFor(field, Object.keys(given)));
  const stray = $type === undefined ? undefined : Object.keys(given).find((key) => !keys.includes(key));
  if (stray !== undefined) throw new Error(`${place} has "${stray}", and ${nameOf(type)} has no such field`);
  const args = fields.map((field, i) => {
    const key = keys[i];
    if (key !== undefined) return revived(given[key], field.type, classes, `${place}.${field.name}`);
    if (field.hasDefault) return undefined;
    if (field.type === Object) return null;
    throw new Error(`${place} has no ${field.column ?? field.name}`);
  });
  return checked(construct(type, args), expected, place);
}

export function revivedItems(text: string, expected: Expected[], classes: Catalog): unknown[] {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw new Error("this is not a saved file: it should be a JSON list");
  }
  return (Array.isArray(data) ? data : [data]).map((item, i) => {
    const place = `item ${i + 1}`;
    return expected.reduce(
      (value, type) => checked(value, type, place),
      revived(item, expected[0] ?? Object, classes, place),
    );
  });
}
