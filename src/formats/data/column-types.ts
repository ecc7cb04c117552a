// Proposes the type of one column of a table.
import {
  bareAmount,
  decimalMarkOf,
  looksLikeCode,
  numberIn,
  saysMissing,
} from "../../codegen/runtime/cells";
import { dateParts, timesOf } from "../../codegen/runtime/dates";
import { orNull } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import { listed, shortened } from "../../types/wording";
import type { Decimal, ImportChoices, ImportNote } from "./shape";

export interface FilledCell {
  line: number;
  text: string;
}

interface Proposal {
  type: TypeName;
  notes: ImportNote[];
}

const TRUTH = /^(true|false|yes|no|wahr|falsch|vrai|faux)$/i;
const CODE_HEADING =
  /(\b|_)(version|release|ver|zip|zipcode|postcode|postal.?code|phone|telephone|mobile|fax|tel|isbn)(.?(no|number|code))?$/i;
const AMOUNT_HEADING = /price|cost|amount|total|rate|fee|value|balance/i;

/** Why cells that all read as numbers are better kept as text. */
function codeReason(heading: string, cells: readonly string[]): string | undefined {
  const example = (pattern: RegExp): string | undefined => cells.find((cell) => pattern.test(cell));
  const odd =
    cells.find(looksLikeCode) ??
    example(/^\+\d{7}|^\d{1,3}(\.\d{3}){3}$/) ??
    (example(/^\d+\.\d*e|e[-+]/i) ? undefined : example(/^\d+E\d+$/));
  if (odd !== undefined) return `“${odd}” looks like a code`;
  if (CODE_HEADING.test(heading.replace(/(?<=[a-z])(?=[A-Z])/g, " ")))
    return "its heading says that it is a code";
  const padded = AMOUNT_HEADING.test(heading)
    ? []
    : cells.filter((cell) => /^\d\d?\.[1-9]0$/.test(cell));
  const all = new Set(
    padded.length > 0 && cells.every((cell) => /^\d\d?\.\d\d?$/.test(cell)) ? cells : [],
  );
  const twin = padded.find((cell) => all.has(cell.slice(0, -1)));
  return twin && `“${twin}” and “${twin.slice(0, -1)}” would be one number`;
}

function asText(
  heading: string,
  odd: FilledCell[],
  count: number,
  { blanks = [] }: ImportChoices,
): ImportNote[] {
  if (odd.length * 2 >= count) return [];
  const marks = [...new Set(odd.map(({ text }) => text))];
  const offer = {
    label: `Read ${listed(marks.map((mark) => `“${shortened(mark, 20)}”`))} as blank`,
    choices: { blanks: [...blanks, ...marks] },
  };
  const text = `${heading} is read as text, because line ${odd[0]!.line} holds “${shortened(odd[0]!.text, 40)}”.`;
  return [{ text, ...(marks.length <= 3 && { offer }) }];
}

/** What a reader might not expect of a column of text. */
function textNotes(
  heading: string,
  cells: readonly FilledCell[],
  { blanks = [] }: ImportChoices,
): ImportNote[] {
  const texts = cells.map(({ text }) => text);
  if (texts.length > 1 && texts.every(dateParts) && !timesOf(texts))
    return [
      {
        text: `${heading} holds dates in which the day cannot be told from the month, so it sorts as text.`,
      },
    ];
  const missing = cells.find(({ text }) => /^(NA|N\/A|#N\/A|NaN|null)$/i.test(text));
  if (!missing) return [];
  const offer = {
    label: `Read “${missing.text}” as blank`,
    choices: { blanks: [...blanks, missing.text] },
  };
  return [
    {
      text: `${heading} is text, so “${missing.text}” on line ${missing.line} is a value like any other.`,
      offer,
    },
  ];
}

function twoWays(heading: string, example: string, decimal: Decimal): ImportNote {
  const other = decimal === "." ? "," : ".";
  const [read, unread] = [numberIn(example, decimal), numberIn(example, other)];
  return {
    text: `${heading} is ambiguous: “${example}” is read as ${read}, but could be ${unread}. The decimal mark decides.`,
    offer: { label: `Read it as ${unread}`, choices: { decimal: other } },
  };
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
  const text = (...notes: ImportNote[]): Proposal => ({
    type: given.length < cells.length ? "string?" : "string",
    notes: notes.length > 0 ? notes : textNotes(heading, given, choices),
  });
  if (known.length === 0) return text();
  if (known.every((cell) => TRUTH.test(cell.text))) return { type: orBlank("boolean"), notes: [] };
  if (known.length > 2_000 && !known.slice(0, 1_000).some((cell) => /\d/.test(cell.text)))
    return text();

  const bare = known.map((cell) =>
    /^-?[\d.]+$/.test(cell.text) ? cell.text : bareAmount(cell.text),
  );
  const shown = decimalMarkOf(bare) ?? fileMark;
  const odd = known.filter((_, at) => Number.isNaN(numberIn(bare[at]!, shown ?? ".")));
  if (odd.length > 0) return text(...asText(heading, odd, known.length, choices));
  const reason = codeReason(heading, bare);
  if (reason) return text({ text: `${heading} is read as text, because ${reason}.` });
  const dressed = known.filter((cell, at) => cell.text !== bare[at]);
  const signs = [
    ...new Set(dressed.map((cell) => cell.text.replace(/[-+−\d\s.,'’()]/g, ""))),
  ].filter(Boolean);
  if (signs.length > 1)
    return text({ text: `${heading} is read as text, because it mixes ${listed(signs)}.` });

  const last = dressed.find((cell) => /[(]|-$/.test(cell.text)) ?? dressed[0];
  const unclear = shown ? undefined : bare.find((cell) => /^[-+−]?[1-9]\d{0,2}\.\d{3}$/.test(cell));
  const notes = [
    ...(last
      ? [
          {
            text: `${heading} is read as numbers${signs[0] ? ` without the ${signs[0]}` : ""}: “${last.text}” is ${numberIn(bareAmount(last.text), shown ?? ".")}.`,
          },
        ]
      : []),
    ...(unclear ? [twoWays(heading, unclear, ".")] : []),
  ];
  return { type: orBlank("number"), notes };
}
