// Java's library for generated programs: printf, in an English locale, and System.out as a value.
import { lowBits } from "./arithmetic";
import { decimalOf, roundedTo } from "./decimals";
import {
  IllegalFormatConversionException,
  MissingFormatArgumentException,
  UnknownFormatConversionException,
} from "./exceptions";
import { printTo, stopAt } from "./console";
import { textOf } from "./identity";
import { letterOf } from "./strings";
import { classNameOf, declareType } from "./declared-types";

/** One `%` of a format, such as `%-8.2f`. */
export interface Specifier {
  flags: string;
  width: number;
  precision: number | undefined;
  letter: string;
}

/** A number with its sign, its commas and its leading zeros. `size` is its text without a sign. */
export function signedText({ flags, width }: Specifier, isNegative: boolean, size: string): string {
  const grouped = flags.includes(",") ? size.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ",")) : size;
  const plus = ["+", " "].find((flag) => flags.includes(flag)) ?? "";
  const minus = flags.includes("(") ? "(" : "-";
  const before = isNegative ? minus : plus;
  const after = before === "(" ? ")" : "";
  const isPadded = flags.includes("0") && /^[\da-f]/.test(size);
  return before + grouped.padStart(isPadded ? width - before.length - after.length : 0, "0") + after;
}

/** Java rounds the digits that it would print, half up, and not the exact value. */
export function fractionText(specifier: Specifier, value: number): string {
  const { precision = 6, letter } = specifier;
  if (Number.isNaN(value)) return "NaN";
  const isNegative = value < 0 || Object.is(value, -0);
  if (!Number.isFinite(value)) return signedText(specifier, isNegative, "Infinity");
  const exact = value === 0 ? { digits: "0", point: 1 } : decimalOf(Math.abs(value), 53, -1074, false);
  const { digits, point } = roundedTo(exact, precision + (letter === "e" ? 1 : exact.point));
  const before = letter === "e" ? 1 : Math.max(point, 1);
  const all = ("0".repeat(letter === "e" ? 0 : before - point) + digits).padEnd(before + precision, "0");
  const power = letter === "e" ? `e${point > 0 ? "+" : "-"}${String(Math.abs(point - 1)).padStart(2, "0")}` : "";
  return signedText(
    specifier,
    isNegative,
    all.slice(0, before) + (precision > 0 ? `.${all.slice(before, before + precision)}` : "") + power,
  );
}

export function convertedText(specifier: Specifier, argument: unknown): string {
  const { letter, precision } = specifier;
  const type = argument === null || letter === "s" ? "" : classNameOf(argument).replace("java.lang.", "");
  const { value } = (argument ?? {}) as { value: number };
  const bits = { Byte: 8, Short: 16, Integer: 32, Long: 64 }[type];
  if (letter === "b") return String(type === "Boolean" ? value : argument !== null).slice(0, precision);
  if (letter === "s" || argument === null) return textOf(argument).slice(0, precision);
  if (letter === "c" && (type === "Character" || bits! < 64))
    return bits ? letterOf(value) || stopAt("A format of a code that is no character") : String(value);
  if (letter === "d" && bits) return signedText(specifier, value < 0, String(value).replace("-", ""));
  if ("xo".includes(letter) && bits)
    return signedText(specifier, false, lowBits(bits, BigInt(value)).toString(letter === "x" ? 16 : 8));
  if ("fe".includes(letter) && (type === "Double" || type === "Float")) return fractionText(specifier, value);
  throw new IllegalFormatConversionException(`${letter} != ${classNameOf(argument)}`);
}

/** Writes the text piece by piece, since printf prints what comes before a specifier that fails. */
export function formatTo(write: (text: string) => void, pattern: string, args: unknown[]): void {
  const pieces = [
    ...pattern.matchAll(/%(?:([1-9]\d*)\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?([tT]?[a-zA-Z%])|%([^]?)|[^%]+/g),
  ];
  const supported =
    /^%(\d+\$)?((-?[1-9]\d*)?((\.\d+)?[sSbB]|[cC])|[+ ]?,?\(?,?[+ ]?([-0][+ ,(]?[1-9]\d*|[1-9]\d*)?(d|(\.\d+)?[feE])|([-0]?[1-9]\d*)?[xXo]|n|%)$/;
  for (const [whole, , , , , letter, stray] of pieces) {
    const unknown = stray === "" ? "%" : (stray ?? letter?.match(/^[^sbcdfexgahtSBCEXGAHTon%]/)?.[0]);
    if (unknown) throw new UnknownFormatConversionException(`Conversion = '${unknown}'`);
    if (letter && !supported.test(whole)) stopAt(`The format ${whole}`);
  }
  let next = 0;
  for (const [whole, index, flags = "", width, precision, letter] of pieces) {
    if (letter === undefined || letter === "n" || letter === "%") {
      write(letter === "n" ? "\n" : (letter ?? whole));
      continue;
    }
    const at = index ? Number(index) - 1 : next++;
    if (at >= args.length) throw new MissingFormatArgumentException(`Format specifier '${whole}'`);
    const specifier = {
      flags,
      width: Number(width),
      precision: precision ? Number(precision) : undefined,
      letter: letter.toLowerCase(),
    };
    const text = convertedText(specifier, args[at]);
    const cased = letter === specifier.letter ? text : text.toUpperCase();
    write(flags.includes("-") ? cased.padEnd(specifier.width) : cased.padStart(specifier.width));
  }
}

export function formatted(pattern: string, ...args: unknown[]): string {
  let text = "";
  formatTo((piece) => (text += piece), pattern, args);
  return text;
}

export class PrintStream {
  static {
    declareType(this, "java.io.PrintStream");
  }

  static readonly out = new PrintStream("stdout");
  static readonly err = new PrintStream("stderr");
  readonly #stream: "stdout" | "stderr";

  constructor(stream: "stdout" | "stderr") {
    this.#stream = stream;
  }

  print(text: string): void {
    printTo(this.#stream, text);
  }

  println(text = ""): void {
    this.print(`${text}\n`);
  }

  printf(pattern: string, ...args: unknown[]): this {
    let text = "";
    try {
      formatTo((piece) => (text += piece), pattern, args);
    } finally {
      this.print(text);
    }
    return this;
  }

  flush(): void {}
}
