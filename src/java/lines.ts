// From an offset in a file to its line.
import type { JavaLine } from "../types/problem";
import type { SourceText } from "./model/java-types";

const lineStarts = new WeakMap<SourceText, number[]>();

function lineStartsOf(file: SourceText): number[] {
  if (!lineStarts.has(file)) {
    const breaks = [...file.text.matchAll(/\r\n?|\n/g)];
    lineStarts.set(file, [0, ...breaks.map((found) => found.index + found[0].length)]);
  }
  return lineStarts.get(file)!;
}

export function lineAt(file: SourceText, offset: number): JavaLine {
  const starts = lineStartsOf(file);
  let [low, high] = [0, starts.length];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (starts[middle]! <= offset) low = middle;
    else high = middle;
  }
  return { file: file.name, line: low + 1 };
}

/** The text of the line around an offset, cut short at both ends if it is long. */
export function lineText({ text }: SourceText, offset: number): string {
  const start = Math.max(text.lastIndexOf("\n", offset) + 1, offset - 60);
  return /^.*/.exec(text.slice(start, offset + 200))![0].trim();
}
