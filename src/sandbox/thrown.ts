// Tells from what a run threw how it failed: by its own error, or at one of the sandbox's limits.
import type { QuickJSContext, QuickJSHandle } from "quickjs-emscripten-core";
import { LIMITS } from "../types/limits";
import { messageOf, shortened } from "../types/wording";
import { saysMemberOfNull, saysOutOfMemory, saysStackOverflow } from "./engine-wording";
import { linesInStack, PROGRAM_FILE } from "./trace";
import type { Failure, Note } from "./trace";

/** The memory that a run may use, and whether it has used nearly all of it. */
export interface MemoryUse {
  megabytes: number;
  isFull: boolean;
}

interface Thrown {
  name: string;
  message: string;
  lines: number[];
  /** Whether it was thrown inside one of JavaScript's own functions. */
  isFromEngine: boolean;
}

export function readThrown(context: QuickJSContext, error: QuickJSHandle): Thrown {
  const dumped: unknown = error.dup().consume((copy) => context.dump(copy));
  const isObject = typeof dumped === "object" && dumped !== null;
  const { name, message, stack } = (isObject ? dumped : {}) as Record<string, unknown>;
  const wholeValue = (): string => (isObject ? JSON.stringify(dumped) : String(dumped));
  return {
    name: typeof name === "string" ? name : "",
    message: typeof message === "string" ? message : wholeValue(),
    lines: linesInStack(stack),
    isFromEngine: typeof stack === "string" && !stack.split("\n", 1)[0]!.includes(PROGRAM_FILE),
  };
}

function memoryFailure({ megabytes }: MemoryUse, lines: number[]): Failure {
  const advice =
    megabytes > LIMITS.memoryMegabytes
      ? "Sort, Join, Collect and Table keep every item: put a Filter, a Select or a Group before them."
      : "Does a list or a string grow without end?";
  const message = `The run used more than ${megabytes} MB, which is its memory limit. ${advice}`;
  return { kind: "memory", message, lines };
}

export function outputFailure(lines: number[] = []): Failure {
  const megabytes = LIMITS.outputBytes / 1e6;
  const message = `The run printed more than ${megabytes} MB, which is its output limit.`;
  return { kind: "output", message, lines };
}

function stackFailure(lines: number[]): Failure {
  const message =
    "The calls nest too deeply: the stack is full. Does a method call itself without end?";
  return { kind: "stack", message, lines };
}

export function thrownFailure(
  { name, message, lines, isFromEngine }: Thrown,
  memory: MemoryUse,
): Failure {
  // With no memory left for an error object, QuickJS throws null or an empty string.
  const isBlank = memory.isFull && (message === "" || message === "null");
  // QuickJS's parsers report a limit as a SyntaxError, which a body can throw too. No body can make
  // an InternalError, because the guest removes that class.
  const isInternal = name === "InternalError" || (name === "SyntaxError" && isFromEngine);
  if (isBlank || (isInternal && saysOutOfMemory(message))) return memoryFailure(memory, lines);
  if (isInternal && saysStackOverflow(message)) return stackFailure(lines);
  const text = name === "" || name === "Error" ? message : `${name}: ${message}`;
  const usedNull = name === "TypeError" && saysMemberOfNull(message);
  return { kind: "error", message: shortened(text, 2_000), lines, usedNull };
}

/** How a Java program failed that ended itself. To exit with the status 0 is no failure. */
export function endingFailure({ type, text, stack }: Note): Failure | undefined {
  if (type === "unsupported")
    return { kind: "unsupported", message: text, lines: linesInStack(stack) };
  return text === "0"
    ? undefined
    : { kind: "error", message: `The program exits with the status ${text}.`, lines: [] };
}

/** The failure for an error that was thrown in the host, and not inside QuickJS. */
export function crashFailure(thrown: unknown, memory: MemoryUse): Failure {
  if (memory.isFull) return memoryFailure(memory, []);
  if (thrown instanceof RangeError) return stackFailure([]);
  // Sucrase fails on a few rare forms of valid TypeScript, and says where.
  const { line } = (thrown as { loc?: { line: number } } | undefined)?.loc ?? {};
  return {
    kind: "error",
    message: `The sandbox could not run the program: ${messageOf(thrown)}`,
    lines: line ? [line] : [],
  };
}
