// Java's library for generated programs: StringBuilder and its kin.
import { NegativeArraySizeException, StringIndexOutOfBoundsException } from "./exceptions";
import { ownText, textOf } from "./identity";
import { nonNull } from "./jvm";
import { compareTexts } from "./strings";
import { CharSequence, Comparable, declareType, Serializable } from "./declared-types";
import type { char } from "./declared-types";

/** What StringBuilder and StringBuffer share. The caller turns what it appends or inserts into text. */
export abstract class TextBuilder {
  #text = "";
  #capacity: number;

  /** `start` is the first text, or a capacity. */
  constructor(start: CharSequence | number = 16) {
    if (typeof start === "number" && start < 0) throw new NegativeArraySizeException(String(start));
    this.#text = typeof start === "number" ? "" : `${ownText(start)}`;
    this.#capacity = typeof start === "number" ? start : this.#text.length + 16;
  }

  #splice(start: number, end: number, text: string): this {
    this.#text = this.#text.slice(0, start) + text + this.#text.slice(end);
    this.ensureCapacity(this.#text.length);
    return this;
  }

  #checked(index: number, word = "index", isPastEndAllowed = false): number {
    const { length } = this.#text;
    if (index >>> 0 < length + Number(isPastEndAllowed)) return index;
    throw new StringIndexOutOfBoundsException(`${word} ${index}, length ${length}`);
  }

  #checkRange(start: number, end: number): void {
    const { length } = this.#text;
    if (start < 0 || start > end || end > length)
      throw new StringIndexOutOfBoundsException(`start ${start}, end ${end}, length ${length}`);
  }

  append(text: string): this {
    this.#text += text;
    this.ensureCapacity(this.#text.length);
    return this;
  }

  insert(offset: number, text: string): this {
    return this.#splice(this.#checked(offset, "offset", true), offset, text);
  }

  replace(start: number, end: number, text: string): this {
    this.#checkRange(start, Math.min(end, this.#text.length));
    return this.#splice(start, end, nonNull(text));
  }

  delete(start: number, end: number): this {
    return this.replace(start, end, "");
  }

  deleteCharAt(index: number): this {
    return this.#splice(this.#checked(index), index + 1, "");
  }

  charAt(index: number): char {
    return this.#text.charAt(this.#checked(index));
  }

  setCharAt(index: number, letter: char): void {
    this.#splice(this.#checked(index), index + 1, letter);
  }

  substring(start: number, end = this.#text.length): string {
    this.#checkRange(start, end);
    return this.#text.slice(start, end);
  }

  reverse(): this {
    return this.#splice(0, Infinity, [...this.#text].reverse().join(""));
  }

  length(): number {
    return this.#text.length;
  }

  setLength(length: number): void {
    if (length < 0) throw new StringIndexOutOfBoundsException(`String index out of range: ${length}`);
    this.#splice(0, Infinity, this.#text.slice(0, length).padEnd(length, "\0"));
  }

  capacity(): number {
    return this.#capacity;
  }

  ensureCapacity(least: number): void {
    if (least > this.#capacity) this.#capacity = Math.max(least, this.#capacity * 2 + 2);
  }

  compareTo(other: TextBuilder): number {
    return compareTexts(this.#text, other.#text);
  }

  toString(): string {
    return this.#text;
  }
}

export class StringBuilder extends TextBuilder {}
declareType(StringBuilder, "java.lang.StringBuilder", [Serializable, Comparable, CharSequence]);

export class StringBuffer extends TextBuilder {}
declareType(StringBuffer, "java.lang.StringBuffer", [Serializable, Comparable, CharSequence]);

export class StringJoiner {
  static {
    declareType(this, "java.util.StringJoiner");
  }

  readonly #parts: string[] = [];
  readonly #around: string[];

  constructor(separator: CharSequence, prefix: CharSequence = "", suffix: CharSequence = "") {
    this.#around = [prefix, separator, suffix].map(ownText);
  }

  add(part: CharSequence): this {
    this.#parts.push(textOf(part));
    return this;
  }

  toString(): string {
    const [prefix, separator, suffix] = this.#around;
    return prefix + this.#parts.join(separator) + suffix;
  }
}
