// How often an item has passed along a wire, or a node's row has fired, by any step of a run.
import type { Program } from "../codegen/program";
import type { Snapshot } from "../sandbox/trace";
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
  const of = (key: string): Tally =>
    all.get(key) ?? all.set(key, { passes: [], total: 0 }).get(key)!;
  for (const step of steps) {
    if (step.kind === "row")
      of(rowKey(step.node, step.row)).passes.push({ step: step.index, value: step.value });
    if (step.kind === "wire")
      for (const { wire, value } of step.items)
        of(wireKey(wire)).passes.push({ step: step.index, value });
  }
  for (const [id, mark] of marks.entries()) {
    if (mark.kind === "wire" || mark.kind === "row")
      of(mark.kind === "wire" ? wireKey(mark.wire) : rowKey(mark.node, mark.row)).total +=
        totals[id] ?? 0;
  }
  return all;
}

/** How many of some entries, sorted by step, have happened by step `index`. */
export function countUpTo(
  entries: readonly { step: number }[] | readonly Step[],
  index: number,
): number {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const entry = entries[middle]!;
    if (("step" in entry ? entry.step : entry.index) <= index) low = middle + 1;
    else high = middle;
  }
  return low;
}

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
