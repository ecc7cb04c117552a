// The sandbox's thread in the browser.
import { execute } from "../../sandbox/execute";
import type { RunRequest } from "../../sandbox/trace";

// A rejected promise would not reach the page, and the page would wait for ever.
self.onmessage = ({ data }: MessageEvent<RunRequest>) =>
  void execute(data, (message) => self.postMessage(message)).catch(reportError);
