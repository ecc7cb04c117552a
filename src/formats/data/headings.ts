// Finds the line of a table's headings, below any title, preamble or comments.
import { bareAmount, numberIn, saysMissing } from "../../codegen/runtime/cells";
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

const SAMPLE = 200;
const LONGEST_PREAMBLE = 40;
const COMMENT = /^(#(?![,;\t|])|\/\/|%(?=\s))/;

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

/** The columns that hold numbers, dates or truths in nearly all of these rows. */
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
  const step = Number(cells[1]) - Number(cells[0]);
  const areYears = cells.every((cell) => /^(1[89]|20)\d\d($|-)/.test(cell));
  return (
    cells.length > 1 &&
    (areYears ||
      (cells.length > 3 &&
        step > 0 &&
        cells.every((cell, at) => Number(cell) === Number(cells[0]) + at * step)))
  );
}

/** The first row that has a table's width, counting the blank headings at its end. */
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

/** A preamble may be as wide as the table. Then a gap, or a second row of words, shows where it ends. */
function afterPreamble(rows: readonly Row[], first: number, typed: readonly number[]): number {
  const width = filledWidth(rows.at(-2) ?? rows[0]!);
  const isAllWords = (row: Row | undefined): boolean =>
    row !== undefined && filledWidth(row) >= width && typed.every((at) => isWord(row.cells[at]));
  const spanOf = ({ cells }: Row): number => 1 + lineBreaksIn(cells.join());
  const followsGap = (row: Row, at: number): boolean =>
    at > first && row.line > rows[at - 1]!.line + spanOf(rows[at - 1]!);
  const last = rows
    .slice(0, LONGEST_PREAMBLE)
    .findLastIndex((row, at) => followsGap(row, at) && isAllWords(row) && at < rows.length - 1);
  const isOnlyGap = !rows.some((row, at) => at > last && followsGap(row, at));
  const repeats = last > 0 && rows[last]!.cells.join() === rows[first]!.cells.join();
  if (
    last > 0 &&
    !repeats &&
    (typed.length > 0 ||
      (isOnlyGap && last - first > 1 && last - first <= 6 && last < rows.length - last))
  )
    return last;
  let at = first;
  while (
    width === 2 &&
    typed.length > 0 &&
    isAllWords(rows[at]) &&
    isAllWords(rows[at + 1]) &&
    at < 6
  )
    at++;
  return at;
}

export function guessLayout(text: string): Pick<Layout, "headings" | "comment"> {
  const lines = firstOf(linesIn(unwrappedChunks([text.slice(0, 1e6)])), 10 * SAMPLE);
  const comment = COMMENT.exec(
    lines.find((line) => line.trim() !== "" && !declaredDelimiter(line)) ?? "",
  )?.[0];
  const delimiter = declaredDelimiter(lines[0]) ?? likelyDelimiter(lines, { comment });
  const rows = firstOf(rowsIn(linesIn(unwrappedChunks([text])), delimiter, { comment }), SAMPLE);
  if (rows.length === 0) return {};
  const first = firstFullRow(rows.slice(0, 50));
  const typed = typedColumns(rows.slice(Math.max(first + 1, rows.length >> 1)));
  const { line, cells } = rows[afterPreamble(rows, first, typed)]!;
  const inTyped = typed
    .map((at) => cells[at] ?? "")
    .filter((cell) => isDatum(cell) || isWord(cell));
  const isData = inTyped.some(isDatum) && !inTyped.some(isWord) && !countsUp(inTyped);
  const above = lines[line - 2] ?? "";
  const isCommentedOut =
    comment &&
    above.startsWith(comment) &&
    above.split(delimiter).length === cells.length &&
    cells.length > 1;
  if (isCommentedOut && (isData || (typed.length === 0 && line === 2)))
    return { headings: line - 1 };
  return {
    headings: isData && line === rows[0]!.line ? "none" : line,
    ...(comment && { comment }),
  };
}
