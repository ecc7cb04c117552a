// Finds the items of a JSON file, and proposes classes for them.
import { jsonRecords, nonJsonFault } from "../../codegen/runtime/json-records";
import { pointerKeys } from "../../codegen/runtime/tree-parts";
import { listed, messageOf } from "../../types/wording";
import { parseJson } from "../json";
import { familiesIn, mergeShapes } from "./json-families";
import type { Family } from "./json-families";
import { isDictionary, isEntries, survey } from "./json-survey";
import type { Entries, Survey } from "./json-survey";
import { JsonTypes } from "./json-types";
import type { DataShape, ImportChoices, JsonList } from "./shape";
import { isJsonLines, unwrapped } from "./sniff";

const DEEPEST_LIST = 4;
/** A key that says nothing about what its list holds. */
const VAGUE_KEY = /^(data|items|results?|rows|records|values?|\d*)$/i;

interface FoundList extends JsonList {
  value: unknown;
}

function valuesIn(text: string, pointer?: string): unknown[] {
  return [...jsonRecords([text], pointer)].map(({ value }) => value);
}

/** One document, or the values of JSON Lines. If the text is broken, the error says where. */
function documentsIn(text: string): unknown[] {
  const isListPerLine = /^\s*\[.*\][ \t]*[\r\n]\s*\[/.test(text);
  if (isJsonLines(text) || isListPerLine) return valuesIn(text);
  try {
    return [JSON.parse(text)];
  } catch {
    const slip = nonJsonFault(text);
    if (slip) throw new Error(slip);
    const hasSeveralObjects = /^\}\s*^\{/m.test(text);
    return hasSeveralObjects ? valuesIn(text) : [parseJson(text)];
  }
}

/** The lists and dictionaries that could hold the items, each with its JSON Pointer. */
function listsIn(value: unknown, pointer = "", depth = 0): FoundList[] {
  if (typeof value !== "object" || value === null || depth > DEEPEST_LIST) return [];
  const entries = Object.entries(value);
  const isRows = Array.isArray(value) || isDictionary(value as Entries);
  const own = isRows && entries.length > 0 ? [{ pointer, count: entries.length, value }] : [];
  // A short list may be an envelope too: the paging first, and then the rows.
  const mayBeEnvelope = entries.length <= 2 && entries.some(([, part]) => Array.isArray(part));
  const inner = isRows && !mayBeEnvelope ? [] : entries;
  return [
    ...own,
    ...inner.flatMap(([key, part]) =>
      listsIn(part, `${pointer}/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`, depth + 1),
    ),
  ];
}

function classify(
  items: unknown[],
  noun: string,
  ignoresTags?: boolean,
): { found: Survey; families: Family[] } {
  const found = survey(items, noun, ignoresTags);
  mergeShapes(found);
  return { found, families: familiesIn(found) };
}

/** Whether the top object is of one class or one family with some of its own parts. */
function isTree(root: unknown): boolean {
  if (!isEntries(root) || Object.keys(root).length > 50) return false;
  const { found, families } = classify([root], "");
  const [shape] = found.items.live;
  const holdsItself = [...shape!.slots.values()].some((slot) =>
    slot.nested.some(({ live }) => live.includes(shape!)),
  );
  return holdsItself || families.some(({ members }) => members.includes(shape!));
}

function sizeOf(value: unknown): number {
  return JSON.stringify(value).length;
}

/** The largest list below the top. Those with several items and some objects go first. */
function largestList(lists: readonly FoundList[]): { list: FoundList; size: number } | undefined {
  const rank = ({ value, count }: FoundList): number =>
    Number(count > 1 && Object.values(value as object).some(isEntries));
  return lists
    .filter(({ pointer }) => pointer !== "")
    .map((list) => ({ list, size: sizeOf(list.value) }))
    .sort((a, b) => rank(b.list) - rank(a.list) || b.size - a.size)[0];
}

/** The pointer to the list that is the bulk of the file. Null if there is none, as in a tree. */
function likelyRows(root: unknown, lists: readonly FoundList[]): string | null {
  const isMixed = Array.isArray(root) && root.some(isEntries) && root.some(Array.isArray);
  if (lists[0]?.pointer === "" && !isMixed) return "";
  const largest = largestList(lists);
  if (!largest || isTree(root)) return isMixed ? "" : null;
  const { list, size } = largest;
  const isOnlyKey = Object.keys(root as object).length === 1;
  if (isOnlyKey) return list.pointer;
  const holdsObjects = Object.values(list.value as object).every(
    (item) => typeof item === "object",
  );
  return holdsObjects && (list.count > 1 || size * 3 > sizeOf(root)) ? list.pointer : null;
}

/** The JSON Pointer to the list of items, or null where each document is one item. */
function rowsPointer(
  documents: readonly unknown[],
  lists: readonly FoundList[],
  chosen: ImportChoices["rows"],
): string | null {
  const [root] = documents;
  // The top of a file that is one plain object is no list, so to choose it means that object.
  if (chosen === "" && lists[0]?.pointer !== "" && isEntries(root)) return null;
  if (chosen !== undefined) return chosen;
  if (documents.length > 1) return null;
  return Array.isArray(root) && lists.length === 0 ? "" : likelyRows(root, lists);
}

export function jsonShape(
  given: string,
  noun: string,
  isTaken: (name: string) => boolean,
  choices: ImportChoices,
): DataShape {
  const text = unwrapped(given);
  const documents = documentsIn(text);
  const lists = documents.length === 1 ? listsIn(documents[0]) : [];
  const rows = rowsPointer(documents, lists, choices.rows);
  const items = rows === null ? documents : itemsAt(text, rows, lists);
  if (items.length === 0) throw new Error("it is a list with no items");
  const lastKey = pointerKeys(rows ?? "").at(-1) ?? "";
  const word = VAGUE_KEY.test(lastKey) ? noun : lastKey;
  const { found, families } = classify(items, word, choices.ignoresTags);
  const named = new JsonTypes(found, families, isTaken);
  const types = named.declarations();
  const isGuess = rows && choices.rows === undefined;
  const notes = [
    ...(isGuess ? [`The items are those of ${rows}. The rest of the file is left out.`] : []),
    ...named.notes,
  ];
  return {
    reading: { form: "json", ...(rows !== null && { rows }) },
    itemType: named.typeOf(found.items),
    types,
    notes: notes.map((note) => ({ text: note })),
    lists: lists.map(({ pointer, count }) => ({ pointer, count })),
  };
}

function itemsAt(text: string, pointer: string, lists: readonly JsonList[]): unknown[] {
  try {
    return valuesIn(text, pointer);
  } catch (thrown) {
    const pointers = lists.map((list) => list.pointer || '""');
    const others = pointers.length > 0 ? `; there are lists at ${listed(pointers)}` : "";
    throw new Error(messageOf(thrown) + others, { cause: thrown });
  }
}
