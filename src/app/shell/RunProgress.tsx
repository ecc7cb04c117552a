// A run that takes a while: how far it has come, and a way to stop it.
import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { usePlayback } from "../state/playback";
import { stopRun } from "../state/runner";

const SHOW_AFTER_MS = 700;
/** Once this share of a file is read, the time goes on the rest of the run. */
const ALL_READ = 0.97;

/** Stands in for `children` once the run has been under way for a moment. */
export function RunProgress({ children }: { children: ReactNode }): ReactNode {
  const isRunning = usePlayback((state) => state.isStale);
  const progress = usePlayback((state) => state.progress);
  const [isLong, setLong] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLong(isRunning), isRunning ? SHOW_AFTER_MS : 0);
    return () => clearTimeout(timer);
  }, [isRunning]);
  if (!isLong || !isRunning) return children;
  const reading = progress && progress.share < ALL_READ ? progress : undefined;
  return (
    <div className="row sentence run-progress">
      <span>
        {reading ? `Reading ${reading.file}: ${Math.round(100 * reading.share)}%` : "Running…"}
      </span>
      <progress className="grow" aria-label="Progress of the run" value={reading?.share} />
      <button className="button small" onClick={stopRun}>
        Stop
      </button>
    </div>
  );
}
