// Headings, keys and file names as names that a program can use.
import { firstFree, nameFault } from "../../types/identifiers";
import { capitalized } from "../../types/wording";

function wordsOf(text: string): string[] {
  const words = text.normalize("NFKC").match(/(?:(?!_)\p{ID_Continue})+/gu) ?? [];
  return words.slice(0, 8).map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word));
}

export function fieldNameFor(heading: string, taken: readonly string[]): string {
  const joined = wordsOf(heading).map(capitalized).join("");
  const name = joined.charAt(0).toLowerCase() + joined.slice(1);
  const usable = name === "" || nameFault(name, "field") ? `column${joined}` : name;
  return firstFree(usable, (each) => taken.includes(each));
}

export function typeNameFor(
  text: string,
  fallback: string,
  isTaken: (name: string) => boolean,
): string {
  const name = wordsOf(text).map(capitalized).join("");
  return firstFree(nameFault(name, "type") ? fallback + name : name, isTaken);
}

/** "apples" holds many an Apple. A guess, which the user confirms. */
export function singular(noun: string): string {
  return /(ss|us|is|series|species)$/i.test(noun) || noun.length < 4
    ? noun
    : noun
        .replace(/(?<!mov|cook|calor|zomb|^[pt])ies$/i, "y")
        .replace(/(?<=ss|x|ch|sh|stat?us|bus)es$|s$/i, "");
}
