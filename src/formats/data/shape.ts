// What an import proposes, and what the user may choose in its place.
import type { TypeName } from "../../types/expression";
import type { StoredReading } from "../../types/reading";
import type { TypeDeclaration } from "../../types/type-schemas";

export type Decimal = "." | ",";

export interface ImportChoices extends Pick<StoredReading, "headings" | "blanks" | "leaveOut"> {
  decimal?: Decimal | undefined;
  /** A JSON Pointer to the list of items, or null for the whole file as one. */
  rows?: string | null | undefined;
  ignoresTags?: boolean | undefined;
}

/** Something to know before confirming, perhaps with the other way to read it. */
export interface ImportNote {
  text: string;
  offer?: { label: string; choices: ImportChoices };
}

export interface JsonList {
  pointer: string;
  count: number;
}

export interface DataShape {
  /** Absent for JSON whose objects name the playground's own classes. */
  reading: StoredReading | undefined;
  decimal?: Decimal | undefined;
  itemType: TypeName;
  /** The classes to add, outermost first. */
  types: TypeDeclaration[];
  notes: ImportNote[];
  /** The lists of a JSON file that could hold its items. */
  lists?: JsonList[];
}

/** A row to leave out, as it is typed: the number of its line, or else its first cell. */
export function lineOrText(text: string): number | string {
  return /^[1-9]\d{0,8}$/.test(text) ? Number(text) : text;
}
