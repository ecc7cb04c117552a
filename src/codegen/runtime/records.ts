// Helpers for generated programs, and for the app's import: a data file's rows.
import { expectedName } from "./catalog";
import type { Catalog, Expected } from "./catalog";
import { columnValues, linesOf, readSheet, unwrapped } from "./delimited";
import { construct, keyFor, revived } from "./saving";
import type { Type } from "./types";

/** What JavaScript and Python allow and JSON does not, if the text has any. */
export function jsonSlip(text: string): string | undefined {
  const bare = text.replace(/\x22(?:[^\x22\\\n]|\\.)*\x22/g, "0");
  const slip = /\/[/*]|,(?=\s*[\]}])|\b(NaN|Infinity|None|True|False)\b/.exec(bare);
  if (!slip) return undefined;
  const what = slip[1] ?? (slip[0] === "," ? "a trailing comma" : "a comment");
  return `line ${linesOf(bare.slice(0, slip.index)).length} has ${what}, which JSON does not allow`;
}

/** The items of JSON or JSON Lines; undefined for text that is neither. An object that only wraps a list gives that list. */
export function jsonItems(given: string): unknown[] | undefined {
  const text = unwrapped(given);
  if (!/^\s*(\/[/*].*\s+)?(\{|\[\s*([-[{"\d\]]|true|false|null))/.test(text)) return undefined;
  try {
    const whole: unknown = JSON.parse(text.trim());
    const [only, ...others] = Array.isArray(whole) ? [whole] : Object.values(whole as object);
    return Array.isArray(only) && others.length === 0 ? only : [whole];
  } catch {
    return linesOf(text).flatMap((line, i) => {
      try {
        return line.trim() === "" ? [] : [JSON.parse(line.trim().replace(/,$/, "")) as unknown];
      } catch {
        throw new Error(
          jsonSlip(text) ??
            `this is not valid JSON, nor JSON Lines, where line ${i + 1} would have to be a whole value`,
        );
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
    if (!/^(string|number|boolean|Object)\??$/.test(type))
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
