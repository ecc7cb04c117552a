// Proposes a class for the rows of a table.
import { bareAmount, decimalMarkOf, numberIn } from "../../codegen/runtime/cells";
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
import { fieldNamesFor } from "./shape";
import type { DataShape, ImportChoices, ImportNote } from "./shape";

const TOTAL =
  /^((grand|sub)[ -]?)?(totals?|sum|summe|gesamt|insgesamt|totaal|totale|average)\b.{0,12}$/i;

function isSumOf(last: Row, rows: readonly Row[]): boolean {
  const numberAt = ({ cells }: Row, at: number): number =>
    numberIn(bareAmount(cells[at] || "0"), ".");
  const columns = [...last.cells.keys()].filter(
    (at) => last.cells[at] && !Number.isNaN(numberAt(last, at)),
  );
  const adds = (at: number): boolean =>
    Math.abs(rows.reduce((sum, row) => sum + numberAt(row, at), 0) - numberAt(last, at)) < 0.011;
  return (
    rows.length > 2 &&
    columns.some((at) => numberAt(last, at) !== 0) &&
    columns.every(adds) &&
    (rows.length > 4 || last.cells[0] === "")
  );
}

/** Rows of totals, and footnotes at the end. They stay unless the user says otherwise. */
function strayRowNotes(
  rows: readonly Row[],
  width: number,
  { leaveOut = [] }: ImportChoices,
): ImportNote[] {
  const labelOf = ({ cells }: Row): string => cells.find(Boolean)!;
  const footStart =
    width < 3
      ? rows.length
      : rows.findLastIndex(({ cells }) => cells.filter(Boolean).length > 1) + 1;
  const [body, footnotes] =
    footStart > 0 && rows.length - footStart < 20
      ? [rows.slice(0, footStart), rows.slice(footStart)]
      : [rows, []];
  const named = body.filter((row) => TOTAL.test(labelOf(row)));
  const totals =
    named.length > 0 || !isSumOf(body.at(-1)!, body.slice(0, -1)) ? named : body.slice(-1);
  const note = (stray: readonly Row[], what: string): ImportNote[] => {
    if (stray.length === 0 || stray.length * 2 > rows.length) return [];
    // A label goes on meaning that row when the file grows.
    const keys = stray.map((row) =>
      rows.every((other) => labelOf(other) !== labelOf(row) || stray.includes(other)) &&
      /\p{L}/u.test(labelOf(row))
        ? labelOf(row)
        : row.line,
    );
    const text = `Line ${stray[0]!.line}, “${shortened(labelOf(stray[0]!), 40)}”, looks like ${what}${stray.length > 1 ? `, and so do ${stray.length - 1} more` : ""}. It is read as an item.`;
    return [
      {
        text,
        offer: {
          label: `Leave ${stray.length > 1 ? "them" : "it"} out`,
          choices: { leaveOut: [...new Set([...leaveOut, ...keys])] },
        },
      },
    ];
  };
  return [
    ...note(totals.length > 200 ? [] : totals, "a row of totals"),
    ...note(footnotes, "a footnote"),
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

/** One offer serves every column that it is made for. */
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
  const headings = sheet.headings.slice(
    0,
    rows.reduce((width, row) => Math.max(width, filledWidth(row)), sheet.titled),
  );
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
