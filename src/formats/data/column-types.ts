// Proposes the type of one column of a table.
import {
  bareAmount,
  decimalMarkOf,
  looksLikeCode,
  numberIn,
  saysMissing,
} from "../../codegen/runtime/cell-reading";
import { dateParts, timesOf } from "../../codegen/runtime/dates";
import { orNull } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import { listed, shortened } from "../../types/wording";
import type { Decimal, ImportChoices, ImportNote } from "./shape";

interface FilledCell {
  line: number;
  text: string;
}

interface Proposal {
  type: TypeName;
  notes: ImportNote[];
}

const TRUTH = /^(true|false|yes|no|wahr|falsch|vrai|faux)$/i;
const CODE_WORDS =
  "version|release|ver|zip|zipcode|postcode|postal.?code|phone|telephone|mobile|fax|tel|isbn";
const CODE_HEADING = new RegExp(String.raw`(\b|_)(${CODE_WORDS})(.?(no|number|code))?$`, "i");
const AMOUNT_HEADING = /price|cost|amount|total|rate|fee|value|balance/i;

/** A cell that reads as a number, but is more likely a phone number, an address or an id. */
function codeAmong(cells: readonly string[]): string | undefined {
  const find = (pattern: RegExp): string | undefined => cells.find((cell) => pattern.test(cell));
  // "12E3" is an id, unless another cell shows that the column is in scientific notation.
  return (
    cells.find(looksLikeCode) ??
    find(/^\+\d{7}|^\d{1,3}(\.\d{3}){3}$/) ??
    (find(/^\d+\.\d*e|e[-+]/i) ? undefined : find(/^\d+E\d+$/))
  );
}

/** A version such as 1.10 in a column that has 1.1 too. */
function versionWithTwin(cells: readonly string[]): string | undefined {
  if (!cells.every((cell) => /^\d\d?\.\d\d?$/.test(cell))) return undefined;
  const all = new Set(cells);
  return cells.find((cell) => /\.[1-9]0$/.test(cell) && all.has(cell.slice(0, -1)));
}

/** Why cells that all read as numbers are better kept as text. */
function codeReason(heading: string, cells: readonly string[]): string | undefined {
  const code = codeAmong(cells);
  if (code !== undefined) return `“${code}” looks like a code`;
  if (CODE_HEADING.test(heading.replace(/(?<=[a-z])(?=[A-Z])/g, " ")))
    return "its heading says that it is a code";
  const version = AMOUNT_HEADING.test(heading) ? undefined : versionWithTwin(cells);
  return version && `“${version}” and “${version.slice(0, -1)}” would be one number`;
}

/** Where most of a column's `count` cells are numbers, names the first one that is not. */
function nonNumberNotes(
  heading: string,
  nonNumbers: FilledCell[],
  count: number,
  { blanks = [] }: ImportChoices,
): ImportNote[] {
  if (nonNumbers.length * 2 >= count) return [];
  const marks = [...new Set(nonNumbers.map(({ text }) => text))];
  const offer = {
    label: `Read ${listed(marks.map((mark) => `“${shortened(mark, 20)}”`))} as blank`,
    choices: { blanks: [...blanks, ...marks] },
  };
  const { line, text: cell } = nonNumbers[0]!;
  const text = `${heading} is read as text, because line ${line} holds “${shortened(cell, 40)}”.`;
  return [{ text, ...(marks.length <= 3 && { offer }) }];
}

