// The sandbox's thread in the browser.
import { execute, prepare, warmUp } from "../../sandbox/execute";
import type { RunRequest } from "../../sandbox/trace";

/** Long enough for the page to have drawn the run. */
const REST_MS = 40;

self.onmessage = ({ data }: MessageEvent<RunRequest | "warm-up">) => {
  if (data === "warm-up") return warmUp();
  execute(data, (message) => self.postMessage(message))
    .then(() => setTimeout(prepare, REST_MS))
    // A rejected promise would not reach the page, and the page would wait for ever.
    .catch(reportError);
};
