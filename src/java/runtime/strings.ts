// Java's library for generated programs: String and Character, where TypeScript's own methods differ.
import { arrayOf } from "./arrays";
import { IllegalArgumentException, StringIndexOutOfBoundsException } from "./exceptions";
import { stopAt } from "./console";
import { ownText, textOf } from "./identity";
import { cast, nonNull } from "./jvm";
import { Comparable, isText, JavaString } from "./declared-types";
import type { char } from "./declared-types";

export function charIn(text: string, index: number): char {
  if (index >>> 0 < text.length) return text.charAt(index);
  throw new StringIndexOutOfBoundsException(`String index out of range: ${index}`);
}

export function substringOf(text: string, begin: number, end = text.length): string {
  if (begin >= 0 && begin <= end && end <= text.length) return text.slice(begin, end);
  throw new StringIndexOutOfBoundsException(`begin ${begin}, end ${end}, length ${text.length}`);
}

export function compareTexts(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) if (a[at] !== b[at]) return a.charCodeAt(at) - b.charCodeAt(at);
  return a.length - b.length;
}

/** `compareTo`, for a String too. */
export function compareNaturally(a: unknown, b: unknown): number {
  return isText(a)
    ? compareTexts(a, cast<string>(b, JavaString))
    : cast<Comparable<unknown>>(a, Comparable).compareTo(b);
}

/** A letter such as ß, whose capital is two letters, stays as it is. */
export function upperChar(letter: char): char {
  return letter.toUpperCase().length === 1 ? letter.toUpperCase() : letter;
}

export function lowerChar(letter: char): char {
  return letter.toLowerCase().charAt(0);
}

export function compareIgnoringCase(a: string, b: string): number {
  const folded = (text: string): string => text.replace(/[^]/g, (letter) => lowerChar(upperChar(letter)));
  return compareTexts(folded(a), folded(b));
}

export function equalIgnoringCase(a: string, b: string): boolean {
  return a.length === b?.length && compareIgnoringCase(a, b) === 0;
}

export function isSpace(letter: char): boolean {
  // Java leaves out the non-breaking spaces, and counts the four ASCII separators.
  return /[\t-\r\p{Z}]/u.test(letter) ? !/[\u00a0\u2007\u202f]/.test(letter) : letter >= "\x1c" && letter < " ";
}

export function trimmedBy(text: string, isBlank: (letter: char) => boolean, sides = "both"): string {
  let [start, end] = [0, text.length];
  while (sides !== "end" && start < end && isBlank(text.charAt(start))) start++;
  while (sides !== "start" && start < end && isBlank(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

export function trimmedText(text: string): string {
  return trimmedBy(text, (letter) => letter <= " ");
}

export function digitValue(letter: char, radix = 36): number {
  if (letter > "\x7f") stopAt("The numeric value of a character outside ASCII");
  const value = radix < 2 ? NaN : parseInt(letter, radix);
  return Number.isNaN(value) ? -1 : value;
}

export function repeatedText(text: string, count: number): string {
  if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
  return text.repeat(count);
}

export function replacedText(text: string, old: unknown, replacement: unknown): string {
  const [from, to] = [ownText(old), ownText(replacement)];
  return text.replaceAll(from, () => to);
}

/** `indexOf` or `lastIndexOf`. `sought` is a String or a character's code. */
export function positionIn(within: unknown, sought: string | number, isLast: boolean, from?: number): number {
  const text = ownText(within);
  const part = typeof sought === "number" ? letterOf(sought) : nonNull(sought);
  const isNoCharacter = typeof sought === "number" && part === "";
  if (isNoCharacter || (isLast && from! < 0)) return -1;
  return isLast ? text.lastIndexOf(part, from) : text.indexOf(part, from);
}

export function charsOf(text: string): char[] {
  return arrayOf("char", text.split(""));
}

export function joinedText(separator: unknown, parts: Iterable<unknown>): string {
  return [...parts].map(textOf).join(ownText(separator));
}

/** Translates Java's regular expression for use on `text`. It stops at what may mean something else here. */
export function patternOf(source: string, text: string, wrap = (inner: string) => inner): RegExp {
  const foreign =
    /\\[^dDwWsSbBtnrf\W]|\(\?[^:=!<]|[*+?}]\+|&&|\[[^\]\\]*(\\.[^\]\\]*)*(\[|\\S)|\[\^?\]|\{(?!\d+,?\d*\})/;
  const plain = source.replace(/\\\W/g, "x");
  if (foreign.test(plain) || /[\ud800-\udfff]/.test(source + text) || (/\\b/i.test(plain) && /[^\0-\x7f]/.test(text)))
    stopAt(`The regular expression ${source}`);
  const spaces = " \\t-\\r";
  const translated = source.replace(/\[(?:\\.|[^\]])*\]|\\.|\$/g, (found) => {
    if (found.startsWith("[")) return found.replace(/\\./g, (escape) => (escape === "\\s" ? spaces : escape));
    return { "\\s": `[${spaces}]`, "\\S": `[^${spaces}]`, $: "(?=(?:\\r?\\n)?$)" }[found] ?? found;
  });
  try {
    return new RegExp(wrap(translated), "g");
  } catch {
    return stopAt(`The malformed regular expression ${source}`);
  }
}

export function matchesPattern(text: string, source: string): boolean {
  return patternOf(source, text, (inner) => `^(?:${inner})$`).test(nonNull(text));
}

export function replacedByPattern(text: string, source: string, replacement: string, most = Infinity): string {
  if (/\)[*+{]/.test(source) && replacement.includes("$")) stopAt(`A reference to a repeated group of ${source}`);
  let count = 0;
  return text.replace(patternOf(source, text), (...groups: unknown[]) => {
    if (count++ >= most) return groups[0] as string;
    return replacement.replace(/\\([^])|\$(\d)(?!\d)|[\\$]/g, (_, escaped?: string, group?: string) => {
      const isGroup = Number(group) < groups.findIndex((each) => typeof each === "number");
      return escaped ?? (isGroup ? String(groups[Number(group)] ?? "") : stopAt(`The replacement ${replacement}`));
    });
  });
}

export function splitText(text: string, source: string, limit = 0): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { 0: found, index } of text.matchAll(patternOf(source, text))) {
    if (parts.length === limit - 1) break;
    if (index + found.length === 0) continue;
    parts.push(text.slice(start, index));
    start = index + found.length;
  }
  parts.push(text.slice(start));
  while (limit === 0 && start > 0 && parts.at(-1) === "") parts.pop();
  return arrayOf(JavaString, parts);
}

export function textInRadix(value: number | bigint, radix: number): string {
  return value.toString(radix < 2 || radix > 36 ? 10 : radix);
}

/** The character that has this code. Empty if there is none. */
export function letterOf(code: number): string {
  return code >>> 0 > 0x10ffff ? "" : String.fromCodePoint(code);
}

export function textOfChars(letters: char[], offset: number, count: number): string {
  if (Math.min(offset, count, letters.length - offset - count) >= 0)
    return letters.slice(offset, offset + count).join("");
  throw new StringIndexOutOfBoundsException(`offset ${offset}, count ${count}, length ${letters.length}`);
}

export function startsWithAt(text: string, start: string, offset: number): boolean {
  return offset >>> 0 <= text.length && text.startsWith(nonNull(start), offset);
}
