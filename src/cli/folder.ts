// The folder that a run's files live in. A playground reaches plain names inside it, and nothing else.
import { closeSync, constants, fstatSync, mkdirSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline/promises";
import type { Program } from "../codegen/print";
import { LoadError } from "../document/load";
import { decodeText } from "../formats/text";
import { answerFault, chosenName } from "../sandbox/file-access";
import { LIMITS } from "../types/limits";
import { messageOf } from "../types/wording";
import { UsageError } from "./usage";

const { O_CREAT, O_NOFOLLOW, O_NONBLOCK, O_RDONLY, O_TRUNC, O_WRONLY } = constants;

/** A symbolic link could lead out of the folder, so none is followed. */
function withFile<T>(path: string, flags: number, act: (descriptor: number) => T): T {
  const descriptor = openSync(path, flags | O_NOFOLLOW | O_NONBLOCK);
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new Error("It is not a plain file.");
    if (stats.size > LIMITS.fileBytes)
      throw new Error(`It is larger than ${LIMITS.fileBytes / 1e6} MB, which is the limit.`);
    return act(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function fault(path: string, thrown: unknown): LoadError {
  const isLink = (thrown as NodeJS.ErrnoException).code === "ELOOP";
  return new LoadError(`${path}: ${isLink ? "It is a symbolic link, and those are not followed." : messageOf(thrown)}`);
}

/** A missing file is left out: the run may write it before it reads it. */
export function readFiles(folder: string, names: readonly string[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const name of names) {
    const path = join(folder, name);
    try {
      const { text, isLegacy } = decodeText(withFile(path, O_RDONLY, (descriptor) => readFileSync(descriptor)));
      if (isLegacy) process.stderr.write(`warning: ${path} is not UTF-8, so it was read as Windows-1252.\n`);
      files.set(name, text);
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== "ENOENT") throw fault(path, thrown);
    }
  }
  return files;
}

export function writeFiles(folder: string, files: ReadonlyMap<string, string>): void {
  for (const [name, text] of files) {
    const path = join(folder, name);
    try {
      mkdirSync(folder, { recursive: true });
      withFile(path, O_WRONLY | O_CREAT | O_TRUNC, (descriptor) => writeFileSync(descriptor, text));
    } catch (thrown) {
      throw fault(path, thrown);
    }
  }
}

/** A file name for each node whose file is `@select`. */
export async function askFileNames({ files }: Program): Promise<Map<string, string>> {
  const answers = new Map<string, string>();
  const asking = files.filter(({ question }) => question !== undefined);
  if (asking.length === 0) return answers;
  if (!process.stdin.isTTY) {
    throw new UsageError(
      `${asking[0]!.file} asks for a file name, and there is no terminal to ask on. Write the name in its place.`,
    );
  }
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  try {
    for (const use of asking) {
      while (!answers.has(use.node)) {
        const name = chosenName(use, await terminal.question(`${use.question}: `));
        const refusal = answerFault(use, name);
        if (refusal === undefined) answers.set(use.node, name);
        else process.stderr.write(`${refusal}\n`);
      }
    }
  } catch {
    throw new UsageError("No file name was given.");
  } finally {
    terminal.close();
  }
  return answers;
}
