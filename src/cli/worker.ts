// The sandbox's thread under Node.
import { parentPort } from "node:worker_threads";
import { execute, warmUp } from "../sandbox/execute";
import type { RunRequest } from "../sandbox/trace";

const port = parentPort!;
port.on(
  "message",
  (request: RunRequest) => void execute(request, (message) => port.postMessage(message)),
);
warmUp();
