// Helpers for generated programs: printing values.

import { fieldsOf, namedClassOf } from "./run-time-types";

/** A value on one line: strings bare, objects as `Circle { radius: 2 }`. */
export function show(value: unknown, within: unknown[] = []): string {
  if (typeof value === "string") return within.length === 0 ? value : quoted(value);
  if (typeof value === "function") return value.prototype ? `[class ${value.name}]` : `[Function: ${value.name}]`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (within.includes(value)) return "[Circular]";
  const inner = (part: unknown): string => show(part, [...within, value]);
  if (Array.isArray(value)) return value.length === 0 ? "[]" : `[ ${value.map(inner).join(", ")} ]`;
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (value instanceof Error) return within.length === 0 ? String(value) : `[${value}]`;
  if (value instanceof RegExp) return String(value);
  const name = namedClassOf(value).name;
  const braced = (parts: string[]): string => (parts.length === 0 ? "{}" : `{ ${parts.join(", ")} }`);
  if (value instanceof Set) return `${name}(${value.size}) ${braced([...value].map(inner))}`;
  if (value instanceof Map)
    return `${name}(${value.size}) ${braced([...value].map((pair) => pair.map(inner).join(" => ")))}`;
  const fields = fieldsOf(value).map(([key, part]) => `${key}: ${inner(part)}`);
  return (name === "Object" ? "" : `${name} `) + braced(fields);
}

export function quoted(text: string): string {
  const escaped = JSON.stringify(text);
  return text.includes("'") ? escaped : `'${escaped.slice(1, -1).replaceAll('\\"', '"')}'`;
}
