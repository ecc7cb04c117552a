// The members of `$trace` that report and count each mark that is reached, with its value if any.
import { shortText } from "./snapshots";
import type { Taps } from "./taps";
import type { Tracer } from "./tracer";

/** What the host is told at the end, however long the trace was. */
export interface RunningCounts {
  /** How often each mark was reached. */
  totals: number[];
  /** The value of the latest mark that had one. */
  latest?: unknown;
}

export function valueMarks(
  tracer: Tracer,
  counts: RunningCounts,
  taps: Taps,
  tapped: readonly number[],
): object {
  const { totals } = counts;
  const isTapped: boolean[] = [];
  for (const mark of tapped) isTapped[mark] = true;
  return {
    // Two functions, since one that looked at `arguments` would have QuickJS build it on each call.
    at(mark: number): void {
      totals[mark] = (totals[mark] ?? 0) + 1;
      if (tracer.isOn) tracer.reportJson(`{"kind":"mark","mark":${mark}}`);
    },
    value(mark: number, value: unknown): unknown {
      totals[mark] = (totals[mark] ?? 0) + 1;
      if (value !== undefined) counts.latest = value;
      if (isTapped[mark]) taps.take(mark, value);
      if (tracer.isOn) tracer.report({ kind: "mark", mark, value: tracer.snapshot(value) });
      return value;
    },
    each(mark: number, list: unknown[]): unknown {
      totals[mark] = (totals[mark] ?? 0) + list.length;
      if (isTapped[mark]) for (const item of list) taps.take(mark, item);
      return list;
    },
    describe: (value: unknown): string => shortText(value, tracer.isJava),
  };
}
