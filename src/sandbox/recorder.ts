// Checks, counts and passes on what the guest reports.
import * as z from "zod/mini";
import { LIMITS } from "../types/limits";
import { eventSchema, noteSchema } from "./trace";
import type { Note, RunRequest, TappedRow, TraceEvent, WorkerMessage } from "./trace";

/**
 * Unless a run `isBatched`, its early events leave at once: a worker that has to be terminated
 * takes what it still holds with it.
 */
const UNBATCHED_EVENTS = 100;
const UNBATCHED_LINES = 2_000;
const BATCH = 250;
const LONGEST_EVENT = 100_000;
const TRACE_BYTES = 16_000_000;
const TAPPED_BYTES = 64_000_000;
const MOST_MARKS = 1_000_000;
/** While the program is running, an event waits about this long at most for its batch. */
const LONGEST_WAIT_MS = 20;

export interface Counts {
  /** How often each mark was reached. */
  totals: number[];
  /** The last item that passed a mark, as text. */
  latest?: string | undefined;
}

const countsSchema = z.object({
  totals: z.array(z.unknown()),
  latest: z.optional(z.string().check(z.maxLength(400))),
});

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Reads what the guest counted during a whole run. Anything malformed counts as nothing. */
export function readCounts(json: string): Counts {
  const { totals = [], latest } = countsSchema.safeParse(parsed(json)).data ?? {};
  const asCount = (total: unknown): number => (Number.isInteger(total) ? Number(total) : 0);
  return { totals: totals.slice(0, MOST_MARKS).map(asCount), latest };
}

export class Recorder {
  printedLines = 0;
  /** Why a Java program ended itself, if it did. */
  ending: Note | undefined;
  private readonly keptLines: number;
  private readonly isBatched: boolean;
  private readonly post: (message: WorkerMessage) => void;
  private waiting: TraceEvent[] = [];
  private errorLines = 0;
  private sent = 0;
  private traced = 0;
  private tracedBytes = 0;
  private printedBytes = 0;
  private tappedBytes = 0;
  private flushedAt = Date.now();
  private isTraceFull = false;

  constructor(
    { keptLines, isBatched = false }: RunRequest,
    post: (message: WorkerMessage) => void,
  ) {
    this.keptLines = keptLines;
    this.isBatched = isBatched;
    this.post = post;
  }

  get isOverOutputLimit(): boolean {
    return this.printedBytes > LIMITS.outputBytes;
  }

  /** Answers whether the trace has room for more. */
  report(json: string): boolean {
    if (this.isTraceFull) return false;
    this.tracedBytes += json.length;
    const event =
      json.length > LONGEST_EVENT ? undefined : eventSchema.safeParse(parsed(json)).data;
    if (event) this.add(event);
    this.countStep();
    return !this.isTraceFull;
  }

  print(json: string, mark: number, from: number): void {
    const text = parsed(json);
    if (typeof text !== "string" || this.isOverOutputLimit) return;
    this.printedBytes += text.length + 1;
    if (this.isOverOutputLimit || ++this.printedLines > this.keptLines) return;
    const isMark = (id: number): boolean => Number.isInteger(id) && id >= 0;
    this.add({ kind: "print", text, ...(isMark(mark) && { mark }), ...(isMark(from) && { from }) });
    this.countStep();
  }

  note(json: string): void {
    const note = noteSchema.safeParse(parsed(json)).data;
    if (!note) return;
    if (note.type === "unsupported" || note.type === "exit") {
      this.ending ??= note;
      return;
    }
    this.printedBytes += note.text.length + 1;
    if (this.isOverOutputLimit) return;
    if (note.type !== "stderr" || ++this.errorLines <= this.keptLines) this.add(note);
  }

  /** Answers whether there is room for more. */
  tap(mark: number, json: string): boolean {
    const rows = parsed(json);
    const isRow = (row: unknown): boolean =>
      typeof row === "object" &&
      row !== null &&
      Object.values(row).every((cell) => Object(cell) !== cell);
    if (this.tappedBytes > TAPPED_BYTES || !Array.isArray(rows) || !rows.every(isRow)) return false;
    this.tappedBytes += json.length;
    this.post({ kind: "tapped", mark, rows: rows as TappedRow[] });
    return true;
  }

  flush(): void {
    if (this.waiting.length > 0) this.post({ kind: "events", events: this.waiting });
    this.waiting = [];
    this.flushedAt = Date.now();
  }

  flushIfDue(now: number): void {
    if (now - this.flushedAt > LONGEST_WAIT_MS) this.flush();
  }

  private add(event: TraceEvent): void {
    this.waiting.push(event);
    const isLine = event.kind === "print" || event.kind === "note";
    const isEarly = ++this.sent <= (isLine ? UNBATCHED_LINES : UNBATCHED_EVENTS);
    if ((isEarly && !this.isBatched) || this.waiting.length >= BATCH) this.flush();
    else this.flushIfDue(Date.now());
  }

  private countStep(): void {
    if (this.isTraceFull) return;
    if (++this.traced < LIMITS.traceSteps && this.tracedBytes < TRACE_BYTES) return;
    this.isTraceFull = true;
    this.flush();
    this.post({ kind: "trace-full" });
  }
}
