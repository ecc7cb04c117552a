// Grades students' answers by a teacher's checks. The checks inside an answer are never looked at.
import type { Check } from "../document/teaching";
import { csvText } from "../formats/data/results";
import { grade } from "../library/grading";
import type { CheckResult } from "../library/grading";
import { Sandbox } from "../sandbox/sandbox";
import { firstFree } from "../types/identifiers";
import { messageOf, shortened } from "../types/wording";
import { answersIn } from "./answers";
import type { Answer } from "./answers";
import { spawn } from "./run";
import { readSource } from "./source";

export interface Graded {
  name: string;
  verdicts: CheckResult[];
  /** Why the answer could not be opened. */
  fault?: string;
}

async function gradeOne(checks: readonly Check[], answer: Answer, sandbox: Sandbox): Promise<Graded> {
  const { name } = answer;
  if ("fault" in answer) return { name, verdicts: [], fault: answer.fault };
  try {
    const { playground } = await readSource(answer.source);
    return { name, verdicts: await grade(checks, playground, sandbox) };
  } catch (thrown) {
    return { name, verdicts: [], fault: messageOf(thrown) };
  }
}

export async function gradeAll(checks: readonly Check[], args: readonly string[]): Promise<Graded[]> {
  const sandbox = new Sandbox(spawn);
  const graded: Graded[] = [];
  for (const [position, argument] of args.entries()) {
    for (const answer of await answersIn(argument, position)) graded.push(await gradeOne(checks, answer, sandbox));
  }
  sandbox.close();
  return graded;
}

/** Why the answer does not pass, if it does not. */
export function firstFault({ fault, verdicts }: Graded): string | undefined {
  return fault ?? verdicts.find((verdict) => verdict.fault !== undefined)?.fault;
}

function markFor(verdict: CheckResult | undefined): string {
  if (!verdict) return "-";
  return verdict.fault === undefined ? "pass" : "fail";
}

function scoreOf(graded: Graded, checks: readonly Check[]): { passed: number; marks: string[]; note: string } {
  const marks = checks.map((_, at) => markFor(graded.verdicts[at]));
  const note = firstFault(graded)?.replace(/\s+/g, " ") ?? "";
  return { passed: marks.filter((mark) => mark === "pass").length, marks, note };
}

export function gradesCsv(graded: readonly Graded[], checks: readonly Check[]): string {
  const headings = ["answer", "passed", "checks"];
  for (const { title } of checks) headings.push(firstFree(title, (each) => each === "note" || headings.includes(each)));
  const rows = graded.map((each) => {
    const { passed, marks, note } = scoreOf(each, checks);
    return [each.name, passed, checks.length, ...marks, note];
  });
  return csvText([[...headings, "note"], ...rows]);
}

export function gradesTable(graded: readonly Graded[], checks: readonly Check[]): string {
  const rows = [
    ["answer", "score", ...checks.map((_, at) => String(at + 1)), "note"],
    ...graded.map((each) => {
      const { passed, marks, note } = scoreOf(each, checks);
      return [shortened(each.name, 40), `${passed}/${checks.length}`, ...marks, shortened(note, 120)];
    }),
  ];
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  const lines = rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]!))
      .join("  ")
      .trimEnd(),
  );
  return `${[...lines, "", ...checks.map(({ title }, at) => `${at + 1}: ${title}`)].join("\n")}\n`;
}
