// Finds the items of a JSON file, and proposes classes for them.
import { jsonRecords, jsonSlip } from "../../codegen/runtime/json-records";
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

interface FoundList extends JsonList {
  value: unknown;
}

/** One document, or the values of JSON Lines. The whole text is checked, by a parser that says where it is broken. */
function documentsIn(text: string): unknown[] {
  if (isJsonLines(text) || /^\s*\[.*\][ \t]*[\r\n]\s*\[/.test(text))
    return [...jsonRecords([text])].map(({ value }) => value);
  try {
    return [JSON.parse(text)];
  } catch {
    const slip = jsonSlip(text);
    if (slip) throw new Error(slip);
    if (/^\}\s*^\{/m.test(text)) return [...jsonRecords([text])].map(({ value }) => value);
    return [parseJson(text)];
  }
}

function listsIn(value: unknown, pointer = "", depth = 0): FoundList[] {
  if (typeof value !== "object" || value === null || depth > DEEPEST_LIST) return [];
  const entries = Object.entries(value);
  const isRows = Array.isArray(value) || isDictionary(value as Entries);
  const own = isRows && entries.length > 0 ? [{ pointer, count: entries.length, value }] : [];
  // A short list may be an envelope too: the paging first, and then the rows.
  const inner =
    isRows && !(entries.length <= 2 && entries.some(([, part]) => Array.isArray(part)))
      ? []
      : entries;
  return [
    ...own,
    ...inner.flatMap(([key, part]) =>
      listsIn(part, `${pointer}/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`, depth + 1),
    ),
  ];
}

function familiesOf(items: unknown[], noun: string, ignoresTags?: boolean): [Survey, Family[]] {
  const found = survey(items, noun, ignoresTags);
  mergeShapes(found);
  return [found, familiesIn(found)];
}

function isTree(root: unknown): boolean {
  if (!isEntries(root) || Object.keys(root).length > 50) return false;
  const [{ items }, families] = familiesOf([root], "");
  const [shape] = items.live;
  const holdsItself = [...shape!.slots.values()].some((slot) =>
    slot.nested.some(({ live }) => live.includes(shape!)),
  );
  return holdsItself || families.some(({ members }) => members.includes(shape!));
}

/** The list that is the bulk of the file, unless the file is a tree. */
function likelyRows(root: unknown, lists: readonly FoundList[]): string | null {
  const isMixed = Array.isArray(root) && root.some(isEntries) && root.some(Array.isArray);
  if (lists[0]?.pointer === "" && !isMixed) return "";
  const sizeOf = (value: unknown): number => JSON.stringify(value).length;
  const isOfObjects = ({ value }: FoundList): boolean =>
    Object.values(value as object).every((item) => typeof item === "object");
  const sized = lists
    .filter(({ pointer }) => pointer !== "")
    .map((list) => ({ list, size: sizeOf(list.value) }));
  const hasFields = ({ value, count }: FoundList): number =>
    Number(count > 1 && Object.values(value as object).some(isEntries));
  const [largest] = sized.sort((a, b) => hasFields(b.list) - hasFields(a.list) || b.size - a.size);
  if (!largest || isTree(root)) return isMixed ? "" : null;
  const isOnlyKey = Object.keys(root as object).length === 1;
  return isOnlyKey ||
    (isOfObjects(largest.list) && (largest.size * 3 > sizeOf(root) || largest.list.count > 1))
    ? largest.list.pointer
    : null;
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
  const asked =
    choices.rows === "" && lists[0]?.pointer !== "" && isEntries(documents[0])
      ? null
      : choices.rows;
  const rows =
    asked !== undefined
      ? asked
      : documents.length > 1
        ? null
        : Array.isArray(documents[0]) && lists.length === 0
          ? ""
          : likelyRows(documents[0], lists);
  const items = rows === null ? documents : itemsAt(text, rows, lists);
  if (items.length === 0) throw new Error("it is a list with no items");
  const lastKey = rows?.split("/").at(-1) ?? "";
  const word = /^(data|items|results?|rows|records|values?|\d*)$/i.test(lastKey) ? noun : lastKey;
  const [found, families] = familiesOf(items, word, choices.ignoresTags);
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
    return [...jsonRecords([text], pointer)].map(({ value }) => value);
  } catch (thrown) {
    const others =
      lists.length > 0
        ? `; there are lists at ${listed(lists.map((list) => list.pointer || '""'))}`
        : "";
    throw new Error(messageOf(thrown) + others, { cause: thrown });
  }
}
