// Moves among the steps of a run.
import type { Frame, Run, Step } from "./steps";
import { countUpTo } from "./tallies";

export type Stage = "candidates" | "applicable" | "choice";

/** How far the choice in `frame` has come at a step in that frame or deeper. */
export function stageOf(step: Step, frame: Frame): Stage {
  if (step.frame !== frame) return "choice";
  if (step.kind === "candidates") return "candidates";
  return step.kind === "applicable" || step.kind === "hop" ? "applicable" : "choice";
}

/** The latest step that was inside a call. Between calls, the last choice stays up. */
export function latestCallStep(run: Run | undefined, index: number): Step | undefined {
  for (let at = index; run && at >= 0; at--) if (run.steps[at]?.frame) return run.steps[at];
  return undefined;
}

/** The last thing that happened at a node by step `index`. */
export function latestStepAt(run: Run | undefined, node: string, index: number): Step | undefined {
  const steps = run?.stepsAt.get(node) ?? [];
  return steps[countUpTo(steps, index) - 1];
}

function depthOf({ frame }: Step): number {
  return frame ? frame.depth + 1 : 0;
}

function nextWithin({ steps }: Run, index: number, deepest: number): number {
  for (let at = index + 1; at < steps.length; at++) if (depthOf(steps[at]!) <= deepest) return at;
  return steps.length - 1;
}

/** The next step that is not inside a call made from here. */
export function stepOver(run: Run, index: number): number {
  return nextWithin(run, index, depthOf(run.steps[index]!));
}

/** The first step after the current call. Outside any call, it is the same as stepping over. */
export function stepOut(run: Run, index: number): number {
  const { steps } = run;
  const { frame } = steps[index]!;
  if (!frame) return stepOver(run, index);
  return Math.min(frame.lastStep + 1, steps.length - 1);
}

/**
 * The step that accounts for a printed line. Inside a call that is the print itself. Otherwise it
 * is the choice of the nearest call upstream, whose result was printed.
 */
export function causeOfPrint(run: Run, index: number): number {
  const print = run.steps[index];
  if (print?.kind !== "print" || print.frame) return index;
  let node = print.node;
  let before = index;
  while (node !== undefined) {
    const steps = run.stepsAt.get(node) ?? [];
    const earlier = steps.slice(0, countUpTo(steps, before - 1));
    const cause = earlier.findLast(({ kind, frame }) => kind === "wire" || frame !== undefined);
    if (cause?.frame && node !== print.node) return cause.frame.outermost.choiceStep ?? cause.index;
    if (cause?.kind !== "wire") break;
    const { wire } = cause.items[0]!;
    node = run.compiled.graph.wires.find((each) => each.index === wire)?.from.node.id;
    before = cause.index;
  }
  return index;
}
