// Helpers for generated programs: printing values.

import { fieldsOf, namedClassOf } from "./types";

/** A value on one line: strings bare, objects as `Circle { radius: 2 }`. */
export function show(value: unknown, within: unknown[] = []): string {
  if (typeof value === "string") return within.length === 0 ? value : quoted(value);
  if (typeof value === "function") return `[class ${value.name}]`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (within.includes(value)) return "[Circular]";
  const inner = (part: unknown): string => show(part, [...within, value]);
  if (Array.isArray(value)) return value.length === 0 ? "[]" : `[ ${value.map(inner).join(", ")} ]`;
  const fields = fieldsOf(value).map(([name, part]) => `${name}: ${inner(part)}`);
  const name = namedClassOf(value).name;
  return (name === "Object" ? "" : `${name} `) + (fields.length === 0 ? "{}" : `{ ${fields.join(", ")} }`);
}

export function quoted(text: string): string {
  const escaped = JSON.stringify(text);
  return text.includes("'") ? escaped : `'${escaped.slice(1, -1).replaceAll('\\"', '"')}'`;
}
