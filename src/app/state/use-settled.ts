// Work in the sandbox that follows edits, once they pause.
import { useEffect, useState } from "react";
import { Sandbox } from "../../sandbox/sandbox";
import { spawnWorker } from "./runner";

const SETTLE_MS = 400;

/**
 * The result of `work`, which is done again whenever its identity changes. The last result stays
 * until the next is there. Work that fails gives undefined.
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
