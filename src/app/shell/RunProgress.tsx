// A run that takes a while: how far it has come, and a way to stop it.
import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { usePlayback } from "../state/playback";
import { stopRun } from "../state/runner";

const PATIENCE_MS = 700;

/** Stands in for `children` once the run has been under way for a moment. */
export function RunProgress({ children }: { children: ReactNode }): ReactNode {
  const isRunning = usePlayback((state) => state.isStale);
  const progress = usePlayback((state) => state.progress);
  const [isLong, setLong] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLong(isRunning), isRunning ? PATIENCE_MS : 0);
    return () => clearTimeout(timer);
  }, [isRunning]);
  if (!isLong || !isRunning) return children;
  const share = progress && progress.share < 0.97 ? progress.share : undefined;
  return (
    <div className="row sentence run-progress">
      <span>
        {share === undefined
          ? "Running…"
          : `Reading ${progress!.file}: ${Math.round(100 * share)}%`}
      </span>
      <progress className="grow" aria-label="Progress of the run" value={share} />
      <button className="button small" onClick={stopRun}>
        Stop
      </button>
    </div>
  );
}
