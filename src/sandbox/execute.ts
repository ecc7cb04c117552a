// Runs a program in QuickJS, within limits. This is the only place where a user's code runs.
import variant from "@jitl/quickjs-wasmfile-release-sync";
import { newQuickJSWASMModuleFromVariant, newVariant, Scope } from "quickjs-emscripten-core";
import type { QuickJSContext, QuickJSHandle, QuickJSWASMModule } from "quickjs-emscripten-core";
import { transform } from "sucrase";
import showSource from "../codegen/runtime/show.ts?raw";
import typesSource from "../codegen/runtime/types.ts?raw";
import { LIMITS } from "../types/limits";
import { messageOf, shortened } from "../types/wording";
import { memoryFor } from "./allowances";
import { Folder, withQuickReading } from "./folder";
import javaSource from "./guest-java.ts?raw";
import localeSource from "./guest-locale.ts?raw";
import tapsSource from "./guest-taps.ts?raw";
import guestSource from "./guest.ts?raw";
import { answerLocaleQuestion, LOCALE_METHODS } from "./locale";
import { Recorder } from "./recorder";
import { linesInStack, timeFailure } from "./trace";
import type { Failure, Note, RunRequest, RunSummary, WorkerMessage } from "./trace";

const PROGRAM = "program.js";
const PAGES_PER_MEGABYTE = 16;
/** About 680 calls. With much more, runaway recursion overflows the host's stack before QuickJS notices. */
const STACK_BYTES = 128 * 1024;
const GRACE_MS = 200;

/** Sucrase keeps every line where it is, so an error's line is a line of the program in the code pane. */
function stripTypes(source: string): string {
  const { code } = transform(source, { transforms: ["typescript"], disableESTransforms: true });
  // QuickJS takes a field with one of these names for the start of a method.
  return code.replace(/^([ \t]*)(async|get|set|static)(?=\s*;[ \t]*$)/gm, '$1"$2"');
}

const GUEST = stripTypes(
  [typesSource, showSource, localeSource, javaSource, tapsSource, guestSource]
    .join("\n")
    .replace(/^import .*$/gm, ""),
);

interface Engine {
  module: QuickJSWASMModule;
  memory: WebAssembly.Memory;
  megabytes: number;
}

let engine: Promise<Engine> | undefined;

async function startEngine(megabytes: number): Promise<Engine> {
  // QuickJS's own memory limit does not hold in this build, so the cap is on the WebAssembly memory.
  const memory = new WebAssembly.Memory({
    initial: 16 * PAGES_PER_MEGABYTE,
    maximum: megabytes * PAGES_PER_MEGABYTE,
  });
  return {
    module: await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory: memory })),
    memory,
    megabytes,
  };
}

/** Starts the engine ahead of the first run, which tries again if this fails. */
export function prepareEngine(): void {
  (engine ??= startEngine(memoryFor(undefined))).catch(() => (engine = undefined));
}

export async function execute(
  request: RunRequest,
  post: (message: WorkerMessage) => void,
): Promise<void> {
  const megabytes = memoryFor(request.files);
  if (engine && (await engine).megabytes !== megabytes) engine = undefined;
  const { module, memory } = await (engine ??= startEngine(megabytes));
  post({ kind: "started" });
  const recorder = new Recorder(request.keptLines, post);
  const isMemoryFull = (): boolean => memory.buffer.byteLength > 0.8 * megabytes * 2 ** 20;
  let summary: RunSummary;
  try {
    summary = run(module, request, recorder, new Folder(request, post), isMemoryFull);
  } catch (thrown) {
    summary = {
      failure: crash(thrown, isMemoryFull()),
      totals: [],
      printedLines: recorder.printedLines,
    };
    engine = undefined;
  }
  if (summary.failure?.kind === "memory") summary.failure.message = memoryMessage(megabytes);
  // An engine that was driven to a limit is not trusted again, and its memory never shrinks.
  if ((summary.failure && summary.failure.kind !== "error") || isMemoryFull()) engine = undefined;
  recorder.flush();
  post({ kind: "finished", summary });
}

function run(
  module: QuickJSWASMModule,
  request: RunRequest,
  recorder: Recorder,
  folder: Folder,
  isMemoryFull: () => boolean,
): RunSummary {
  const source = stripTypes(withQuickReading(request.source));
  const scope = new Scope();
  const runtime = scope.manage(module.newRuntime());
  const context = scope.manage(runtime.newContext());
  const deadline = Date.now() + request.seconds * 1000;
  let isLate = false;
  runtime.setMaxStackSize(STACK_BYTES);
  runtime.setInterruptHandler(() => (isLate ||= Date.now() > deadline) || recorder.isFlooded);
  folder.mount(context, scope, stripTypes);
  const readEnding = installGuest(context, recorder, scope, request);

  const evaluated = scope.manage(context.evalCode(source, PROGRAM, { type: "module" }));
  const error = evaluated.error ?? scope.manage(runtime.executePendingJobs()).error;

  // Reading the error may run a body's getters, so they get a moment of their own.
  const graceEnd = Math.max(deadline, Date.now() + GRACE_MS);
  runtime.setInterruptHandler(() => Date.now() > graceEnd && (isLate = true));
  const thrown = error && describeThrown(context, error);

  let failure: Failure | undefined;
  if (recorder.ending) failure = failureOf(recorder.ending);
  else if (recorder.isFlooded)
    failure = { kind: "output", message: recorder.floodMessage, lines: thrown?.lines ?? [] };
  else if (isLate) failure = timeFailure(request.seconds, thrown?.lines);
  else if (thrown) failure = classify(thrown, isMemoryFull());
  const { totals, latest } = failure?.kind === "memory" ? { totals: [] } : readEnding();
  // Among a screenful of items, playback shows which one it was.
  const isAmongMany = latest !== undefined && totals.some((total) => total > LIMITS.screenful);
  if (failure?.kind === "error")
    failure.item = folder.data.stoppedAt ?? (isAmongMany ? { text: latest } : undefined);
  if (!failure || failure.kind === "error") scope.dispose();
  return { failure, totals, printedLines: recorder.printedLines };
}

