// Finds the line of a table's headings, below any title, preamble or comments.
import { bareAmount, numberIn, saysMissing } from "../../codegen/runtime/cell-reading";
import {
  declaredDelimiter,
  filledWidth,
  firstOf,
  headingIndex,
  likelyDelimiter,
  linesIn,
  rowsIn,
  unwrappedChunks,
} from "../../codegen/runtime/delimited";
import type { Layout, Row } from "../../codegen/runtime/delimited";
import { lineBreaksIn } from "../../codegen/runtime/json-records";

const SAMPLE_ROWS = 200;
const LONGEST_PREAMBLE = 40;
const SHORT_PREAMBLE = 6;
const COMMENT = /^(#(?![,;\t|])|\/\/|%(?=\s))/;

/** Whether a cell is a number, a date or a boolean. */
function isDatum(cell = ""): boolean {
  const bare = bareAmount(cell);
  return (
    !Number.isNaN(numberIn(bare, ".")) ||
    !Number.isNaN(numberIn(bare, ",")) ||
    /^(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}\b.*|true|false)$/i.test(cell)
  );
}

function isWord(cell = ""): boolean {
  return /\p{L}/u.test(cell) && !isDatum(cell) && !saysMissing(cell);
}

/** The columns that hold numbers, dates or booleans in nearly all of these rows. */
function typedColumns(rows: readonly Row[]): number[] {
  const columns = Array.from(
    { length: Math.max(0, ...rows.map(({ cells }) => cells.length)) },
    (_, at) => at,
  );
  return columns.filter((at) => {
    const count = (test: (cell?: string) => boolean): number =>
      rows.filter(({ cells }) => test(cells[at])).length;
    return count(isDatum) > 0 && count(isDatum) >= 3 * count(isWord);
  });
}

/** Headings may be years, or count up as the columns of a matrix do. */
function countsUp(cells: readonly string[]): boolean {
  const start = Number(cells[0]);
  const step = Number(cells[1]) - start;
  const areYears = cells.every((cell) => /^(1[89]|20)\d\d($|-)/.test(cell));
  const riseEvenly = step > 0 && cells.every((cell, at) => Number(cell) === start + at * step);
  return (cells.length > 1 && areYears) || (cells.length > 3 && riseEvenly);
}

/**
 * The index of the first row that is as wide as the table. A row of headings whose last few are
 * blank counts too.
 */
function firstFullRow(rows: Row[]): number {
  const byFilled = headingIndex(rows);
  const [above, found] = [rows[byFilled - 1], rows[byFilled]];
  const isShortHeading =
    above &&
    found &&
    above.cells.length >= found.cells.length &&
    filledWidth(above) > Math.max(1, filledWidth(found) / 2);
  return isShortHeading && !above.cells.some(isDatum) && found.cells.some(isDatum)
    ? byFilled - 1
    : byFilled;
}

/** Whether blank lines stand between a row and the one before it. */
function followsGap(rows: readonly Row[], at: number): boolean {
  const before = rows[at - 1]!;
  return rows[at]!.line > before.line + 1 + lineBreaksIn(before.cells.join());
}

/**
 * The index of the row of headings. A preamble may be as wide as the table, so that `first` is a
 * part of it. Then a gap, or a second row of words, shows where it ends.
 */
function afterPreamble(rows: readonly Row[], first: number, typed: readonly number[]): number {
  const width = filledWidth(rows.at(-2) ?? rows[0]!);
  const isAllWords = (row: Row | undefined): boolean =>
    row !== undefined && filledWidth(row) >= width && typed.every((at) => isWord(row.cells[at]));
  const afterGaps = [...rows.keys()].filter((at) => at > first && followsGap(rows, at));
  const candidate = afterGaps.findLast(
    (at) => at < LONGEST_PREAMBLE && at < rows.length - 1 && isAllWords(rows[at]),
  );
  if (candidate !== undefined) {
    const repeatsFirst = rows[candidate]!.cells.join() === rows[first]!.cells.join();
    // In a table of words alone every row could be the headings, so the gap must be
    // the last one, and near the top.
    const length = candidate - first;
    const endsShortPreamble =
      candidate === afterGaps.at(-1) &&
      length > 1 &&
      length <= SHORT_PREAMBLE &&
      candidate < rows.length / 2;
    if (!repeatsFirst && (typed.length > 0 || endsShortPreamble)) return candidate;
  }
  // Lines such as "Account,Savings" are as wide as a table of two columns.
  if (width !== 2 || typed.length === 0) return first;
  let at = first;
  while (at < SHORT_PREAMBLE && isAllWords(rows[at]) && isAllWords(rows[at + 1])) at++;
  return at;
}

/** Whether a row has data, and no words, in the columns that hold data further down. */
function looksLikeData(cells: readonly string[], typed: readonly number[]): boolean {
  const inTyped = typed.map((at) => cells[at] ?? "");
  const data = inTyped.filter(isDatum);
  return data.length > 0 && !inTyped.some(isWord) && !countsUp(data);
}

export function guessLayout(text: string): Pick<Layout, "headings" | "comment"> {
  const lines = firstOf(linesIn(unwrappedChunks([text.slice(0, 1e6)])), 10 * SAMPLE_ROWS);
  const comment = COMMENT.exec(
    lines.find((line) => line.trim() !== "" && !declaredDelimiter(line)) ?? "",
  )?.[0];
  const delimiter = declaredDelimiter(lines[0]) ?? likelyDelimiter(lines, { comment });
  const rows = firstOf(
    rowsIn(linesIn(unwrappedChunks([text])), delimiter, { comment }),
    SAMPLE_ROWS,
  );
  if (rows.length === 0) return {};
  const first = firstFullRow(rows.slice(0, 50));
  // The later half of the sample is surely below any preamble.
  const typed = typedColumns(rows.slice(Math.max(first + 1, Math.floor(rows.length / 2))));
  const { line, cells } = rows[afterPreamble(rows, first, typed)]!;
  const isData = looksLikeData(cells, typed);
  // Some programs write the headings as the last line of a comment.
  const above = lines[line - 2] ?? "";
  const mayBeInComment =
    comment &&
    above.startsWith(comment) &&
    above.split(delimiter).length === cells.length &&
    cells.length > 1;
  if (mayBeInComment && (isData || (typed.length === 0 && line === 2)))
    return { headings: line - 1 };
  return {
    headings: isData && line === rows[0]!.line ? "none" : line,
    ...(comment && { comment }),
  };
}
