// Starts the sandbox's thread.
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import type { Spawn } from "../sandbox/sandbox";

let early: Worker | undefined;

function startThread(): Worker {
  // Node waits at its exit for V8 to finish optimizing QuickJS. With this flag, V8 starts on that
  // only in a longer run.
  setFlagsFromString("--wasm-tiering-budget=2000000000");
  // The worker is built beside this file. A variable keeps the bundler from rewriting its URL.
  const file = "./worker.js";
  return new Worker(new URL(file, import.meta.url));
}

/**
 * Starts a thread for the first run to take. Until then it does not keep the process alive. If it
 * fails to start, the run starts another.
 */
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
