// Starts the sandbox's thread.
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import type { Spawn } from "../sandbox/sandbox";

let early: Worker | undefined;

function startThread(): Worker {
  // Node waits at its exit for V8 to finish optimizing QuickJS. With this, V8 starts on that only in a longer run.
  setFlagsFromString("--wasm-tiering-budget=2000000000");
  // Held in a variable so that the bundler leaves the URL alone: the worker is built beside this file.
  const file = "./worker.js";
  return new Worker(new URL(file, import.meta.url));
}

/** Until a run takes the thread, it does not keep the process alive. One that fails to start is started again then. */
export function startThreadEarly(): void {
  early = startThread().once("error", () => (early = undefined));
  early.unref();
}

export const spawn: Spawn = (onMessage, onError) => {
  const worker = early ?? startThread();
  early = undefined;
  worker
    .on("message", onMessage)
    .on("error", (error) => onError(error.message))
    .ref();
  return {
    post: (request) => worker.postMessage(request),
    terminate: () => void worker.terminate(),
  };
};
