// What a run reports. A body shares the sandbox with the code that reports, so every event is
// checked on its way out.
import * as z from "zod/mini";
import { OBJECT } from "../types/expression";
import { shortened } from "../types/wording";

/** A value as it was at one moment, cut down to a bounded size. */
export interface Snapshot {
  /** The run-time type. */
  type: string;
  /** In Java: its class as `getName` gives it. */
  javaClass?: string;
  /** Tells objects apart: they are numbered from 1, as the trace first meets them. */
  id?: number;
  /** How a primitive or a class prints. */
  text?: string;
  /** An object's fields or a list's items. */
  parts?: [string, Snapshot][];
  /** How many parts were left off. */
  more?: number;
}

const shortText = z.string().check(z.maxLength(2_000));
const count = z.int().check(z.gte(0));

const snapshotSchema: z.ZodMiniType<Snapshot> = z.object({
  type: shortText,
  javaClass: z.optional(shortText),
  id: z.optional(count),
  text: z.optional(shortText),
  parts: z.optional(z.array(z.tuple([shortText, z.lazy(() => snapshotSchema)]))),
  more: z.optional(count),
});

export const eventSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("mark"), mark: count, value: z.optional(snapshotSchema) }),
  z.object({ kind: z.literal("call"), mark: count, args: z.array(snapshotSchema) }),
  /** `args` are there if the call changed one. */
  z.object({
    kind: z.literal("return"),
    value: snapshotSchema,
    args: z.optional(z.array(snapshotSchema)),
  }),
  /** An unchecked cast let the wrong value through, and later a read of that value failed. */
  z.object({ kind: z.enum(["suspect", "blame"]), id: count }),
  /** `usedNull` marks an error of the engine's that Java knows as a NullPointerException. */
  z.object({ kind: z.literal("throw"), message: shortText, usedNull: z.optional(z.boolean()) }),
  /** Java's `print`: text that does not end its line. `length` is from before it was cut short. */
  z.object({ kind: z.literal("write"), text: shortText, length: count }),
]);

/**
 * What Java's library says beside its output. `unended` comes before a last line that has no line
 * break.
 */
export const noteSchema = z.object({
  kind: z.literal("note"),
  type: z.enum(["stderr", "may-differ", "unsupported", "exit", "unended"]),
  text: z.string(),
  stack: z.optional(z.string()),
});

export type Note = z.output<typeof noteSchema>;

/** A printed line. */
export interface PrintEvent {
  kind: "print";
  text: string;
  /** The mark of the node that shows it, if one does. */
  mark?: number;
  /** The mark of the body's `console.log` that printed it, if one did. */
  from?: number;
}

export type TraceEvent = z.output<typeof eventSchema> | PrintEvent | Note;

export interface FailedItem {
  /** Where it is, if it came straight from a data file. Its `number` counts from 1. */
  file?: string;
  number?: number;
  line?: number;
  text: string;
}

export interface Progress {
  file: string;
  /** How much of the file has been read, from 0 to 1. */
  share: number;
}

/** An item that a tap saw, as cells by their headings. */
export type TappedRow = Record<string, string | number | boolean | null>;

export interface Failure {
  kind: "error" | "time" | "memory" | "stack" | "output" | "unsupported" | "stopped";
  message: string;
  /** Lines of the program, innermost call first. */
  lines: number[];
  /** The item that the flow was working on. */
  item?: FailedItem | undefined;
  /** Whether the error came from reading or setting a member of null. */
  usedNull?: boolean;
}

export interface RunRequest {
  /** TypeScript: a program's `traced` or its `text`. */
  source: string;
  seconds: number;
  /** How many printed lines to report; the rest are only counted. */
  keptLines: number;
  /** The text of the files that the program may read, by name. */
  files?: ReadonlyMap<string, string>;
  /** The names that it may write to. */
  writable?: readonly string[];
  /** File names for its `@select` questions, in order. */
  answers?: readonly string[];
  isJava?: boolean | undefined;
  /** The marks whose values are wanted, all the way through the run. */
  taps?: readonly number[];
  /** The run reports its output and its taps, but no other events. */
  isUntraced?: boolean;
  /**
   * Even the first events leave in batches, which spares the page a message for each. A run that
   * hangs in a native call loses the batch that it holds, and `Sandbox` then repeats it unbatched.
   */
  isBatched?: boolean;
}

export interface RunSummary {
  failure?: Failure;
  /** How often each mark was reached, past the end of the trace too. */
  totals: number[];
  printedLines: number;
}

export interface RunResult extends RunSummary {
  /** Past `tracedEvents` only printed lines follow. */
  events: TraceEvent[];
  /** Set when the trace reached its limit and the run went on. */
  tracedEvents?: number;
  written: ReadonlyMap<string, string>;
  tapped: ReadonlyMap<number, TappedRow[]>;
}

export type WorkerMessage =
  | { kind: "started" }
  | { kind: "events"; events: TraceEvent[] }
  | { kind: "trace-full" }
  | { kind: "progress"; progress: Progress }
  | { kind: "tapped"; mark: number; rows: TappedRow[] }
  | { kind: "written"; name: string; text: string }
  | { kind: "finished"; summary: RunSummary };

/** What a stack trace calls the program. */
export const PROGRAM_FILE = "program.js";
const PROGRAM_LINE = new RegExp(`${PROGRAM_FILE.replace(".", "\\.")}:(\\d+)`, "g");

/** The lines of the program in a stack trace, innermost call first. */
export function linesInStack(stack: unknown): number[] {
  const frames = typeof stack === "string" ? [...stack.matchAll(PROGRAM_LINE)] : [];
  return frames.slice(0, 50).map(([, line]) => Number(line));
}

/** Whether the run would have gone on, had the clock or the user not ended it. */
export function wasCutShort({ failure }: RunSummary): boolean {
  return failure?.kind === "time" || failure?.kind === "stopped";
}

export function timeFailure(seconds: number, lines: number[] = []): Failure {
  return {
    kind: "time",
    message: `The run was stopped after ${seconds} s, which is its time limit. A loop may never end.`,
    lines,
  };
}

/** A snapshot on one line, as a monitor would print it. */
export function snapshotText({ type, text, parts, more }: Snapshot, length = 200): string {
  if (!parts) return shortened(text ?? type, length);
  const isList = type.endsWith("[]");
  const shown = parts.map(
    ([name, part]) => (isList ? "" : `${name}: `) + snapshotText(part, length),
  );
  const inside = [...shown, ...(more ? ["…"] : [])].join(", ");
  const [open, close] = isList ? ["[", "]"] : [type === OBJECT ? "{" : `${type} {`, "}"];
  return shortened(inside === "" ? open + close : `${open} ${inside} ${close}`, length);
}
