// Owns the worker in which programs run: one run at a time, the newest first, and none past its
// time limit.
import { timeFailure } from "./trace";
import type {
  Progress,
  RunRequest,
  RunResult,
  RunSummary,
  TappedRow,
  TraceEvent,
  WorkerMessage,
} from "./trace";

interface SandboxWorker {
  post(request: RunRequest): void;
  terminate(): void;
}

/** Starts a worker that hands each request to `execute`. */
export type Spawn = (
  onMessage: (message: WorkerMessage) => void,
  onError: (message: string) => void,
) => SandboxWorker;

/**
 * A native call such as `sort()` never yields to QuickJS's own deadline, so the worker is ended
 * this much later.
 */
const WATCHDOG_MS = 1_000;
/**
 * How long an outdated run may take to finish by itself. Starting another worker costs about as
 * much.
 */
const OUTDATED_RUN_MS = 80;

/** A request, with what its run has reported so far. */
interface Job {
  request: RunRequest;
  settle(result: RunResult | undefined): void;
  /** Takes the events as they come, in place of the result's list. */
  onEvent: ((event: TraceEvent) => void) | undefined;
  events: TraceEvent[];
  tracedEvents?: number;
  written: Map<string, string>;
  tapped: Map<number, TappedRow[]>;
  hasStarted: boolean;
}

function newJob(request: RunRequest, settle: Job["settle"], onEvent?: Job["onEvent"]): Job {
  const reported = { events: [], written: new Map(), tapped: new Map() };
  return { request, settle, onEvent, hasStarted: false, ...reported };
}

export class Sandbox {
  onProgress: ((progress: Progress) => void) | undefined;
  private readonly spawn: Spawn;
  private worker: SandboxWorker | undefined;
  private current: Job | undefined;
  private next: Job | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(spawn: Spawn) {
    this.spawn = spawn;
  }

  /** Resolves to undefined if a newer run is asked for before this one ends. */
  run(request: RunRequest, onEvent?: (event: TraceEvent) => void): Promise<RunResult | undefined> {
    return new Promise((settle) => {
      const wasWaiting = this.next !== undefined;
      this.next?.settle(undefined);
      this.next = newJob(request, settle, onEvent);
      if (!this.current) this.startNext();
      else if (this.current.hasStarted && !wasWaiting) this.startWatchdog();
    });
  }

  /** Ends the run that is under way, with what it has done so far. */
  stop(): void {
    if (this.current) this.abort({ kind: "stopped", message: "You stopped the run.", lines: [] });
  }

  close(): void {
    clearTimeout(this.timer);
    this.worker?.terminate();
    this.worker = undefined;
  }

  private startNext(): void {
    [this.current, this.next] = [this.next, undefined];
    if (!this.current) return;
    this.worker ??= this.startWorker();
    this.worker.post(this.current.request);
  }

  /** What a worker says after it has been replaced is ignored. */
  private startWorker(): SandboxWorker {
    const worker = this.spawn(
      (message) => {
        if (this.worker === worker) this.receive(message);
      },
      (message) => {
        if (this.worker === worker)
          this.abort({ kind: "error", message: `The sandbox stopped: ${message}`, lines: [] });
      },
    );
    return worker;
  }

  private startWatchdog(): void {
    const { seconds } = this.current!.request;
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => this.endHungRun(),
      this.next ? OUTDATED_RUN_MS : seconds * 1000 + WATCHDOG_MS,
    );
  }

  private endHungRun(): void {
    const { request, settle } = this.current!;
    if (!request.isBatched || this.next) return this.abort(timeFailure(request.seconds));
    // The events that would show where it hangs are lost with the worker.
    this.close();
    this.next = newJob({ ...request, isBatched: false }, settle);
    this.startNext();
  }

  private receive(message: WorkerMessage): void {
    const job = this.current;
    if (!job) return;
    switch (message.kind) {
      case "started":
        job.hasStarted = true;
        return this.startWatchdog();
      case "events":
        for (const event of message.events) {
          if (job.onEvent) job.onEvent(event);
          else job.events.push(event);
        }
        return;
      case "written":
        job.written.set(message.name, message.text);
        return;
      case "progress":
        return this.onProgress?.(message.progress);
      case "tapped":
        if (!job.tapped.has(message.mark)) job.tapped.set(message.mark, []);
        for (const row of message.rows) job.tapped.get(message.mark)!.push(row);
        return;
      case "trace-full":
        job.tracedEvents = job.events.length;
        return;
      case "finished":
        return this.finish(message.summary);
    }
  }

  private abort(failure: RunSummary["failure"]): void {
    this.close();
    const printedLines = this.current?.events.filter((event) => event.kind === "print").length ?? 0;
    this.finish({ failure, totals: [], printedLines });
  }

  private finish(summary: RunSummary): void {
    clearTimeout(this.timer);
    if (this.current) {
      const { settle, events, written, tapped, tracedEvents } = this.current;
      const isOutdated = this.next !== undefined;
      settle(isOutdated ? undefined : { ...summary, events, written, tapped, tracedEvents });
    }
    this.startNext();
  }
}
