// Helpers for generated programs, and for the app's import: a data file's rows.
import { expectedName } from "./catalog";
import type { Catalog, Expected } from "./catalog";
import { columnValues, readSheet } from "./delimited";
import { construct, keyFor, revived } from "./saving";
import type { Type } from "./types";

/** The items of JSON or JSON Lines; undefined for text that is neither. An object that only wraps a list gives that list. */
export function jsonItems(text: string): unknown[] | undefined {
  if (!/^\s*(\{|\[\s*([-[{"\d\]]|true|false|null))/.test(text)) return undefined;
  try {
    const whole: unknown = JSON.parse(text);
    const [only, ...others] = Array.isArray(whole) ? [whole] : Object.values(whole as object);
    return Array.isArray(only) && others.length === 0 ? only : [whole];
  } catch {
    return text.split(/\r\n?|\n/).flatMap((line, i) => {
      try {
        return line.trim() === "" ? [] : [JSON.parse(line.replace(/^\ufeff|,\s*$/g, "")) as unknown];
      } catch {
        throw new Error(`this is not valid JSON, nor JSON Lines, where line ${i + 1} would have to be a whole value`);
      }
    });
  }
}

export function dataItems(text: string, expected: Expected, classes: Catalog, decimal?: "." | ","): unknown[] {
  const items = jsonItems(text);
  if (items) return items.map((item, i) => revived(item, expected, classes, `item ${i + 1}`));
  const sheet = readSheet(text);
  const fields = classes.get(expected as Type);
  if (!fields) throw new Error(`the rows of a table need a concrete class, and ${expectedName(expected)} is not one`);
  const columns = fields.map((field) => {
    const [heading, type] = [keyFor(field, sheet.headings), expectedName(field.type)];
    if (heading === undefined)
      throw new Error(
        `there is no column "${field.column ?? field.name}"; the headings are ${sheet.headings.join(", ")}`,
      );
    if (!["string", "number", "boolean", "Object"].includes(type))
      throw new Error(`a cell cannot hold ${field.name}, which is of type ${type}`);
    return columnValues(sheet, sheet.headings.indexOf(heading), type, decimal);
  });
  return sheet.rows.map((_, i) =>
    construct(
      expected as Type,
      columns.map((column) => column[i]),
    ),
  );
}
