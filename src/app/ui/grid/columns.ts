// What a grid knows of its columns, and the order of its rows.
import { isBlank, sortedBy } from "../../../codegen/runtime/summaries";
import type { TappedRow } from "../../../sandbox/trace";
import { clamp } from "../../../types/numbers";

export const CLASS_COLUMN = "(class)";
const MOST_COLUMNS = 80;
const MEASURED_ROWS = 200;
const NARROWEST = 9;
const WIDEST = 32;

export interface GridColumn {
  name: string;
  blanks: number;
  isNumeric: boolean;
  /** In characters. */
  width: number;
}

export interface GridOrder {
  column: string;
  direction: "ascending" | "descending";
}

/** A fraction is rounded to ten digits, so that 0.1 + 0.2 shows as 0.3. */
export function cellText(cell: TappedRow[string] | undefined): string {
  return typeof cell === "number" && !Number.isInteger(cell)
    ? String(Number(cell.toPrecision(10)))
    : String(cell ?? "");
}

/** The heading takes two characters more than its name, for the arrow of a sorted column. */
function widthOf(name: string, rows: readonly TappedRow[]): number {
  const longest = Math.max(name.length + 2, ...rows.map((row) => cellText(row[name]).length));
  return clamp(longest, NARROWEST, WIDEST);
}

/** The items' class has a column only if it varies, or if there is nothing else to show. */
export function columnsOf(rows: readonly TappedRow[]): GridColumn[] {
  const filled = new Map<string, number>();
  for (const row of rows)
    for (const name in row) filled.set(name, (filled.get(name) ?? 0) + Number(!isBlank(row[name])));
  const isOneClass =
    filled.size > 1 && rows.every((row) => row[CLASS_COLUMN] === rows[0]![CLASS_COLUMN]);
  const names = [...filled.keys()];
  // An object has a cell for each field, such as `a.b`, but a blank one has only the cell `a`.
  // That would make a column of nothing but blanks.
  const isShown = (name: string): boolean =>
    !(name === CLASS_COLUMN && isOneClass) &&
    (filled.get(name)! > 0 || !names.some((other) => other.startsWith(`${name}.`)));
  const sample = rows.slice(0, MEASURED_ROWS);
  return names
    .filter(isShown)
    .slice(0, MOST_COLUMNS)
    .map((name) => ({
      name,
      blanks: rows.length - filled.get(name)!,
      isNumeric: typeof rows.find((row) => !isBlank(row[name]))?.[name] === "number",
      width: widthOf(name, sample),
    }));
}

/** Sorts as a Sort node does. */
export function inOrder(
  rows: readonly TappedRow[],
  order: GridOrder | undefined,
): readonly TappedRow[] {
  return order ? sortedBy(rows, [(row) => row[order.column], order.direction]) : rows;
}
