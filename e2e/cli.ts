// Runs the built command line.
import { spawnSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const BIN = resolve("dist/cli/main.js");
export const scratch = () => mkdtempSync(join(tmpdir(), "dispatch-playground-"));

/** `input` is text, or the parts of a playground. */
export function cli(args, input, cwd) {
  const text = typeof input === "object" ? JSON.stringify({ format: 1, ...input }) : input;
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    input: text,
    encoding: "utf8",
    cwd,
    env: {},
    maxBuffer: 1e8,
  });
  return { status, stdout, stderr };
}
