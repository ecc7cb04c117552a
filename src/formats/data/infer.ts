// Proposes types for the rows of a table, or for the items of JSON.
import { looksLikeJson } from "../../codegen/runtime/json-records";
import type { Playground } from "../../document/schema";
import { freeName } from "../../document/type-edits";
import { OBJECT } from "../../types/expression";
import { jsonShape } from "./infer-json";
import { tableShape } from "./infer-table";
import { singular, typeNameFor } from "./naming";
import type { DataShape, ImportChoices } from "./shape";
import { unwrapped } from "./sniff";

/** Whether every `$type` is a class of the playground's, as in a file that a Save node wrote. */
function namesOwnClasses(text: string, { types }: Playground): boolean {
  const names = [...text.slice(0, 1e6).matchAll(/"\$type"\s*:\s*"([^"<]*)/g)].map(
    ([, name]) => name,
  );
  return (
    names.length > 0 &&
    names.every((name) => name === OBJECT || types.some((type) => type.name === name))
  );
}

export function isTable(text: string): boolean {
  return !looksLikeJson(unwrapped(text));
}

/** Throws the reason if the text is not data. The main class is named after `noun`. */
export function inferShape(
  text: string,
  noun: string,
  playground: Playground,
  choices: ImportChoices = {},
): DataShape {
  const isTaken = (name: string): boolean => freeName(playground, name) !== name;
  if (isTable(text)) return tableShape(text, typeNameFor(noun, "Row", isTaken), choices);
  if (namesOwnClasses(text, playground))
    return { reading: undefined, itemType: OBJECT, types: [], notes: [] };
  try {
    return jsonShape(text, noun, isTaken, choices);
  } catch (thrown) {
    throw thrown instanceof RangeError ? new Error("it is nested too deeply") : thrown;
  }
}

/** What to call one item of a file. */
export function nounFor(fileName: string | undefined): string {
  return singular(fileName?.replace(/.*[/\\]|\.\w+$/g, "") ?? "Row");
}
