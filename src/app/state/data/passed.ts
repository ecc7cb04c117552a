// All that passed at a wire or a node. The trace keeps only the start of a long run, so this makes
// a run of its own.
import { useCallback } from "react";
import { withTap } from "../../../compiler/tapping";
import { fullSecondsFor } from "../../../sandbox/allowances";
import type { Sandbox } from "../../../sandbox/sandbox";
import { wasCutShort } from "../../../sandbox/trace";
import type { TappedRow } from "../../../sandbox/trace";
import { LIMITS } from "../../../types/limits";
import { usePlayback } from "../playback";
import { filesFor } from "../runner";
import { useSettled } from "../use-settled";

export interface Passed {
  rows: TappedRow[];
  /** How many items passed. There are fewer rows if there was no room for all. */
  count: number;
  isCutShort: boolean;
}

export function usePassed({ node, wire }: { node?: string; wire?: number }): Passed | undefined {
  // The live run goes first: there may be just one processor to spare.
  const run = usePlayback((state) => (state.isStale ? undefined : state.run));
  const work = useCallback(
    async (sandbox: Sandbox): Promise<Passed | undefined> => {
      if (!run) return undefined;
      const { program, taps } = withTap(
        run.compiled,
        wire === undefined ? { node: node! } : { wire },
      );
      const access = filesFor(run.compiled);
      const seconds = wasCutShort(run.result) ? LIMITS.liveSeconds : fullSecondsFor(access.files);
      const result = await sandbox.run({
        ...access,
        source: program.traced,
        seconds,
        keptLines: 0,
        taps,
        isUntraced: true,
      });
      const rows = taps.flatMap((mark) => result!.tapped.get(mark) ?? []);
      const count = taps.reduce((sum, mark) => sum + (result!.totals[mark] ?? 0), 0);
      return {
        rows,
        count: Math.max(count, rows.length),
        isCutShort: result!.failure !== undefined,
      };
    },
    [run, node, wire],
  );
  return useSettled(work);
}
