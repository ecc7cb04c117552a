// Helpers for generated programs, and for the app's import: a data file's records, of whichever form.
import { cellReader } from "./cell-reading";
import type { CellRules } from "./cell-reading";
import { firstOf, openSheet, unwrappedChunks } from "./delimited";
import type { Chunks, Layout } from "./delimited";
import { jsonRecords, looksLikeJson } from "./json-records";
import type { FileRecord } from "./json-records";
import { keyFor } from "./saving";

/** A heading, the type of its cells, and another name that it may go by. */
export type Column = [heading: string, type: string, name?: string];

export interface Reading extends Layout, CellRules {
  /** For a table. Each record is then a list with a value for each. */
  columns?: Column[];
  /** For JSON: a JSON Pointer to the list of items. */
  rows?: string;
}

export function* tableRecords(chunks: Chunks, reading: Reading): Generator<FileRecord> {
  const sheet = openSheet(chunks, reading);
  if (!reading.columns) throw new Error("the rows of a table need a concrete class");
  const readers = reading.columns.map(([column, type, name = column]) => {
    const heading = keyFor({ name, column }, sheet.headings);
    if (heading === undefined)
      throw new Error(`there is no column "${column}"; the headings are ${sheet.headings.join(", ")}`);
    if (!/^(string|number|boolean|Object)\??$/.test(type))
      throw new Error(`a cell cannot hold ${name}, which is of type ${type}`);
    return cellReader(sheet, sheet.headings.indexOf(heading), type, reading);
  });
  for (const row of sheet.rows()) yield { line: row.line, value: readers.map((read) => read(row)) };
}

/** A list gives its items, and so does an object that only wraps one. */
export function guessedJsonRecords(chunks: Iterable<string>): Iterable<FileRecord> {
  const text = [...chunks].join("");
  const [whole, another] = firstOf(jsonRecords([text]), 2);
  const [only, ...others] = Object.entries(whole!.value as object);
  if (another) return jsonRecords([text]);
  if (Array.isArray(whole!.value)) return jsonRecords([text], "");
  if (!Array.isArray(only?.[1]) || others.length > 0) return [whole!];
  return jsonRecords([text], `/${only[0].replaceAll("~", "~0").replaceAll("/", "~1")}`);
}

/** Without a `form`, the content decides, and an item of JSON comes as `{ json }`. */
export function* recordsIn(chunks: Chunks, reading: Reading): Generator<FileRecord> {
  const text = (): Iterable<string> => unwrappedChunks(chunks());
  if (reading.form === "json") yield* jsonRecords(text(), reading.rows);
  else if (reading.form || !looksLikeJson(firstOf(text(), 1).join())) yield* tableRecords(chunks, reading);
  else for (const { line, value } of guessedJsonRecords(text())) yield { line, value: { json: value } };
}
