// Proposes types for the rows of a table, or for the items of JSON.
import { decimalMarkOf, looksLikeCode, numberIn, readSheet, unwrapped } from "../../codegen/runtime/delimited";
import type { Sheet } from "../../codegen/runtime/delimited";
import { jsonItems } from "../../codegen/runtime/records";
import { listOf, OBJECT } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import { LIMITS } from "../../types/limits";
import type { Field, TypeDeclaration } from "../../types/schema";
import { parseJson } from "../json";
import { fieldNameFor, singular, typeNameFor } from "./naming";
import { isJsonLines } from "./sniff";

const MOST_FIELDS = 200;

export interface DataShape {
  /** `saved` is JSON whose objects name their own classes. */
  form: "table" | "json" | "saved";
  itemType: TypeName;
  /** The classes to add, outermost first. */
  types: TypeDeclaration[];
  /** What the user should know before confirming. */
  notes: string[];
}

type Entries = Record<string, unknown>;

function isEntries(value: unknown): value is Entries {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function namesClasses(items: readonly unknown[]): boolean {
  return items.some((item) => isEntries(item) && "$type" in item);
}

function fieldsFor(
  columns: readonly string[],
  describe: (column: string, index: number) => Omit<Field, "name">,
): Field[] {
  if (columns.length > MOST_FIELDS)
    throw new Error(`it has ${columns.length} columns or keys, and the limit is ${MOST_FIELDS}`);
  const names: string[] = [];
  return columns.map((column, index) => {
    const name = fieldNameFor(column, names);
    names.push(name);
    return { name, ...describe(column, index), column };
  });
}

function isNumber(cell: string, decimal: "." | ","): boolean {
  return !Number.isNaN(numberIn(cell, decimal)) && !looksLikeCode(cell);
}

function tableShape({ headings, rows }: Sheet, name: string): DataShape {
  if (rows.length === 0) throw new Error("it has a line of headings, and no rows below it");
  const notes: string[] = [];
  if (headings.some((heading) => isNumber(heading, ".") || isNumber(heading, ",")))
    notes.push("Some headings are numbers. If the first row is data, add a line of headings above it.");
  const fields = fieldsFor(headings, (heading, index) => {
    const filled = rows.filter(({ cells }) => cells[index]);
    const cells = filled.map((row) => row.cells[index]!);
    const hasBlanks = cells.length < rows.length;
    if (!hasBlanks && cells.every((cell) => /^(true|false|yes|no|wahr|falsch|vrai|faux)$/i.test(cell)))
      return { type: "boolean" };
    const decimal = decimalMarkOf(cells) ?? ".";
    const others = filled.filter((_, at) => !isNumber(cells[at]!, decimal));
    if (cells.length > 0 && others.length === 0) return { type: hasBlanks ? OBJECT : "number" };
    const odd = others.find((row) => !looksLikeCode(row.cells[index]!));
    if (odd && others.length * 2 < cells.length)
      notes.push(`${heading} is read as text, because line ${odd.line} holds “${odd.cells[index]}”.`);
    return { type: "string" };
  });
  return { form: "table", itemType: name, types: [{ name, kind: "class", parents: [], fields }], notes };
}

function jsonShape(items: unknown[], noun: string, isTaken: (name: string) => boolean): DataShape {
  const types: TypeDeclaration[] = [];
  const notes = new Set<string>();

  function typeOf(values: unknown[], hint: string, depth: number): TypeName {
    if (depth >= LIMITS.valueDepth)
      throw new Error(`it is nested more than ${LIMITS.valueDepth} deep, which is the limit`);
    if (values.some((value) => Number.isInteger(value) && !Number.isSafeInteger(value)))
      notes.add(`${hint} has numbers too long to be held exactly. Put them in quotes to keep every digit.`);
    if (values.length === 0) return OBJECT;
    if (values.every(Array.isArray)) return listOf(typeOf(values.flat(), singular(hint), depth + 1));
    if (values.every(isEntries)) return classFor(values, hint, depth);
    return ["string", "number", "boolean"].find((type) => values.every((value) => typeof value === type)) ?? OBJECT;
  }

  function classFor(objects: Entries[], hint: string, depth: number): TypeName {
    if (types.length >= LIMITS.types) throw new Error(`it needs more than ${LIMITS.types} types, which is the limit`);
    const name = typeNameFor(hint, "Item", (each) => isTaken(each) || types.some((type) => type.name === each));
    const type: TypeDeclaration = { name, kind: "class", parents: [], fields: [] };
    types.push(type);
    type.fields = fieldsFor([...new Set(objects.flatMap((object) => Object.keys(object)))], (key) => {
      const values = objects.filter((object) => Object.hasOwn(object, key)).map((object) => object[key]);
      if (values.length === objects.length) return { type: typeOf(values, key, depth + 1) };
      return values.every(Array.isArray) ? { type: typeOf(values, key, depth + 1), default: [] } : { type: OBJECT };
    });
    return name;
  }

  const itemType = typeOf(items, noun, 0);
  return { form: "json", itemType, types, notes: [...notes] };
}

/** A generated program can only say that JSON is broken. Here there is a parser that says where. */
function itemsOf(text: string): unknown[] | undefined {
  try {
    return jsonItems(text);
  } catch (thrown) {
    if (!isJsonLines(unwrapped(text))) parseJson(unwrapped(text));
    throw thrown;
  }
}

/** Throws the reason if the text is not data. The main class is named after `noun`. */
export function inferShape(text: string, noun: string, isTaken: (name: string) => boolean): DataShape {
  const items = itemsOf(text);
  if (!items) return tableShape(readSheet(text), typeNameFor(noun, "Row", isTaken));
  if (items.length === 0) throw new Error("it is a list with no items");
  return namesClasses(items)
    ? { form: "saved", itemType: OBJECT, types: [], notes: [] }
    : jsonShape(items, noun, isTaken);
}
