// What the checker found, as the playground's problems.
import { lines } from "../codegen/code";
import type { Code } from "../codegen/code";
import { comment } from "../codegen/quote";
import { error, isError, warning } from "../types/problem";
import type { Problem } from "../types/problem";
import { shortened } from "../types/wording";
import type { JavaInput } from "./api";
import type { Finding } from "./check/checked-program";
import { lineAt } from "./lines";

const MOST_PROBLEMS = 100;

function problemOf({ file, refusal, isWarning }: Finding): Problem {
  const { code, message, at } = refusal;
  const fixes = refusal.fixes.map((fix) => ({
    kind: "edit-java" as const,
    file: file.name,
    ...fix,
  }));
  const make = isWarning ? warning : error;
  return {
    ...make(code, message, lineAt(file, at), fixes.length > 0 ? fixes : undefined),
    offset: at,
  };
}

/**
 * The findings as problems, each once. Errors come first, and then they go by file and by place.
 */
export function problemsOf(findings: readonly Finding[]): Problem[] {
  const distinct = new Map(
    findings.map((each) => [`${each.file.name} ${each.refusal.at} ${each.refusal.message}`, each]),
  );
  const all = [...distinct.values()].filter(({ refusal }) => refusal.code !== "follow-on");
  const files = [...new Set(all.map(({ file }) => file.name))];
  all.sort(
    (a, b) =>
      Number(a.isWarning) - Number(b.isWarning) ||
      files.indexOf(a.file.name) - files.indexOf(b.file.name) ||
      a.refusal.at - b.refusal.at,
  );
  return all.slice(0, MOST_PROBLEMS).map(problemOf);
}

const MOST_REFUSALS = 10;

/** What stands in the program for Java with errors: each refused line, and the reason. */
export function refusalComments(files: JavaInput["files"], problems: readonly Problem[]): Code[] {
  const refusals = problems
    .filter(isError)
    .slice(0, MOST_REFUSALS)
    .map(({ file, line = 1, message }) => {
      const text = files.find(({ name }) => name === file)?.text.split(/\r\n?|\n/)[line - 1];
      const refused =
        text === undefined ? [] : [`Refused, at ${file}:${line}: ${shortened(text.trim(), 200)}`];
      return lines(...[...refused, message].map(comment));
    });
  return [comment("The Java has an error, so it is left out."), ...refusals];
}
