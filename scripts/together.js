// Runs commands at once, and prints each one's output when it ends. Fails if any does.
import { exec } from "node:child_process";

for (const command of process.argv.slice(2))
  exec(command, { maxBuffer: Infinity }, (error, stdout, stderr) => {
    process.stdout.write(stdout);
    process.stderr.write(stderr);
    if (error) process.exitCode = 1;
  });
