// The generated program as it shows while a question is open: only its declarations, without the
// generated comments that tell how a call will go.
import type { Compiled } from ".";

const PLACEHOLDER = "// The calls show once you have predicted.";

/** Lines keep their numbers. The author's own comments stay. */
export function linesWithoutAnswers({ program, playground }: Compiled): string[] {
  const authored = JSON.stringify([playground.title, playground.operations, playground.nodes]);
  const isAuthored = (text: string): boolean =>
    authored.includes(JSON.stringify(text).slice(1, -1));
  const declared = program.declarations.filter(
    ({ role }) => role === "type" || role === "operation",
  );
  const lines = program.text
    .split("\n")
    .slice(0, Math.max(0, ...declared.map(({ lastLine }) => lastLine)));
  const plain = lines.map((line) =>
    line.replace(/\s*\/\/ (.*)$/, (all, text: string) => (isAuthored(text) ? all : "")),
  );
  return [...plain, ...(plain.length > 0 ? [""] : []), PLACEHOLDER];
}