/** What a reader might not expect of a column of text. */
function textNotes(
  heading: string,
  cells: readonly FilledCell[],
  { blanks = [] }: ImportChoices,
): ImportNote[] {
  const texts = cells.map(({ text }) => text);
  if (texts.length > 1 && texts.every(dateParts) && !timesOf(texts)) {
    const dates = "dates in which the day cannot be told from the month";
    return [{ text: `${heading} holds ${dates}, so it sorts as text.` }];
  }
  const missing = cells.find(({ text }) => /^(NA|N\/A|#N\/A|NaN|null)$/i.test(text));
  if (!missing) return [];
  const offer = {
    label: `Read “${missing.text}” as blank`,
    choices: { blanks: [...blanks, missing.text] },
  };
  const cell = `“${missing.text}” on line ${missing.line}`;
  return [{ text: `${heading} is text, so ${cell} is a value like any other.`, offer }];
}

/** For a number such as 1.250, where nothing shows the decimal mark and a point is assumed. */
function ambiguityNotes(heading: string, amounts: readonly string[]): ImportNote[] {
  const example = amounts.find((cell) => /^[-+−]?[1-9]\d{0,2}\.\d{3}$/.test(cell));
  if (!example) return [];
  const [withPoint, withComma] = [numberIn(example, "."), numberIn(example, ",")];
  const readings = `“${example}” is read as ${withPoint}, but could be ${withComma}`;
  const text = `${heading} is ambiguous: ${readings}. The decimal mark decides.`;
  return [{ text, offer: { label: `Read it as ${withComma}`, choices: { decimal: "," } } }];
}

/** The currencies and percent signs that stand beside the numbers. */
function unitsIn(cells: readonly FilledCell[]): string[] {
  const units = cells.map(({ text }) => text.replace(/[-+−\d\s.,'’()]/g, ""));
  return [...new Set(units)].filter(Boolean);
}

/** Shows how one formatted amount is read: a negative one if there is any. */
function formatNotes(
  heading: string,
  formatted: readonly FilledCell[],
  unit: string | undefined,
  mark: Decimal,
): ImportNote[] {
  const example = formatted.find(({ text }) => /[(]|-$/.test(text)) ?? formatted[0];
  if (!example) return [];
  const without = unit ? ` without the ${unit}` : "";
  const number = numberIn(bareAmount(example.text), mark);
  return [{ text: `${heading} is read as numbers${without}: “${example.text}” is ${number}.` }];
}

/** `fileMark` is the decimal mark that was chosen, or that the file shows somewhere. */
export function columnType(
  heading: string,
  cells: readonly FilledCell[],
  rowCount: number,
  choices: ImportChoices,
  fileMark: Decimal | undefined,
): Proposal {
  const given = cells.filter(({ text }) => !choices.blanks?.includes(text));
  const known = given.filter(({ text }) => !saysMissing(text));
  const orBlank = (type: TypeName): TypeName => (known.length < rowCount ? orNull(type) : type);
  const asText = (...notes: ImportNote[]): Proposal => ({
    type: given.length < cells.length ? "string?" : "string",
    notes: notes.length > 0 ? notes : textNotes(heading, given, choices),
  });
  if (known.length === 0) return asText();
  if (known.every(({ text }) => TRUTH.test(text))) return { type: orBlank("boolean"), notes: [] };
  // A long column that starts without a digit is not worth parsing.
  if (known.length > 2_000 && !known.slice(0, 1_000).some(({ text }) => /\d/.test(text)))
    return asText();

  const amounts = known.map(({ text }) => (/^-?[\d.]+$/.test(text) ? text : bareAmount(text)));
  const shownMark = decimalMarkOf(amounts) ?? fileMark;
  const mark = shownMark ?? ".";
  const nonNumbers = known.filter((_, at) => Number.isNaN(numberIn(amounts[at]!, mark)));
  if (nonNumbers.length > 0)
    return asText(...nonNumberNotes(heading, nonNumbers, known.length, choices));
  const reason = codeReason(heading, amounts);
  if (reason) return asText({ text: `${heading} is read as text, because ${reason}.` });
  const formatted = known.filter(({ text }, at) => text !== amounts[at]);
  const units = unitsIn(formatted);
  if (units.length > 1)
    return asText({ text: `${heading} is read as text, because it mixes ${listed(units)}.` });

  const notes = [
    ...formatNotes(heading, formatted, units[0], mark),
    ...(shownMark ? [] : ambiguityNotes(heading, amounts)),
  ];
  return { type: orBlank("number"), notes };
}
