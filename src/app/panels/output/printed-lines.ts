// Which of a run's printed lines the Output tab draws, and how many it leaves out.
import type { OutputLine, Run } from "../../../replay/steps";

/** A line is cut to this many characters. */
export const LONGEST_LINE = 2_000;
/** How many lines are drawn on each side of the latest. */
const WINDOW = 300;

/** How many lines the sandbox counted but did not keep. It does not count those of `System.err`. */
export function droppedLineCount({ result, output }: Run): number {
  return Math.max(0, result.printedLines - output.filter(({ isError }) => !isError).length);
}

interface LineWindow {
  lines: OutputLine[];
  /** How many lines are left out before and after those. */
  before: number;
  after: number;
}

/** Returns the lines around the latest, when playback has printed `printed` of them. */
export function linesAround(run: Run, printed: number, hidesLater: boolean): LineWindow {
  const before = Math.max(0, printed - WINDOW);
  const lines = run.output.slice(before, printed + (hidesLater ? 0 : WINDOW));
  const total = run.output.length + droppedLineCount(run);
  return { lines, before, after: total - before - lines.length };
}
