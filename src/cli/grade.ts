// The `grade` command: the answers that its arguments stand for, and its table.
import { dirname, resolve } from "node:path";
import type { Playground } from "../document/schema";
import type { Check } from "../document/teaching";
import { looksLikeLink } from "../formats/link";
import { gradeClass, scoreOf, unopened } from "../library/class-grades";
import type { Answer, Graded } from "../library/class-grades";
import { answersInList, looksLikeJsonAnswer, namesPlayground } from "../library/class-list";
import { Sandbox } from "../sandbox/sandbox";
import { messageOf, shortened } from "../types/wording";
import { readSource, readText, sourceName } from "./read-source";
import { warn } from "./terminal";
import { spawn } from "./thread";

async function open(source: string): Promise<Playground> {
  return (await readSource(source)).playground;
}

/** An argument is a link, a file, or a list of them with the students' names. */
async function answersIn(argument: string, position: number): Promise<Answer[]> {
  const itself = {
    origin: looksLikeLink(argument) ? `link ${position + 1}` : argument,
    open: () => open(argument),
  };
  if (namesPlayground(argument)) return [itself];
  try {
    const text = await readText(argument);
    // Standard input cannot be read a second time, so it is always a list.
    if (looksLikeJsonAnswer(text) && argument !== "-") return [itself];
    return answersInList(text, {
      open: (source) => open(looksLikeLink(source) ? source : resolve(dirname(argument), source)),
      onDoubtfulHeadings: ({ line, cells }) =>
        warn(`line ${line} of ${sourceName(argument)} was taken as headings: ${cells.join(", ")}`),
    });
  } catch (thrown) {
    return [unopened(argument, messageOf(thrown))];
  }
}

export async function gradeAll(own: Playground, args: readonly string[]): Promise<Graded[]> {
  const answers: Answer[] = [];
  for (const [position, argument] of args.entries())
    answers.push(...(await answersIn(argument, position)));
  const sandbox = new Sandbox(spawn);
  const graded: Graded[] = [];
  for await (const each of gradeClass(own, answers, sandbox)) graded.push(each);
  sandbox.close();
  return graded;
}

/** A line for each row, with each column as wide as its widest cell. */
function aligned(rows: readonly string[][]): string[] {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]!))
      .join("  ")
      .trimEnd(),
  );
}

export function gradesTable(graded: readonly Graded[], checks: readonly Check[]): string {
  const hasPredictions = graded.some(({ predictions }) => predictions);
  const predicted = ({ predictions }: Graded): string =>
    predictions ? `${predictions.right}/${predictions.asked}` : "-";
  const rows = [
    [
      "answer",
      "score",
      ...checks.map((_, at) => String(at + 1)),
      ...(hasPredictions ? ["predicted"] : []),
      "note",
    ],
    ...graded.map((each) => {
      const { passed, outcomes, note } = scoreOf(each, checks);
      return [
        shortened(each.name, 40),
        `${passed}/${checks.length}`,
        ...outcomes,
        ...(hasPredictions ? [predicted(each)] : []),
        shortened(note, 120),
      ];
    }),
  ];
  const legend = checks.map(({ title }, at) => `${at + 1}: ${title}`);
  return `${[...aligned(rows), "", ...legend].join("\n")}\n`;
}
