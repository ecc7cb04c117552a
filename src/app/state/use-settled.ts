// Work in the sandbox that follows edits, once they pause.
import { useEffect, useState } from "react";
import { Sandbox } from "../../sandbox/sandbox";
import { spawnWorker } from "./runner";

const SETTLE_MS = 400;

/**
 * `work` must keep its identity until it is to be done again. The last result stays up meanwhile,
 * and a failure has none.
 */
export function useSettled<T>(work: (sandbox: Sandbox) => Promise<T>): T | undefined {
  const [result, setResult] = useState<T>();
  useEffect(() => {
    const sandbox = new Sandbox(spawnWorker);
    let isCurrent = true;
    function keep(found?: T): void {
      sandbox.close();
      if (isCurrent) setResult(found);
    }
    const timer = setTimeout(() => void work(sandbox).then(keep, () => keep()), SETTLE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
      sandbox.close();
    };
  }, [work]);
  return result;
}
