// Loaded ahead of a process that is measured. At the exit it prints the peak, in kB, to stderr.
import { existsSync, readFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

const STATUS = "/proc/self/status";

/** On Linux `maxRSS` starts at the size of the parent, which would hide anything smaller. */
function peak() {
  if (!existsSync(STATUS)) return process.resourceUsage().maxRSS;
  return /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1];
}

if (isMainThread) process.on("exit", () => console.error(peak()));
