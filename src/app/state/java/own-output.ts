// What the program prints under Java's own dispatch, while the playground tries another.
import { useEffect, useState } from "react";
import { compile } from "../../../compiler";
import type { Compiled } from "../../../compiler";
import { withJavaDispatch } from "../../../document/java-sources";
import { toRun } from "../../../replay/replay";
import type { Run } from "../../../replay/steps";
import { Sandbox } from "../../../sandbox/sandbox";
import { LIMITS } from "../../../types/limits";
import { filesFor, spawnWorker } from "../runner";

const sandbox = new Sandbox(spawnWorker);

/** Undefined until the first run has ended. After an edit, the last run stays until the next. */
export function useJavasOwnRun({ playground }: Compiled): Run | undefined {
  const [run, setRun] = useState<Run>();
  useEffect(() => {
    const own = compile(withJavaDispatch(playground));
    const request = {
      source: own.program.text,
      seconds: LIMITS.liveSeconds,
      keptLines: LIMITS.keptLines,
      ...filesFor(own),
    };
    void sandbox.run(request).then((result) => result && setRun(toRun(own, result)));
  }, [playground]);
  return run;
}
