// Helpers for generated programs, and for the app's import: a table's cells as values.
import { firstOf } from "./delimited";
import type { Row, Sheet } from "./delimited";

export interface CellRules {
  /** The decimal mark of a column whose own numbers leave it open. */
  decimal?: "." | ",";
  /** Further texts that count as a blank cell. */
  blanks?: string[];
}

/** The mark that a column's numbers show to be their decimal mark. "1,234" shows nothing. */
export function decimalMarkOf(cells: string[]): "." | "," | undefined {
  for (const cell of cells) {
    if (!cell.includes(".") && !cell.includes(",")) continue;
    if (!/^[-+−]?[\d.,'’\s]*\d(e[-+]?\d+)?$/i.test(cell)) continue;
    // A date or a version number, such as 1.2.2024, repeats its mark without grouping by threes.
    if (/^\d+([.,])\d+\1/.test(cell) && !/^\d{1,3}([.,]\d{3})+([.,]\d+)?$/.test(cell)) continue;
    const mark = /[.,](?=\d*(e[-+]?\d+)?$)/i.exec(cell)?.[0] as "." | "," | undefined;
    if (!mark || /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell)) continue;
    const groupsThousands = cell.split(mark).length > 2;
    if (!groupsThousands) return mark;
    return mark === "." ? "," : ".";
  }
  return undefined;
}

/** NaN for a cell that is not a number. */
export function numberIn(cell: string, decimal: "." | ","): number {
  if ((decimal === "." ? /^-?\d{1,20}(\.\d+)?$/ : /^-?\d{1,20}$/).test(cell)) return Number(cell);
  const [whole = "", fraction = "0", ...more] = cell.replace("−", "-").split(decimal);
  const isGrouped = /^[-+]?\d{1,3}([.,' \u00a0\u202f’]\d{3})+$/.test(whole) && !/^[-+]?0/.test(whole);
  const digits = isGrouped ? whole.replace(/[^-\d]/g, "") : whole;
  const plain = cell.includes(decimal) ? `${digits}.${fraction}` : digits;
  return more.length === 0 && /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain))
    ? Number(plain)
    : NaN;
}

export function truthIn(cell: string): boolean | undefined {
  if (cell === "true" || cell === "false") return cell === "true";
  if (/^(true|yes|y|1|wahr|vrai)$/i.test(cell)) return true;
  return /^(false|no|n|0|falsch|faux)$/i.test(cell) ? false : undefined;
}

/** A code such as 007, or one too long to be held exactly, is text even though it is all digits. */
export function looksLikeCode(cell: string): boolean {
  return /^[-+]?0\d|^\+?\d{16}/.test(cell);
}

/** Such a cell is blank in a column of numbers or booleans, and an ordinary word in one of text. */
export function saysMissing(cell: string): boolean {
  return /^(na|#?n\/a|nan|null)$/i.test(cell);
}

/** An amount without its currency or percent sign. Parentheses around it, or a minus after it, make it negative. */
export function bareAmount(cell: string): string {
  const bare = cell.replace(/\s*(?:[A-Z]{0,2}\p{Sc}|%|\b(?:USD|EUR|GBP|CHF|JPY|CAD|AUD|INR)\b|\bkr\b\.?|zł)\s*/u, "");
  return bare.replace(/^\(([^-]+)\)$|^([^-]+)-$/, "-$1$2");
}

/** Whether a number such as 1,250 must not be read without knowing the decimal mark. */
export function isUnclear(cell: string, delimiter: string): boolean {
  return (delimiter === ";" ? /^[-+−]?\d{1,3}[.,]\d{3}$/ : /^[-+−]?\d{1,3},\d{3}$/).test(cell);
}

export function cellFault({ headings }: Sheet, column: number, { line, cells }: Row, fault: string): Error {
  const cell = cells[column];
  return new Error(`line ${line}: ${headings[column]} is ${cell ? `"${cell}"` : "empty"}, ${fault}`);
}

/** The first cell of the column that shows its decimal mark decides, however far down it is. */
export function columnMark(sheet: Sheet, column: number, bare: (cell: string) => string, given?: "." | ","): "." | "," {
  let unclear: Row | undefined;
  for (const row of sheet.rows()) {
    const cell = bare(row.cells[column] ?? "");
    const shown = decimalMarkOf([cell]);
    if (shown) return shown;
    if (!unclear && isUnclear(cell, sheet.delimiter)) unclear = row;
  }
  if (given || !unclear) return given ?? ".";
  // A file has one decimal mark, so another column may settle what this one leaves open.
  const elsewhere = decimalMarkOf(firstOf(sheet.rows(), 1_000).flatMap(({ cells }) => cells));
  if (elsewhere) return elsewhere;
  const fault = "which can be read in two ways; say which decimal mark the file uses";
  throw Object.assign(cellFault(sheet, column, unclear, fault), { needsDecimalMark: true });
}

export function numberReader(
  sheet: Sheet,
  column: number,
  bare: (cell: string) => string,
  rules: CellRules,
): (cell: string) => number {
  let mark: "." | "," | undefined;
  return (cell) => {
    if (!mark && /[.,]/.test(cell)) mark = columnMark(sheet, column, bare, rules.decimal);
    const number = numberIn(cell, mark ?? ".");
    return Number.isNaN(number) ? numberIn(bare(cell), mark ?? ".") : number;
  };
}

/** In an `Object` column a blank is null, and a number is a number. */
export function cellReader(sheet: Sheet, column: number, type: string, rules: CellRules): (row: Row) => unknown {
  const { blanks = [] } = rules;
  if (type.endsWith("?")) {
    const read = cellReader(sheet, column, type.slice(0, -1), rules);
    return (row) => {
      const cell = row.cells[column];
      return !cell || blanks.includes(cell) || (type !== "string?" && saysMissing(cell)) ? null : read(row);
    };
  }
  const numberOf = numberReader(sheet, column, type === "number" ? bareAmount : String, rules);
  return (row) => {
    const cell = row.cells[column] ?? "";
    if (type === "string") return cell;
    const value = type === "boolean" ? (truthIn(cell) ?? NaN) : numberOf(cell);
    if (type === "Object" && cell === "") return null;
    if (type === "Object") return Number.isNaN(value) || looksLikeCode(cell) ? cell : value;
    if (!Number.isNaN(value)) return value;
    throw cellFault(sheet, column, row, `and should be ${type === "number" ? "a number" : "true or false"}`);
  };
}
