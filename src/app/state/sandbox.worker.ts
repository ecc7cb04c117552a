// The sandbox's thread in the browser.
import { execute } from "../../sandbox/execute";
import type { RunRequest } from "../../sandbox/trace";

/** A first run is slow, since WebAssembly is compiled as it is reached. This one is made while the page is busy starting. */
const REHEARSAL = {
  source: "class A { a: number = 1; } console.log(new A());",
  seconds: 1,
  keptLines: 0,
};

self.onmessage = ({ data }: MessageEvent<RunRequest | "prepare">) => {
  if (data === "prepare") execute(REHEARSAL, () => undefined).catch(() => undefined);
  // A rejected promise would not reach the page, and the page would wait for ever.
  else execute(data, (message) => self.postMessage(message)).catch(reportError);
};
