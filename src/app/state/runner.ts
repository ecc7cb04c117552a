// Runs the playground again whenever it compiles to something new.
import type { Compiled } from "../../compiler";
import { toRun } from "../../replay/replay";
import type { Run } from "../../replay/steps";
import { fullSecondsFor } from "../../sandbox/allowances";
import { fileAccess } from "../../sandbox/file-access";
import { Sandbox } from "../../sandbox/sandbox";
import type { Spawn } from "../../sandbox/sandbox";
import { wasCutShort } from "../../sandbox/trace";
import type { RunRequest, WorkerMessage } from "../../sandbox/trace";
import { LIMITS } from "../../types/limits";
import { useEditor } from "./editor";
import { keepWritten, useFiles } from "./files";
import { lastIndex, usePlayback } from "./playback";
import type { PlaybackState } from "./playback";

/** The page starts the first worker before this code has loaded; see scripts/quick-start.ts. */
const page = globalThis as { earlySandbox?: Worker };

export const spawnWorker: Spawn = (onMessage, onError) => {
  const worker =
    page.earlySandbox ??
    new Worker(new URL("./sandbox.worker.ts", import.meta.url), { type: "module" });
  delete page.earlySandbox;
  worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => onMessage(data);
  worker.onerror = (event) => onError(event.message || "its script did not load.");
  return { post: (request) => worker.postMessage(request), terminate: () => worker.terminate() };
};

const sandbox = new Sandbox(spawnWorker);
sandbox.onProgress = (progress) => usePlayback.setState({ progress });

export function stopRun(): void {
  sandbox.stop();
}

/** Whether some wire carries more items than anyone would watch before seeing the result. */
export function hasManyItems({ compiled, result }: Run): boolean {
  return compiled.program.marks.some(
    ({ kind }, at) => kind === "wire" && result.totals[at]! > LIMITS.screenful,
  );
}

/**
 * A program's marks without their lines. While those stay the same, as they do when a body is
 * typed, playback keeps its place.
 */
function marksKey({ program }: Compiled): string {
  return JSON.stringify(program.marks, (key, value: unknown) =>
    key === "line" ? undefined : value,
  );
}

function hasSameShape(one: Run, other: Run): boolean {
  return (
    one.steps.length === other.steps.length && marksKey(one.compiled) === marksKey(other.compiled)
  );
}

/** Where playback stands in a new run, if nobody asked for a step. */
function openingIndex(state: PlaybackState, run: Run): number {
  const last = run.steps.length - 1;
  const keepsPlace = state.run !== undefined && (state.isHeld || hasSameShape(state.run, run));
  if (keepsPlace) return state.index === lastIndex(state) ? last : Math.min(state.index, last);
  if (hasManyItems(run)) return last;
  // Playback would leave the first step at once, and drawing it would delay the first item.
  return Math.min(state.isHeld ? state.index : 1, last);
}

function show(run: Run, startAt: number | undefined): void {
  usePlayback.setState((state) => {
    const last = run.steps.length - 1;
    const index = startAt === undefined ? openingIndex(state, run) : Math.min(startAt, last);
    const isHeld = state.isHeld || startAt !== undefined;
    return {
      run,
      isStale: false,
      index,
      isHeld,
      isPlaying: !isHeld && index < last,
      wantedStep: undefined,
    };
  });
}

/** What a run of this program may read and write. */
export function filesFor({
  program,
}: Compiled): Pick<RunRequest, "files" | "writable" | "answers" | "isJava"> {
  const { files, answers: chosen } = useFiles.getState();
  const { readable, writable, answers } = fileAccess(program, chosen);
  return {
    files: new Map([...files].filter(([name]) => readable.includes(name))),
    writable,
    answers,
    isJava: program.isJava,
  };
}

async function runAndShow(compiled: Compiled, usualSeconds: number): Promise<void> {
  usePlayback.setState({ isStale: true, progress: undefined });
  const access = filesFor(compiled);
  // A run over a data file may well be long, so it shows its progress and can be stopped.
  const seconds = compiled.playground.nodes.some(({ kind }) => kind === "data")
    ? fullSecondsFor(access.files)
    : usualSeconds;
  const result = await sandbox.run({
    source: compiled.program.traced,
    seconds,
    isBatched: seconds === LIMITS.liveSeconds,
    keptLines: LIMITS.keptLines,
    taps: compiled.program.marks.flatMap(({ kind }, at) => (kind === "point" ? at : [])),
    ...access,
  });
  if (!result || useEditor.getState().compiled !== compiled) return;
  if (result.failure?.kind === "time" && seconds < LIMITS.fullRunSeconds)
    result.failure.message += ` If it only needs longer, Run to the end allows ${LIMITS.fullRunSeconds} s.`;
  keepWritten(result.written);
  show(toRun(compiled, result), usePlayback.getState().wantedStep);
}

/**
 * Shows the end of the run, after running again with the longer time limit if the live run was cut
 * short.
 */
export function runToTheEnd(): void {
  const { run: latest, isStale } = usePlayback.getState();
  if (latest && !isStale && !wasCutShort(latest.result)) return show(latest, Infinity);
  usePlayback.setState({ wantedStep: Infinity });
  void runAndShow(useEditor.getState().compiled, LIMITS.fullRunSeconds);
}

export function runOnEveryChange(): void {
  useFiles.subscribe(({ changes }, before) => {
    if (changes !== before.changes)
      void runAndShow(useEditor.getState().compiled, LIMITS.liveSeconds);
  });
  useEditor.subscribe(({ compiled, openings }, before) => {
    if (openings !== before.openings)
      usePlayback.setState({ run: undefined, index: 0, isHeld: false, isPlaying: false });
    if (compiled !== before.compiled) void runAndShow(compiled, LIMITS.liveSeconds);
  });
}
