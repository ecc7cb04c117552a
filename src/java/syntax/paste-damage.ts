// Repairs for what a word processor, a slide or a listing does to code.
import type { SourceFix } from "../refusal";

/** Skips comments and well-formed literals, and captures text in curly quotes and long dashes. */
const TYPOGRAPHY =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'|([“”„"][^“”"\n]*[“”"]|[‘’'][^\n][‘’']|[–−])/g;
const LINE_NUMBER = /^[ \t]*\d+(?:[.:|)]|(?=\s)|$) ?/gm;

function straightened(found: string): string {
  if (found.length === 1) return "-";
  const quote = /^[‘’']/.test(found) ? "'" : '"';
  return quote + found.slice(1, -1) + quote;
}

function typographyFix(text: string): SourceFix | undefined {
  const edits = [...text.matchAll(TYPOGRAPHY)].flatMap(({ 1: found, index: start }) =>
    found ? { start, end: start + found.length, text: straightened(found) } : [],
  );
  return edits.length > 0 ? { label: "Straighten the quotes and dashes", edits } : undefined;
}

function lineNumberFix(text: string): SourceFix | undefined {
  const numbered = [...text.matchAll(LINE_NUMBER)];
  const filledLines = text.split("\n").filter((line) => line.trim() !== "").length;
  const numbers = numbered.map(([found]) => parseInt(found));
  const increases = numbers.filter((number, at) => at > 0 && number > numbers[at - 1]!).length;
  const areMostNumbered = numbered.length >= filledLines * 0.6;
  const countsUp = increases >= Math.max(1, (numbered.length - 1) * 0.8);
  if (!areMostNumbered || !countsUp) return undefined;
  const edits = numbered.map(({ 0: found, index: start }) => ({
    start,
    end: start + found.length,
    text: "",
  }));
  return { label: "Remove the line numbers", edits };
}

/** For a file with a syntax error: what is probably the real cause, and its repair. */
export function pasteDamage(text: string): { message: string; fix: SourceFix } | undefined {
  const numbers = lineNumberFix(text);
  if (numbers) return { message: "The lines were pasted with their numbers.", fix: numbers };
  const fix = typographyFix(text);
  return (
    fix && { message: "This has curly quotes or long dashes, and Java needs plain ones.", fix }
  );
}
