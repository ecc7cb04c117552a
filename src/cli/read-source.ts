// Reads a SOURCE argument: a file, a folder of Java, a link, or standard input.
import { createReadStream, readdirSync, statSync } from "node:fs";
import { basename, join, resolve, sep } from "node:path";
import { compile } from "../compiler";
import type { Compiled } from "../compiler";
import { withJavaLoaded } from "../compiler/load-java";
import type { JavaFile } from "../document/java-sources";
import { LoadError } from "../document/load";
import type { Playground } from "../document/schema";
import { isJavaFileName, javaPlayground } from "../formats/java-files";
import { looksLikeLink } from "../formats/link";
import { decodeText, refuseIfTooLarge } from "../formats/text";
import { readAnything } from "../library/read-anything";
import { messageOf } from "../types/wording";
import { errorCode } from "./error-code";
import { warn } from "./terminal";

const FILE_FAULTS = new Map([
  ["ENOENT", "There is no such file."],
  ["ENOTDIR", "There is no such file."],
  ["ENAMETOOLONG", "This is too long to be the name of a file."],
  ["EISDIR", "This is a folder, not a file."],
  ["EACCES", "You may not read this file."],
]);

function unreadable(thrown: unknown): LoadError {
  return new LoadError(FILE_FAULTS.get(errorCode(thrown)) ?? messageOf(thrown));
}

export function sourceName(source: string): string {
  return source === "-" ? "standard input" : source;
}

export function decodeFile(name: string, bytes: Uint8Array): string {
  const { text, isLegacy } = decodeText(bytes);
  if (isLegacy) warn(`${name} is not UTF-8, so it was read as Windows-1252.`);
  return text;
}

/** Reads a file, or standard input for `-`. `refuseSize` throws once too many bytes have come. */
export async function readText(source: string, refuseSize = refuseIfTooLarge): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stream: AsyncIterable<Buffer> = source === "-" ? process.stdin : createReadStream(source);
    for await (const chunk of stream) {
      size += chunk.length;
      refuseSize(size);
      chunks.push(chunk);
    }
  } catch (thrown) {
    throw unreadable(thrown);
  }
  const text = decodeFile(sourceName(source), Buffer.concat(chunks));
  // In Windows' cmd.exe, `echo "A | B"` prints the quotes too.
  return source === "-" ? text.replace(/^"([^"\n]*)"\s*$/, "$1") : text;
}

/** A path that cannot be looked at counts as a file, so that reading it says what is wrong. */
function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function pathsUnder(folder: string): string[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: "utf8" });
  } catch (thrown) {
    throw unreadable(thrown);
  }
}

async function readJavaFolder(folder: string): Promise<Playground> {
  const isHidden = (name: string): boolean => name.split(sep).some((part) => part.startsWith("."));
  const names = pathsUnder(folder)
    .filter((name) => isJavaFileName(name) && !isHidden(name))
    .sort();
  if (names.length === 0)
    throw new LoadError("This is a folder, and there is no .java file in it.");
  const files: JavaFile[] = [];
  for (const name of names)
    files.push({ name: name.replaceAll(sep, "/"), text: await readText(join(folder, name)) });
  return javaPlayground(files, basename(resolve(folder)));
}

export interface Source extends Compiled {
  /** Pipe text with an error does not run at all, as in a shell. */
  isPipe: boolean;
}

export async function readSource(source: string): Promise<Source> {
  const isLink = looksLikeLink(source);
  try {
    if (!isLink && isFolder(source))
      return { ...compile(await withJavaLoaded(await readJavaFolder(source))), isPipe: false };
    const { playground, compiled } = await readAnything(
      isLink ? source : await readText(source),
      isLink || source === "-" ? "" : basename(source),
    );
    return { ...(compiled ?? compile(playground)), isPipe: compiled !== undefined };
  } catch (thrown) {
    throw thrown instanceof LoadError && !isLink
      ? new LoadError(`${sourceName(source)}: ${thrown.message}`)
      : thrown;
  }
}
