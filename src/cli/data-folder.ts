// The folder of a run's files. A playground reaches plain names inside it, and nothing else.
import {
  closeSync,
  constants,
  fstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { LoadError } from "../document/load";
import { LIMITS } from "../types/limits";
import { messageOf } from "../types/wording";
import { errorCode } from "./error-code";
import { decodeFile } from "./read-source";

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

const NOT_A_FOLDER = "--files takes a folder, and this one is a file.";
const FAULTS = new Map([
  ["ELOOP", "It is a symbolic link, and those are not followed."],
  ["ENOTDIR", NOT_A_FOLDER],
  ["EEXIST", NOT_A_FOLDER],
]);

function fileError(path: string, thrown: unknown): LoadError {
  return new LoadError(`${path}: ${FAULTS.get(errorCode(thrown)) ?? messageOf(thrown)}`);
}

/** A missing file is left out: the run may write it before it reads it. */
export function readFiles(folder: string, names: readonly string[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const name of names) {
    const path = join(folder, name);
    try {
      const bytes = withFile(path, O_RDONLY, (descriptor) => readFileSync(descriptor));
      files.set(name, decodeFile(path, bytes));
    } catch (thrown) {
      if (errorCode(thrown) !== "ENOENT") throw fileError(path, thrown);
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
      throw fileError(path, thrown);
    }
  }
}
