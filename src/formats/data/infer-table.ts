// Proposes a class for the rows of a table.
import { bareAmount, decimalMarkOf, numberIn } from "../../codegen/runtime/cell-reading";
import {
  declaredDelimiter,
  filledWidth,
  firstOf,
  linesIn,
  openSheet,
} from "../../codegen/runtime/delimited";
import type { Row } from "../../codegen/runtime/delimited";
import type { StoredReading } from "../../types/reading";
import { counted, shortened } from "../../types/wording";
import { columnType } from "./column-types";
import { guessLayout } from "./headings";
import { fieldNamesFor } from "./naming";
import type { DataShape, ImportChoices, ImportNote } from "./shape";

const MOST_TOTALS = 200;
const TOTAL =
  /^((grand|sub)[ -]?)?(totals?|sum|summe|gesamt|insgesamt|totaal|totale|average)\b.{0,12}$/i;

/** Whether each number in the row is the sum of the column above it. */
function isSumOf(last: Row, rows: readonly Row[]): boolean {
  const numberAt = ({ cells }: Row, at: number): number =>
    numberIn(bareAmount(cells[at] || "0"), ".");
  const columns = [...last.cells.keys()].filter(
    (at) => last.cells[at] && !Number.isNaN(numberAt(last, at)),
  );
  const addsUp = (at: number): boolean =>
    Math.abs(rows.reduce((sum, row) => sum + numberAt(row, at), 0) - numberAt(last, at)) < 0.011;
  // A few rows may add up by chance, so then the last must also lack a label.
  const isBeyondChance = rows.length > 4 || (rows.length > 2 && last.cells[0] === "");
  return isBeyondChance && columns.some((at) => numberAt(last, at) !== 0) && columns.every(addsUp);
}

function labelOf({ cells }: Row): string {
  return cells.find(Boolean)!;
}

/** The few rows at the end of a wide table that have only one cell each. */
function footnotesIn(rows: readonly Row[], width: number): Row[] {
  if (width < 3) return [];
  const start = rows.findLastIndex(({ cells }) => cells.filter(Boolean).length > 1) + 1;
  return start > 0 && rows.length - start < 20 ? rows.slice(start) : [];
}

function totalsIn(rows: readonly Row[]): Row[] {
  const labelled = rows.filter((row) => TOTAL.test(labelOf(row)));
  if (labelled.length > 0) return labelled.length > MOST_TOTALS ? [] : labelled;
  return isSumOf(rows.at(-1)!, rows.slice(0, -1)) ? rows.slice(-1) : [];
}

function offerToLeaveOut(
  stray: readonly Row[],
  what: string,
  rows: readonly Row[],
  { leaveOut = [] }: ImportChoices,
): ImportNote[] {
  const [first, ...others] = stray;
  if (!first || stray.length * 2 > rows.length) return [];
  // A label is better than a line's number, because it still means that row when the file grows.
  const isOwnLabel = (label: string): boolean =>
    /\p{L}/u.test(label) && rows.every((row) => labelOf(row) !== label || stray.includes(row));
  const keys = stray.map((row) => (isOwnLabel(labelOf(row)) ? labelOf(row) : row.line));
  const more = others.length > 0 ? `, and so do ${others.length} more` : "";
  const firstRow = `Line ${first.line}, “${shortened(labelOf(first), 40)}”`;
  const text = `${firstRow}, looks like ${what}${more}. It is read as an item.`;
  const label = `Leave ${others.length > 0 ? "them" : "it"} out`;
  return [{ text, offer: { label, choices: { leaveOut: [...new Set([...leaveOut, ...keys])] } } }];
}

/** Offers to leave out rows of totals, and footnotes at the end. Until then they are items. */
function strayRowNotes(rows: readonly Row[], width: number, choices: ImportChoices): ImportNote[] {
  const footnotes = footnotesIn(rows, width);
  const totals = totalsIn(rows.slice(0, rows.length - footnotes.length));
  return [
    ...offerToLeaveOut(totals, "a row of totals", rows, choices),
    ...offerToLeaveOut(footnotes, "a footnote", rows, choices),
  ];
}

function layoutNotes({ headings }: StoredReading, text: string): ImportNote[] {
  if (headings === "none")
    return [
      {
        text: "The first row looks like data, so the columns have no headings.",
        offer: { label: "Take it as headings", choices: { headings: 1 } },
      },
    ];
  const above = firstOf(linesIn([text.slice(0, 1e5)]), headings ?? 1).slice(0, -1);
  const hasPreamble = above.some(
    (line) => /[\p{L}\p{N}]/u.test(line) && !declaredDelimiter(line) && !line.startsWith("```"),
  );
  return hasPreamble
    ? [{ text: `The headings are on line ${headings}. What is above them is left out.` }]
    : [];
}

/** Notes that make the same offer become one, since taking it mends all their columns. */
function withoutRepeats(notes: readonly ImportNote[]): ImportNote[] {
  return notes.flatMap((note) => {
    const alike = notes.filter(
      (other) =>
        other === note ||
        (note.offer && JSON.stringify(other.offer?.choices) === JSON.stringify(note.offer.choices)),
    );
    if (alike[0] !== note) return [];
    return alike.length === 1
      ? note
      : { ...note, text: `${note.text} So it is for ${counted(alike.length - 1, "more column")}.` };
  });
}

export function tableShape(text: string, name: string, choices: ImportChoices): DataShape {
  const { blanks, leaveOut } = choices;
  const reading: StoredReading = {
    form: "table",
    ...guessLayout(text),
    ...(choices.headings !== undefined && { headings: choices.headings }),
    ...(blanks?.length && { blanks }),
    ...(leaveOut?.length && { leaveOut }),
  };
  const sheet = openSheet(() => [text], reading);
  const rows = [...sheet.rows()];
  if (rows.length === 0) throw new Error("it has a line of headings, and no rows below it");
  const width = rows.reduce((widest, row) => Math.max(widest, filledWidth(row)), sheet.headedWidth);
  const headings = sheet.headings.slice(0, width);
  const names = fieldNamesFor(headings);
  // An address or a date has dots too, so only what could be an amount counts.
  const amounts = rows
    .slice(0, 1_000)
    .flatMap(({ cells }) => cells.map(bareAmount))
    .filter((cell) => !/^\d+(\.\d+){3}$/.test(cell));
  const fileMark = choices.decimal ?? decimalMarkOf(amounts);
  const columns = headings.map((heading, at) => {
    const cells = rows
      .filter((row) => row.cells[at])
      .map((row) => ({ line: row.line, text: row.cells[at]! }));
    return columnType(heading, cells, rows.length, choices, fileMark);
  });
  const fields = columns.map(({ type }, at) => ({ name: names[at]!, type, column: headings[at]! }));
  return {
    reading,
    decimal: choices.decimal ?? (fileMark === "," ? fileMark : undefined),
    itemType: name,
    types: [{ name, kind: "class", parents: [], fields }],
    notes: [
      ...(choices.headings === undefined ? layoutNotes(reading, text) : []),
      ...strayRowNotes(rows, headings.length, choices),
      ...withoutRepeats(columns.flatMap(({ notes }) => notes)),
    ],
  };
}
