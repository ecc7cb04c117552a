// All that reaches one node, as JSON or CSV.
import { removeNodesAndWires } from "../../document/flow-edits";
import type { Playground } from "../../document/schema";
import { kindOf } from "../../nodes";
import type { FlowNode } from "../../nodes";
import type { Hierarchy } from "../../types/hierarchy";
import { firstFree } from "../../types/identifiers";
import type { Value } from "../../types/type-schemas";
import { fieldEntries, isObjectValue, runTimeTypeOf } from "../../types/values";

/** A copy in which the node `id` saves its items to `file`, and no other node prints. */
export function savingInstead(
  playground: Playground,
  id: string,
): { playground: Playground; file: string } {
  const file = firstFree("results", (name) =>
    playground.nodes.some((node) => "file" in node && node.file === name),
  );
  const printers = playground.nodes.filter((node) => node.id !== id && kindOf(node).prints);
  const quiet = removeNodesAndWires(printers.map((node) => node.id))(playground);
  const nodes = quiet.nodes.map((node): FlowNode =>
    node.id === id ? { id, kind: "save", in: node.in, file } : node,
  );
  return { playground: { ...quiet, nodes }, file };
}

export function resultsJson(items: readonly unknown[]): string {
  return `[${items.map((item) => `\n  ${JSON.stringify(item)}`).join(",")}\n]\n`;
}

/** A value as its data file had it: with the file's own keys and tag, and no key that it lacked. */
export function plainJson(value: Value, hierarchy: Hierarchy): unknown {
  if (Array.isArray(value)) return value.map((item) => plainJson(item, hierarchy));
  if (!isObjectValue(value)) return value;
  const [fields, tag] = [hierarchy.fields(value.$type), hierarchy.get(value.$type)?.tag];
  const entries = fieldEntries(value).flatMap(([name, part]) => {
    const field = fields.find((each) => each.name === name);
    const isEmpty = part === null || (Array.isArray(part) && part.length === 0);
    return isEmpty && JSON.stringify(field?.default) === JSON.stringify(part)
      ? []
      : [[field?.column ?? name, plainJson(part, hierarchy)]];
  });
  return {
    ...(tag && !entries.some(([key]) => key === tag.key) && { [tag.key]: tag.value }),
    ...Object.fromEntries(entries),
  };
}

function cell(value: Value | undefined): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  const text = typeof value === "string" ? value : JSON.stringify(value);
  // A spreadsheet runs text that begins like a formula, even in quotes. An apostrophe stops that.
  const inert = /^[\t\r\n]|^\s*[-=+@＝＋－＠]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]|^\s|\s$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** The byte-order mark tells Excel that the text is UTF-8. */
export function csvText(rows: readonly (Value | undefined)[][]): string {
  // A row of one blank cell is quoted, or it would read as no row.
  const lines = rows.map((row) => `${row.map(cell).join(",") || '""'}\r\n`);
  return `\ufeff${lines.join("")}`;
}

/** A column for each field, and one for the class where that varies. */
export function resultsCsv(items: readonly Value[]): string {
  const records = items.map(
    (item) => new Map(isObjectValue(item) ? fieldEntries(item) : [["value", item]]),
  );
  const names = [...new Set(records.flatMap((record) => [...record.keys()]))];
  const showsClass = names.length === 0 || new Set(items.map(runTimeTypeOf)).size > 1;
  return csvText([
    [...(showsClass ? ["(class)"] : []), ...names],
    ...records.map((record, at) => [
      ...(showsClass ? [runTimeTypeOf(items[at]!)] : []),
      ...names.map((name) => record.get(name)),
    ]),
  ]);
}
