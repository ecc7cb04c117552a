// What a grid knows of its columns, and the order of its rows.
import { isBlank, sortedBy } from "../../../codegen/runtime/summaries";
import type { TappedRow } from "../../../sandbox/trace";

export const CLASS_COLUMN = "(class)";
const MOST_COLUMNS = 80;
const MEASURED_ROWS = 200;

export interface GridColumn {
  name: string;
  blanks: number;
  isNumeric: boolean;
  /** In characters. */
  width: number;
}

export interface GridOrder {
  column: string;
  isDescending: boolean;
}

/** Without the noise of binary fractions. */
export function cellText(cell: TappedRow[string] | undefined): string {
  return typeof cell === "number" && !Number.isInteger(cell)
    ? String(Number(cell.toPrecision(10)))
    : String(cell ?? "");
}

/** The class has a column only where it varies. */
export function columnsOf(rows: readonly TappedRow[]): GridColumn[] {
  const filled = new Map<string, number>();
  for (const row of rows)
    for (const name in row) filled.set(name, (filled.get(name) ?? 0) + Number(!isBlank(row[name])));
  const isOneClass =
    filled.size > 1 && rows.every((row) => row[CLASS_COLUMN] === rows[0]![CLASS_COLUMN]);
  const names = [...filled.keys()];
  // A blank object has a cell of its own, where the others have one for each of their fields.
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
      width: Math.min(
        32,
        Math.max(9, name.length + 2, ...sample.map((row) => cellText(row[name]).length)),
      ),
    }));
}

/** As a Sort node would have them. */
export function inOrder(
  rows: readonly TappedRow[],
  order: GridOrder | undefined,
): readonly TappedRow[] {
  return order
    ? sortedBy(rows, [(row) => row[order.column], order.isDescending ? "descending" : "ascending"])
    : rows;
}
