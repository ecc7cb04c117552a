// Runs a compiled playground in the sandbox.
import type { Program } from "../codegen/program";
import type { Compiled } from "../compiler";
import { callTree } from "../replay/call-tree";
import { toRun } from "../replay/replay";
import { fullSecondsFor } from "../sandbox/allowances";
import { failureProblem, noteProblem } from "../sandbox/run-problems";
import { fileAccess } from "../sandbox/file-access";
import { Sandbox } from "../sandbox/sandbox";
import type { RunResult, TraceEvent } from "../sandbox/trace";
import { LIMITS } from "../types/limits";
import type { Problem } from "../types/problem";
import { readFiles, writeFiles } from "./data-folder";
import { askFileNames } from "./prompt";
import { printable } from "./terminal";
import { spawn } from "./thread";

interface RunOptions {
  /** Without it, the usual limit for the files that are read. */
  seconds: number | undefined;
  folder: string;
}

/** Where a run's printed text and its problems go. */
interface Output {
  write(text: string): void;
  report(problem: Problem): void;
}

function eventPrinter(program: Program, { write, report }: Output): (event: TraceEvent) => void {
  // An "unended" note says that the text which follows has no line break after it.
  let ending = "\n";
  return (event) => {
    if (event.kind === "print") write(event.text + ending);
    if (event.kind !== "note") return;
    if (event.type === "unended") ending = "";
    else if (event.type === "stderr") process.stderr.write(printable(`${event.text}\n`));
    else report(noteProblem(event, program));
  };
}

async function runSource(
  source: string,
  program: Program,
  { seconds, folder }: RunOptions,
  onEvent?: (event: TraceEvent) => void,
): Promise<RunResult | undefined> {
  const chosen = await askFileNames(program, process.stdin, process.stderr);
  const { readable, writable, answers } = fileAccess(program, chosen);
  const files = readFiles(folder, readable);
  const sandbox = new Sandbox(spawn);
  // Lines that are printed as they come are not stored, so there is no need to limit them.
  const keptLines = onEvent ? Infinity : LIMITS.traceSteps;
  const result = await sandbox.run(
    {
      source,
      seconds: seconds ?? fullSecondsFor(files),
      keptLines,
      files,
      writable,
      answers,
      isJava: program.isJava,
    },
    onEvent,
  );
  sandbox.close();
  if (result) writeFiles(folder, result.written);
  return result;
}

/** Resolves to the reason why the run stopped early, if it did. */
export async function runCompiled(
  { program, playground }: Compiled,
  options: RunOptions,
  output: Output,
): Promise<Problem | undefined> {
  const result = await runSource(program.text, program, options, eventPrinter(program, output));
  return result?.failure && failureProblem(result.failure, program, playground);
}

/** As `runCompiled`, but what is printed is the tree of calls. */
export async function explainCompiled(
  compiled: Compiled,
  options: RunOptions,
  { write, report }: Output,
): Promise<Problem | undefined> {
  const result = await runSource(compiled.program.traced, compiled.program, options);
  const run = result && toRun(compiled, result);
  for (const line of run ? callTree(run) : []) write(`${line}\n`);
  run?.warnings.forEach(report);
  return run?.failure;
}
