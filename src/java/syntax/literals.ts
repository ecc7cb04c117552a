// The values of Java's literals.
import { refuse, refuseUnsupported } from "../refusal";
import type { Literal } from "./syntax-tree";

const ESCAPES: Record<string, string> = {
  b: "\b",
  t: "\t",
  n: "\n",
  f: "\f",
  r: "\r",
  s: " ",
  "\n": "",
};

/** The text with each escape replaced by its character. `at` is where the text starts. */
export function unescaped(text: string, at: number): string {
  return text.replace(
    /\\(u+[\da-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|[^])/g,
    (found, escape: string, offset: number) => {
      if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8));
      if (escape.length > 1) {
        const letter = String.fromCharCode(parseInt(escape.slice(-4), 16));
        // javac replaces these first, so they would end the literal or start another escape.
        return "\n\r\\\"'".includes(letter)
          ? refuseUnsupported(`The escape ${found} for punctuation`, at + offset)
          : letter;
      }
      if ("\"'\\".includes(escape)) return escape;
      const advice = "For a backslash itself, write two.";
      return (
        ESCAPES[escape] ??
        refuse("syntax", `${found} is not an escape that Java knows. ${advice}`, at + offset)
      );
    },
  );
}

/** `inside` is what stands between the triple quotes. */
export function textBlockValue(inside: string, at: number): string {
  const [first, ...lines] = inside.split(/\r\n|\r|\n/);
  if (first!.trim() !== "" || lines.length === 0)
    refuse("syntax", 'The text of a text block starts on the line after its """.', at);
  const indents = lines.filter((line, index) => line.trim() !== "" || index === lines.length - 1);
  const indent = indents.reduce(
    (least, line) => Math.min(least, line.length - line.trimStart().length),
    Infinity,
  );
  return unescaped(lines.map((line) => line.slice(indent).trimEnd()).join("\n"), at);
}

function wholeNumber(text: string, at: number): Literal {
  const isLong = /l$/i.test(text);
  const digits = text.replace(/_|l$/gi, "").replace(/^0(?=\d)/, "0o");
  if (!/^(\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i.test(digits)) {
    const advice = digits.startsWith("0o")
      ? " A leading 0 makes it octal, with digits up to 7."
      : "";
    refuse("syntax", `${text} is not a number.${advice}`, at);
  }
  const bits = isLong ? 64 : 32;
  const isDecimal = /^\d+$/.test(digits);
  const size = digits.length > 100 ? 2n ** 64n : BigInt(digits);
  const most = isDecimal ? 2n ** BigInt(bits - 1) : 2n ** BigInt(bits) - 1n;
  if (size > most) refuse("syntax", tooLarge(text), at);
  const value = BigInt.asIntN(bits, size);
  return {
    type: isLong ? "long" : "int",
    value: isLong ? value : Number(value),
    needsMinus: isDecimal && size === most,
  };
}

export function tooLarge(text: string): string {
  return /l$/i.test(text)
    ? `${text} is too large for a long.`
    : `${text} is too large for an int. A long ends in L.`;
}

export function numberLiteral(text: string, at: number): Literal {
  const isHex = /^0x/i.test(text);
  const misplaced = isHex ? /x_|_l?$/i : /_[^\d_]|[^\d_]_|_$/;
  if (misplaced.test(text))
    refuse("syntax", `An underscore may only stand between the digits of ${text}.`, at);
  if (isHex && /p/i.test(text)) refuseUnsupported("A hexadecimal floating-point literal", at);
  if (isHex || !/[.edf]/i.test(text)) return wholeNumber(text, at);
  const type = /f$/i.test(text) ? "float" : "double";
  const exact = Number(text.replace(/_|[df]$/gi, ""));
  const value = type === "float" ? Math.fround(exact) : exact;
  if (Number.isNaN(value)) refuse("syntax", `${text} is not a number.`, at);
  if (value === Infinity) refuse("syntax", `${text} is too large for a ${type}.`, at);
  if (value === 0 && /^[^e]*[1-9]/i.test(text))
    refuse("syntax", `${text} is too small for a ${type}.`, at);
  return { type, value };
}
