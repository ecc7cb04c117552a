// How often an item has passed along a wire, or a node's row has fired, by any step of a run.
import type { Program } from "../codegen/program";
import type { Snapshot } from "../sandbox/trace";
import { countLeading } from "./binary-search";
import type { Run, Step } from "./steps";

export interface Tally {
  passes: { step: number; value: Snapshot | undefined }[];
  /** For the whole run, past the end of the trace too. */
  total: number;
}

export const wireKey = (wire: number): string => `wire ${wire}`;
export const rowKey = (node: string | undefined, row: number): string => `row ${row} ${node}`;

export function tallies(
  steps: readonly Step[],
  { marks }: Program,
  totals: readonly number[],
): Map<string, Tally> {
  const all = new Map<string, Tally>();
  const tallyOf = (key: string): Tally => {
    if (!all.has(key)) all.set(key, { passes: [], total: 0 });
    return all.get(key)!;
  };
  for (const step of steps) {
    if (step.kind === "row")
      tallyOf(rowKey(step.node, step.row)).passes.push({ step: step.index, value: step.value });
    if (step.kind === "wire")
      for (const { wire, value } of step.items)
        tallyOf(wireKey(wire)).passes.push({ step: step.index, value });
  }
  for (const [id, mark] of marks.entries()) {
    const total = totals[id] ?? 0;
    if (mark.kind === "wire") tallyOf(wireKey(mark.wire)).total += total;
    if (mark.kind === "row") tallyOf(rowKey(mark.node, mark.row)).total += total;
  }
  return all;
}

/** How many of some entries, sorted by step, have happened by step `index`. */
export function countUpTo(
  entries: readonly { step: number }[] | readonly Step[],
  index: number,
): number {
  return countLeading<{ step: number } | Step>(
    entries,
    (entry) => ("step" in entry ? entry.step : entry.index) <= index,
  );
}

/** How many have passed by step `index`. At the last step, those past the trace's end count too. */
export function tallyAt(run: Run | undefined, key: string, index: number): number {
  const { passes = [], total = 0 } = run?.tallies.get(key) ?? {};
  return index === (run?.steps.length ?? 0) - 1
    ? Math.max(total, passes.length)
    : countUpTo(passes, index);
}

/** The values that have passed by step `index`, in order, at most the last `most` of them. */
export function valuesUpTo(
  run: Run | undefined,
  keys: readonly string[],
  index: number,
  most: number,
): Snapshot[] {
  const recent = keys.flatMap((key) => {
    const passes = run?.tallies.get(key)?.passes ?? [];
    const count = countUpTo(passes, index);
    return passes.slice(Math.max(0, count - most), count);
  });
  return recent
    .sort((a, b) => a.step - b.step)
    .slice(-most)
    .flatMap(({ value }) => value ?? []);
}

export function latestValue(
  run: Run | undefined,
  keys: readonly string[],
  index: number,
): Snapshot | undefined {
  return valuesUpTo(run, keys, index, 1)[0];
}
