// Headings, keys and file names as names that a program can use.
import { firstFree, nameFault } from "../../types/identifiers";
import { capitalized, uncapitalized } from "../../types/wording";

const MOST_FIELDS = 200;

function wordsOf(text: string): string[] {
  const words = text.normalize("NFKC").match(/(?:(?!_)\p{ID_Continue})+/gu) ?? [];
  return words.slice(0, 8).map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word));
}

function fieldNameFor(heading: string, taken: readonly string[]): string {
  const joined = wordsOf(heading).map(capitalized).join("");
  const name = uncapitalized(joined);
  const usable = name === "" || nameFault(name, "field") ? `column${joined}` : name;
  return firstFree(usable, (each) => taken.includes(each));
}

/** A usable name for each heading or key. */
export function fieldNamesFor(columns: readonly string[]): string[] {
  if (columns.length > MOST_FIELDS)
    throw new Error(`it has ${columns.length} columns or keys, and the limit is ${MOST_FIELDS}`);
  return columns.reduce<string[]>((names, column) => [...names, fieldNameFor(column, names)], []);
}

/** `fallback` goes in front where the text alone would not be a legal name. */
export function typeNameFor(
  text: string,
  fallback: string,
  isTaken: (name: string) => boolean = () => false,
): string {
  const name = wordsOf(text).map(capitalized).join("");
  return firstFree(nameFault(name, "type") ? fallback + name : name, isTaken);
}

/** Guesses at "apple" from "apples". The user sees the result before it is used. */
export function singular(noun: string): string {
  return /(ss|us|is|series|species)$/i.test(noun) || noun.length < 4
    ? noun
    : noun
        .replace(/(?<!mov|cook|calor|zomb|^[pt])ies$/i, "y")
        .replace(/(?<=ss|x|ch|sh|stat?us|bus)es$|s$/i, "");
}
