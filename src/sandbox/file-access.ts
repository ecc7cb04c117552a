// Which files one run of a program may read and write, once its `@select` questions are answered.
import type { FileUse, Program } from "../codegen/program";
import { fileNameFault, selectPattern } from "../nodes/save-and-load";

interface FileAccess {
  readable: string[];
  writable: string[];
  answers: string[];
}

/** The name that an answer stands for: it gets the pattern's ending if it has none. */
export function chosenName({ file }: FileUse, answer: string): string {
  const ending = /^\*(\.\w+)$/.exec(selectPattern(file) ?? "")?.[1] ?? "";
  const name = answer.trim();
  return name === "" || name.includes(".") ? name : name + ending;
}

/**
 * A star stands for any text, and case does not count. No regular expression: many stars would make
 * it backtrack.
 */
export function matchesPattern({ file }: FileUse, name: string): boolean {
  const [first = "", ...middle] = (selectPattern(file) ?? "*").toLowerCase().split("*");
  const last = middle.pop();
  const lower = name.toLowerCase();
  if (last === undefined) return lower === first;
  if (!lower.startsWith(first)) return false;
  let rest = lower.slice(first.length);
  for (const part of middle) {
    if (!rest.includes(part)) return false;
    rest = rest.slice(rest.indexOf(part) + part.length);
  }
  return rest.endsWith(last);
}

export function answerFault(use: FileUse, name: string): string | undefined {
  const mismatch = `“${name}” does not match ${selectPattern(use.file)}.`;
  return fileNameFault(name) ?? (matchesPattern(use, name) ? undefined : mismatch);
}

/** `answers` holds a file name for each node that asks. */
export function fileAccess({ files }: Program, answers: ReadonlyMap<string, string>): FileAccess {
  const nameOf = ({ node, file, question }: FileUse): string =>
    question === undefined ? file : (answers.get(node) ?? "");
  const names = (keep: (use: FileUse) => boolean): string[] => files.filter(keep).map(nameOf);
  return {
    readable: names((use) => !use.writes).filter((name) => !fileNameFault(name)),
    writable: names((use) => use.writes).filter((name) => !fileNameFault(name)),
    answers: names((use) => use.question !== undefined),
  };
}
