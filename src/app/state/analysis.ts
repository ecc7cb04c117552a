// The page cuts a long search for gaps and ties short, and a worker then makes the full search.
import { create } from "zustand";
import type { Compiled } from "../../compiler";
import type { Problem } from "../../types/problem";
import { useEditor } from "./editor";

/** What to show in place of the problems of a search that was cut short. */
const useAnalysis = create<{ of?: Compiled; problems?: readonly Problem[] }>(() => ({}));

const isCutShort = ({ code }: Problem): boolean => code === "too-many-calls";

export function useCompilerProblems(): readonly Problem[] {
  const compiled = useEditor((state) => state.compiled);
  return useAnalysis(({ of, problems }) => (of === compiled ? problems! : compiled.problems));
}

/** From now on, each search that is cut short goes to a worker. A newer compilation ends it. */
export function finishAnalyses(): void {
  let worker: Worker | undefined;
  useEditor.subscribe(({ compiled }, before) => {
    if (compiled === before.compiled) return;
    worker?.terminate();
    worker = undefined;
    // The worker has no front end for Java, so there the warning stands.
    if (!compiled.problems.some(isCutShort) || compiled.definitions.java) return;
    const own = new Worker(new URL("./analysis.worker.ts", import.meta.url), { type: "module" });
    worker = own;
    const finish = (problems: readonly Problem[]): void => {
      own.terminate();
      if (worker === own) useAnalysis.setState({ of: compiled, problems });
    };
    useAnalysis.setState({
      of: compiled,
      problems: compiled.problems.filter((problem) => !isCutShort(problem)),
    });
    own.onmessage = ({ data }: MessageEvent<Problem[]>) => finish(data);
    own.onerror = () => finish(compiled.problems);
    own.postMessage(compiled.playground);
  });
}
