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

const FILE_FAULTS = new Map([
  ["ENOENT", "There is no such file."],
  ["EISDIR", "This is a folder, not a file."],
  ["EACCES", "You may not read this file."],
]);

export async function readText(source: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (source === "-" ? process.stdin : createReadStream(source)) as AsyncIterable<Buffer>) {
      refuseIfTooLarge((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (thrown) {
    throw new LoadError(FILE_FAULTS.get((thrown as NodeJS.ErrnoException).code ?? "") ?? messageOf(thrown));
  }
  const { text, isLegacy } = decodeText(Buffer.concat(chunks));
  if (isLegacy) process.stderr.write(`warning: ${source} is not UTF-8, so it was read as Windows-1252.\n`);
  return text;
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
    throw thrown instanceof LoadError && !isLink
      ? new LoadError(`${source === "-" ? "standard input" : source}: ${thrown.message}`)
      : thrown;
  }
}
