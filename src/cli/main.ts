#!/usr/bin/env node
// The `dispatch-playground` command.
import { startThreadEarly } from "./thread";

// A reader that stops early, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

const args = process.argv.slice(2);
// The sandbox starts on another core while this one loads the compiler.
if (args[0] === "run" || args[0] === "explain") startThreadEarly();
void import("./command-line").then(async ({ main }) => {
  process.exitCode = await main(args);
});