/** Returns a function that reads what the guest has to say at the end. */
function installGuest(
  context: QuickJSContext,
  recorder: Recorder,
  scope: Scope,
  { isJava, taps, isUntraced }: RunRequest,
): () => ReturnType<Recorder["readEnding"]> {
  const host = scope.manage(context.newObject());
  const report = context.newFunction("report", (event) =>
    recorder.report(context.getString(event)) ? context.true : context.false,
  );
  const print = context.newFunction("print", (text, mark, from) =>
    recorder.print(context.getString(text), context.getNumber(mark), context.getNumber(from)),
  );
  context.setProp(host, "report", scope.manage(report));
  const locale = context.newFunction("locale", (question) =>
    context.newString(answerLocaleQuestion(context.getString(question))),
  );
  context.setProp(host, "locale", scope.manage(locale));
  context.setProp(
    host,
    "localeMethods",
    scope.manage(context.newString(JSON.stringify(LOCALE_METHODS))),
  );
  context.setProp(host, "print", scope.manage(print));
  const tap = context.newFunction("tap", (mark, rows) =>
    recorder.tap(context.getNumber(mark), context.getString(rows)) ? context.true : context.false,
  );
  context.setProp(host, "tap", scope.manage(tap));
  context.setProp(
    host,
    "wishes",
    scope.manage(context.newString(JSON.stringify({ taps, isUntraced }))),
  );
  const note = scope.manage(
    context.newFunction("note", (json) => recorder.note(context.getString(json))),
  );
  if (isJava) context.setProp(host, "note", note);
  const guest = scope.manage(
    context.unwrapResult(context.evalCode(GUEST, "guest.js", { type: "module" })),
  );
  const install = scope.manage(context.getProp(guest, "install"));
  const totals = scope.manage(
    context.unwrapResult(context.callFunction(install, context.undefined, host)),
  );
  return () => {
    const result = scope.manage(context.callFunction(totals, context.undefined));
    return recorder.readEnding(result.error ? "" : context.getString(result.value));
  };
}

interface Thrown {
  name: string;
  message: string;
  lines: number[];
  /** Whether it was thrown inside one of JavaScript's own functions. */
  isFromEngine: boolean;
}

function describeThrown(context: QuickJSContext, error: QuickJSHandle): Thrown {
  const dumped: unknown = error.dup().consume((copy) => context.dump(copy));
  const { name, message, stack } = (
    typeof dumped === "object" && dumped !== null ? dumped : {}
  ) as Record<string, unknown>;
  const text =
    typeof message === "string"
      ? message
      : typeof dumped === "object"
        ? JSON.stringify(dumped)
        : String(dumped);
  return {
    name: typeof name === "string" ? name : "",
    message: text,
    lines: linesInStack(stack),
    isFromEngine: typeof stack === "string" && !stack.split("\n", 1)[0]!.includes(PROGRAM),
  };
}

function memoryMessage(megabytes: number): string {
  const guess =
    megabytes > LIMITS.memoryMegabytes
      ? "Sort, Join, Collect and Table keep every item: put a Filter, a Select or a Group before them."
      : "Does a list or a string grow without end?";
  return `The run used more than ${megabytes} MB, which is its memory limit. ${guess}`;
}

const MEMORY = memoryMessage(LIMITS.memoryMegabytes);
const STACK =
  "The calls nest too deeply: the stack is full. Does a method call itself without end?";

function classify({ name, message, lines, isFromEngine }: Thrown, isMemoryFull: boolean): Failure {
  // With no memory left for an error object, QuickJS throws null or an empty string.
  const isBlank = isMemoryFull && (message === "" || message === "null");
  // A body can make a SyntaxError with any message, but has no InternalError.
  const isInternal = name === "InternalError" || (name === "SyntaxError" && isFromEngine);
  if (isBlank || (isInternal && /out of memory|string too long/.test(message)))
    return { kind: "memory", message: MEMORY, lines };
  if (isInternal && message === "stack overflow") return { kind: "stack", message: STACK, lines };
  return {
    kind: "error",
    message: shortened(name === "" || name === "Error" ? message : `${name}: ${message}`, 2_000),
    lines,
  };
}

function failureOf({ type, text, stack }: Note): Failure | undefined {
  if (type === "unsupported")
    return { kind: "unsupported", message: text, lines: linesInStack(stack) };
  return text === "0"
    ? undefined
    : { kind: "error", message: `The program exits with the status ${text}.`, lines: [] };
}

/** For what goes wrong outside the program's own error handling. */
function crash(thrown: unknown, isMemoryFull: boolean): Failure {
  if (isMemoryFull) return { kind: "memory", message: MEMORY, lines: [] };
  if (thrown instanceof RangeError) return { kind: "stack", message: STACK, lines: [] };
  // Sucrase fails on a few rare forms of valid TypeScript, and says where.
  const { line } = (thrown as { loc?: { line: number } } | undefined)?.loc ?? {};
  return {
    kind: "error",
    message: `The sandbox could not run the program: ${messageOf(thrown)}`,
    lines: line ? [line] : [],
  };
}
