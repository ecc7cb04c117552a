// Runs a program in QuickJS, within limits. This is the only place where a user's code runs.
import { Scope } from "quickjs-emscripten-core";
import type { QuickJSContext, QuickJSHandle, QuickJSWASMModule } from "quickjs-emscripten-core";
import { LIMITS } from "../types/limits";
import { memoryFor } from "./allowances";
import { Folder, withHostReading } from "./folder";
import { installGuest, loadGuest } from "./host";
import { loadQuickJs } from "./quickjs";
import { Recorder } from "./recorder";
import { stripTypes } from "./strip-types";
import { crashFailure, endingFailure, outputFailure, readThrown, thrownFailure } from "./thrown";
import type { MemoryUse } from "./thrown";
import { PROGRAM_FILE, timeFailure } from "./trace";
import type { Failure, RunRequest, RunSummary, WorkerMessage } from "./trace";

const PAGES_PER_MEGABYTE = 16;
/** About 680 calls. With much more, the host's stack overflows before QuickJS notices. */
const STACK_BYTES = 128 * 1024;
/** How long the getters of a thrown value may run, once the program's own time is up. */
const GRACE_MS = 200;

const WARM_UP: RunRequest = {
  source: "class A { a: number = 1; } console.log(new A());",
  seconds: 1,
  keptLines: 0,
};

/** A context in which no program has run. Each run uses one up. */
interface CleanContext {
  scope: Scope;
  context: QuickJSContext;
  install: QuickJSHandle;
}

interface Engine {
  module: QuickJSWASMModule;
  memory: WebAssembly.Memory;
  megabytes: number;
  /** The context that `prepare` made for the next run. */
  spare?: CleanContext | undefined;
}

/** Runs share one engine for as long as it can be trusted and has the right memory limit. */
let engine: Promise<Engine> | undefined;

async function startEngine(megabytes: number): Promise<Engine> {
  // QuickJS's own limit does not hold in this build, so the cap is on the WebAssembly memory.
  const memory = new WebAssembly.Memory({
    initial: 16 * PAGES_PER_MEGABYTE,
    maximum: megabytes * PAGES_PER_MEGABYTE,
  });
  return { module: await loadQuickJs(memory), memory, megabytes };
}

function newContext({ module }: Engine): CleanContext {
  const scope = new Scope();
  const runtime = scope.manage(module.newRuntime());
  runtime.setMaxStackSize(STACK_BYTES);
  const context = scope.manage(runtime.newContext());
  return { scope, context, install: loadGuest(context, scope) };
}

/** For an idle moment: makes the next run's context, so that the run need not wait for it. */
export function prepare(): void {
  engine
    ?.then((started) => (started.spare ??= newContext(started)))
    .catch(() => (engine = undefined));
}

function memoryUseOf({ memory, megabytes }: Engine): MemoryUse {
  return { megabytes, isFull: memory.buffer.byteLength > 0.8 * megabytes * 2 ** 20 };
}

/**
 * Runs a tiny program ahead of the first real one, because WebAssembly is compiled as it is
 * reached. If the engine does not start, the real run tries again and reports it.
 */
export function warmUp(): void {
  execute(WARM_UP, () => undefined).catch(() => (engine = undefined));
}

export async function execute(
  request: RunRequest,
  post: (message: WorkerMessage) => void,
): Promise<void> {
  const megabytes = memoryFor(request.files);
  if (engine && (await engine).megabytes !== megabytes) engine = undefined;
  const started = await (engine ??= startEngine(megabytes));
  post({ kind: "started" });
  const recorder = new Recorder(request, post);
  let summary: RunSummary;
  try {
    summary = run(started, request, recorder, new Folder(request, post));
  } catch (thrown) {
    const failure = crashFailure(thrown, memoryUseOf(started));
    summary = { failure, totals: [], printedLines: recorder.printedLines };
    engine = undefined;
  }
  // An engine that was driven to a limit is not trusted again, and its memory never shrinks.
  if (isAtLimit(summary.failure) || memoryUseOf(started).isFull) engine = undefined;
  recorder.flush();
  post({ kind: "finished", summary });
}

function isAtLimit(failure: Failure | undefined): boolean {
  return failure !== undefined && failure.kind !== "error";
}

function run(started: Engine, request: RunRequest, recorder: Recorder, folder: Folder): RunSummary {
  const source = stripTypes(withHostReading(request.source), request.isJava);
  const { scope, context, install } = started.spare ?? newContext(started);
  const { runtime } = context;
  started.spare = undefined;
  const deadline = Date.now() + request.seconds * 1000;
  let isOutOfTime = false;
  runtime.setInterruptHandler(() => {
    const now = Date.now();
    recorder.flushIfDue(now);
    isOutOfTime ||= now > deadline;
    return isOutOfTime || recorder.isOverOutputLimit;
  });
  folder.mount(context, scope);
  const readCounts = installGuest(context, scope, install, recorder, request);

  const evaluated = scope.manage(context.evalCode(source, PROGRAM_FILE, { type: "module" }));
  const error = evaluated.error ?? scope.manage(runtime.executePendingJobs()).error;

  // Reading the error may run a body's getters, so they get a moment of their own.
  const graceEnd = Math.max(deadline, Date.now() + GRACE_MS);
  runtime.setInterruptHandler(() => {
    const isPastGrace = Date.now() > graceEnd;
    isOutOfTime ||= isPastGrace;
    return isPastGrace;
  });
  const thrown = error && readThrown(context, error);

  let failure: Failure | undefined;
  if (recorder.ending) failure = endingFailure(recorder.ending);
  else if (recorder.isOverOutputLimit) failure = outputFailure(thrown?.lines);
  else if (isOutOfTime) failure = timeFailure(request.seconds, thrown?.lines);
  else if (thrown) failure = thrownFailure(thrown, memoryUseOf(started));
  const { totals, latest } = failure?.kind === "memory" ? { totals: [] } : readCounts();
  // With only a screenful of items, playback shows which one failed, so the message need not.
  const isAmongMany = latest !== undefined && totals.some((total) => total > LIMITS.screenful);
  if (failure?.kind === "error")
    failure.item = folder.data.stoppedAt ?? (isAmongMany ? { text: latest } : undefined);
  if (!isAtLimit(failure)) scope.dispose();
  return { failure, totals, printedLines: recorder.printedLines };
}
