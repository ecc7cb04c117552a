// Runs a compiled playground in the sandbox.
import { Worker } from "node:worker_threads";
import type { Program } from "../codegen/print";
import type { Compiled } from "../compiler";
import { callTree } from "../replay/call-tree";
import { toRun } from "../replay/replay";
import { failureProblem } from "../sandbox/failure";
import { fileAccess } from "../sandbox/file-access";
import { Sandbox } from "../sandbox/sandbox";
import type { Spawn } from "../sandbox/sandbox";
import type { RunResult } from "../sandbox/trace";
import { LIMITS } from "../types/limits";
import type { Problem } from "../types/problem";
import { readFiles, writeFiles } from "./folder";
import { askFileNames } from "./prompt";

export const spawn: Spawn = (onMessage, onError) => {
  // Held in a variable so that the bundler leaves the URL alone: the worker is built beside this file.
  const file = "./worker.js";
  const worker = new Worker(new URL(file, import.meta.url));
  worker.on("message", onMessage).on("error", (error) => onError(error.message));
  return { post: (request) => worker.postMessage(request), terminate: () => void worker.terminate() };
};

export interface RunOptions {
  seconds: number;
  folder: string;
}

async function runSource(
  source: string,
  program: Program,
  { seconds, folder }: RunOptions,
  print?: (line: string) => void,
): Promise<RunResult | undefined> {
  const chosen = await askFileNames(program, process.stdin, process.stderr);
  const { readable, writable, answers } = fileAccess(program, chosen);
  const files = readFiles(folder, readable);
  const sandbox = new Sandbox(spawn);
  const request = { source, seconds, keptLines: print ? Infinity : LIMITS.traceSteps, files, writable, answers };
  const result = await sandbox.run(request, print && ((event) => void (event.kind === "print" && print(event.text))));
  sandbox.close();
  if (result) writeFiles(folder, result.written);
  return result;
}

/** Resolves to the reason why the run stopped early, if it did. */
export async function runCompiled(
  { program, playground }: Compiled,
  options: RunOptions,
  print: (line: string) => void,
): Promise<Problem | undefined> {
  const result = await runSource(program.text, program, options, print);
  return result?.failure && failureProblem(result.failure, program, playground);
}

/** As `runCompiled`, but what is printed is the tree of calls. */
export async function explainCompiled(
  compiled: Compiled,
  options: RunOptions,
  print: (line: string) => void,
): Promise<Problem | undefined> {
  const result = await runSource(compiled.program.traced, compiled.program, options);
  const run = result && toRun(compiled, result);
  for (const line of run ? callTree(run) : []) print(line);
  return run?.failure;
}
