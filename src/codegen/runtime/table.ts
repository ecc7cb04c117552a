// Helpers for generated programs: the table monitor.
import { show } from "./show";
import { fieldsOf, tagOf } from "./types";

/** A line for each item and a column for each field, under a line of headings. */
export function tableLines(items: unknown[]): string[] {
  const isRecord = (item: unknown): item is object => typeof item === "object" && item !== null && !Array.isArray(item);
  const records = items.map((item) => new Map<string, unknown>(isRecord(item) ? fieldsOf(item) : [["(value)", item]]));
  const names = new Set<string>();
  for (const record of records) for (const name of record.keys()) names.add(name);
  const showsClass = names.size === 0 || items.some((item) => tagOf(item) !== tagOf(items[0]));
  const rows = [
    [...(showsClass ? ["(class)"] : []), ...names],
    ...records.map((record, i) => [
      ...(showsClass ? [tagOf(items[i])] : []),
      ...[...names].map((name) => (record.has(name) ? show(record.get(name)).replace(/\r?\n/g, "\\n") : "")),
    ]),
  ];
  const widths = rows[0]!.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]!.length), 0));
  const line = (row: string[]): string =>
    row.map((cell, column) => cell.padEnd(Math.min(40, widths[column]!))).join("  ");
  return items.length === 0 ? [] : rows.map((row) => line(row).trimEnd());
}
