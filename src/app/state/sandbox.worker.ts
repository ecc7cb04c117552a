// The sandbox's thread in the browser.
import { execute, warmUp } from "../../sandbox/execute";
import type { RunRequest } from "../../sandbox/trace";

self.onmessage = ({ data }: MessageEvent<RunRequest | "warm-up">) => {
  if (data === "warm-up") warmUp();
  // A rejected promise would not reach the page, and the page would wait for ever.
  else execute(data, (message) => self.postMessage(message)).catch(reportError);
};
