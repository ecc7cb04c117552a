// Sets what two runs print against each other, line by line.
import type { Run } from "../../../replay/steps";
import { counted, withCommas } from "../../../types/wording";
import { droppedLineCount } from "./printed-lines";

const MOST_ROWS = 500;
const ROWS_BEFORE_A_CHANGE = 5;

interface ComparedLine {
  /** Counts from 0. */
  at: number;
  left: string | undefined;
  right: string | undefined;
}

interface ComparedLines {
  /** The stretch to show. It holds the first change. */
  rows: ComparedLine[];
  /** How many rows there are in all, shown or not. */
  count: number;
  summary: string;
}

function linesOf({ output, failure }: Run): string[] {
  return [...output.map(({ text }) => text), ...(failure ? [failure.message] : [])];
}

export function compareLines(leftRun: Run | undefined, rightRun: Run): ComparedLines {
  const [left, right] = [leftRun ? linesOf(leftRun) : [], linesOf(rightRun)];
  const count = Math.max(left.length, right.length);
  const all = Array.from({ length: count }, (_, at) => ({ at, left: left[at], right: right[at] }));
  const changed = all.filter((line) => line.left !== line.right);
  const firstChange = changed[0]?.at ?? 0;
  const start = firstChange < MOST_ROWS ? 0 : firstChange - ROWS_BEFORE_A_CHANGE;
  const cut = [leftRun, rightRun].find((run) => run && droppedLineCount(run) > 0);
  const difference =
    changed.length === 0 ? "the same" : `${counted(changed.length, "line")} changed`;
  return {
    rows: all.slice(start, start + MOST_ROWS),
    count,
    summary: cut ? `${difference} in the first ${withCommas(cut.output.length)} lines` : difference,
  };
}
