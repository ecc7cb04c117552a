// From an offset in a file to its line.
import type { JavaLine } from "../types/problem";

type Text = { name: string; text: string };

const lineStarts = new WeakMap<Text, number[]>();

export function lineAt(file: Text, offset: number): JavaLine {
  if (!lineStarts.has(file))
    lineStarts.set(file, [
      0,
      ...[...file.text.matchAll(/\r\n?|\n/g)].map(({ 0: end, index }) => index + end.length),
    ]);
  const starts = lineStarts.get(file)!;
  let [low, high] = [0, starts.length];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (starts[middle]! <= offset) low = middle;
    else high = middle;
  }
  return { file: file.name, line: low + 1 };
}

/** The text of the line around an offset, cut short at both ends if it is long. */
export function lineText({ text }: Text, offset: number): string {
  const start = Math.max(text.lastIndexOf("\n", offset) + 1, offset - 60);
  return /^.*/.exec(text.slice(start, offset + 200))![0].trim();
}
