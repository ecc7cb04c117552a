// Reads a SOURCE argument: a file, a link, or standard input.
import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { compile } from "../compiler";
import type { Compiled } from "../compiler";
import { LoadError } from "../document/load";
import { looksLikeLink } from "../formats/link";
import { decodeText, refuseIfTooLarge } from "../formats/text";
import { readAnything } from "../library/reading";
import { messageOf } from "../types/wording";
import { warn } from "./terminal";

const FILE_FAULTS = new Map([
  ["ENOENT", "There is no such file."],
  ["EISDIR", "This is a folder, not a file."],
  ["EACCES", "You may not read this file."],
]);

export function namesPlayground(text: string): boolean {
  return looksLikeLink(text) || /\.(json|pipe)$/i.test(text);
}

export function sourceName(source: string): string {
  return source === "-" ? "standard input" : source;
}

export function decodeFile(path: string, bytes: Uint8Array): string {
  const { text, isLegacy } = decodeText(bytes);
  if (isLegacy) warn(`${path} is not UTF-8, so it was read as Windows-1252.`);
  return text;
}

export async function readText(source: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (source === "-" ? process.stdin : createReadStream(source)) as AsyncIterable<Buffer>) {
      size += chunk.length;
      refuseIfTooLarge(size);
      chunks.push(chunk);
    }
  } catch (thrown) {
    throw new LoadError(FILE_FAULTS.get((thrown as NodeJS.ErrnoException).code ?? "") ?? messageOf(thrown));
  }
  const text = decodeFile(source, Buffer.concat(chunks));
  // The echo of Windows' cmd.exe keeps the quotes that guard a | from it.
  return source === "-" ? text.replace(/^"([^"\n]*)"\s*$/, "$1") : text;
}

export interface Source extends Compiled {
  /** Pipe text with an error does not run at all, as in a shell. */
  isPipe: boolean;
}

export async function readSource(source: string): Promise<Source> {
  const isLink = looksLikeLink(source);
  try {
    const { playground, compiled } = await readAnything(
      isLink ? source : await readText(source),
      isLink || source === "-" ? "" : basename(source),
    );
    return { ...(compiled ?? compile(playground)), isPipe: compiled !== undefined };
  } catch (thrown) {
    throw thrown instanceof LoadError && !isLink ? new LoadError(`${sourceName(source)}: ${thrown.message}`) : thrown;
  }
}
