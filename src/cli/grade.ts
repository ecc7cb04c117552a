// Grades students' answers by a teacher's checks. The checks inside an answer are never looked at.
import { dirname, resolve } from "node:path";
import { likelyDelimiter, linesOf, splitRows } from "../codegen/runtime/delimited";
import { LoadError } from "../document/load";
import type { Check } from "../document/teaching";
import { resultsCsv } from "../formats/data/results";
import { looksLikeLink } from "../formats/link";
import { grade } from "../library/grading";
import type { Verdict } from "../library/grading";
import { Sandbox } from "../sandbox/sandbox";
import { firstFree } from "../types/identifiers";
import { messageOf, shortened } from "../types/wording";
import { spawn } from "./run";
import { readSource, readText } from "./source";

interface Answer {
  name: string;
  source: string;
  /** Set when even the list that should name it cannot be read. */
  fault?: string;
}

export interface Graded {
  name: string;
  verdicts: Verdict[];
  /** Why the answer could not be opened. */
  fault?: string;
}

const isPlayground = (cell: string): boolean => looksLikeLink(cell) || /\.(json|pipe)$/i.test(cell);

/** A list has an answer on each line: a link or a path, with the student's name in other cells. Headings hold neither. */
async function answersIn(argument: string, position: number): Promise<Answer[]> {
  if (looksLikeLink(argument)) return [{ name: `link ${position + 1}`, source: argument }];
  if (isPlayground(argument)) return [{ name: argument, source: argument }];
  try {
    const text = await readText(argument);
    if (/^\s*\{/.test(text) && argument !== "-") return [{ name: argument, source: argument }];
    const lines = linesOf(text);
    const rows = splitRows(lines, likelyDelimiter(lines)).map(({ line, cells }) => ({
      line,
      cells: cells.flatMap((cell) => cell.split(/\s+(?=https?:|#doc=)/)),
    }));
    const first = rows.findIndex(({ cells }) => cells.some(isPlayground));
    if (first < 0) throw new LoadError("It lists no link, and no .json or .pipe file.");
    return rows.slice(Math.min(first, 1)).map(({ line, cells }) => {
      const found = cells.find(isPlayground);
      const name =
        cells.filter((cell) => cell !== found && cell !== "").join(" ") ||
        (found && !looksLikeLink(found) ? found : `line ${line}`);
      if (found === undefined) return { name, source: "", fault: "This line has no link or file." };
      return { name, source: looksLikeLink(found) ? found : resolve(dirname(argument), found) };
    });
  } catch (thrown) {
    return [{ name: argument, source: argument, fault: messageOf(thrown) }];
  }
}

export async function gradeAll(checks: readonly Check[], args: readonly string[]): Promise<Graded[]> {
  const sandbox = new Sandbox(spawn);
  const graded: Graded[] = [];
  for (const [position, argument] of args.entries()) {
    for (const { name, source, fault } of await answersIn(argument, position)) {
      try {
        if (fault !== undefined) throw new LoadError(fault);
        graded.push({ name, verdicts: await grade(checks, (await readSource(source)).playground, sandbox) });
      } catch (thrown) {
        graded.push({ name, verdicts: [], fault: messageOf(thrown) });
      }
    }
  }
  sandbox.close();
  return graded;
}

function cellsOf({ name, verdicts, fault }: Graded, checks: readonly Check[]): (string | number)[] {
  const marks = checks.map((_, at) => (verdicts[at] ? (verdicts[at].fault === undefined ? "pass" : "fail") : "-"));
  const note = fault ?? verdicts.find((verdict) => verdict.fault !== undefined)?.fault ?? "";
  return [name, marks.filter((mark) => mark === "pass").length, checks.length, ...marks, note.replace(/\s+/g, " ")];
}

export function gradesCsv(graded: readonly Graded[], checks: readonly Check[]): string {
  const headings = ["answer", "passed", "checks"];
  for (const { title } of checks)
    headings.push(firstFree(title, (each) => [...headings, "note", "$type"].includes(each)));
  return resultsCsv(
    graded.map((each) => ({
      ...Object.fromEntries(cellsOf(each, checks).map((cell, at) => [headings[at] ?? "note", cell])),
      $type: "Grade",
    })),
  );
}

export function gradesTable(graded: readonly Graded[], checks: readonly Check[]): string {
  const rows = [
    ["answer", "score", ...checks.map((_, at) => String(at + 1)), "note"],
    ...graded.map((each) => {
      const [name, passed, total, ...rest] = cellsOf(each, checks);
      return [shortened(String(name), 40), `${passed}/${total}`, ...rest.map((cell) => shortened(String(cell), 120))];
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
