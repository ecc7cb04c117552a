// What an import proposes, and what the user may choose in its place.
import type { TypeName } from "../../types/expression";
import type { StoredReading } from "../../types/reading";
import type { TypeDeclaration } from "../../types/schema";
import { fieldNameFor } from "./naming";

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

const MOST_FIELDS = 200;

/** A usable name for each heading or key. */
export function fieldNamesFor(columns: readonly string[]): string[] {
  if (columns.length > MOST_FIELDS)
    throw new Error(`it has ${columns.length} columns or keys, and the limit is ${MOST_FIELDS}`);
  return columns.reduce<string[]>((names, column) => [...names, fieldNameFor(column, names)], []);
}
