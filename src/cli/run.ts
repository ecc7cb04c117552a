// Runs a compiled playground in the sandbox.
import { Worker } from "node:worker_threads";
import type { Compiled } from "../compiler";
import { failureProblem } from "../sandbox/failure";
import { fileAccess } from "../sandbox/file-access";
import { Sandbox } from "../sandbox/sandbox";
import type { Spawn } from "../sandbox/sandbox";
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

/** Resolves to the reason why the run stopped early, if it did. */
export async function runCompiled(
  { program, playground }: Compiled,
  { seconds, folder }: { seconds: number; folder: string },
  print: (line: string) => void,
): Promise<Problem | undefined> {
  const chosen = await askFileNames(program, process.stdin, process.stderr);
  const { readable, writable, answers } = fileAccess(program, chosen);
  const files = readFiles(folder, readable);
  const sandbox = new Sandbox(spawn);
  const result = await sandbox.run(
    { source: program.text, seconds, keptLines: Infinity, files, writable, answers },
    (event) => {
      if (event.kind === "print") print(event.text);
    },
  );
  sandbox.close();
  if (result) writeFiles(folder, result.written);
  return result?.failure && failureProblem(result.failure, program, playground);
}
