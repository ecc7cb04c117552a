// Which files one run of a program may read and write, once its `@select` questions are answered.
import type { FileUse, Program } from "../codegen/print";
import { fileNameFault, selectPattern } from "../nodes/files";

export interface FileAccess {
  readable: string[];
  writable: string[];
  answers: string[];
}

/** The name that an answer stands for: it gets the pattern's ending if it has none. */
export function chosenName({ file }: FileUse, answer: string): string {
  const ending = /^\*(\.\w+)$/.exec(selectPattern(file) ?? "")?.[1] ?? "";
  return answer.trim() === "" || answer.includes(".") ? answer.trim() : answer.trim() + ending;
}

export function matchesPattern({ file }: FileUse, name: string): boolean {
  const [first = "", ...rest] = (selectPattern(file) ?? "*").toLowerCase().split("*");
  const lower = name.toLowerCase();
  let at = lower.startsWith(first) ? first.length : -1;
  for (const part of rest) at = at < 0 || !lower.includes(part, at) ? -1 : lower.indexOf(part, at) + part.length;
  return at >= 0 && lower.endsWith(rest.at(-1) ?? first);
}

export function answerFault(use: FileUse, name: string): string | undefined {
  return (
    fileNameFault(name) ??
    (matchesPattern(use, name) ? undefined : `“${name}” does not match ${selectPattern(use.file)}.`)
  );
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
