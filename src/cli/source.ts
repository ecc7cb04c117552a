// Reads a SOURCE argument: a file, a link, or standard input.
import { createReadStream } from "node:fs";
import { LoadError } from "../document/load";
import type { Playground } from "../document/schema";
import { playgroundFromJson } from "../formats/file";
import { looksLikeLink, parseLink } from "../formats/link";
import { decodeText, refuseIfTooLarge } from "../formats/text";
import { loadLesson } from "../library/lessons";
import { messageOf } from "../types/wording";

const FILE_FAULTS = new Map([
  ["ENOENT", "There is no such file."],
  ["EISDIR", "This is a folder, not a file."],
  ["EACCES", "You may not read this file."],
]);

function fromLink(text: string): Playground {
  const link = parseLink(text);
  if (!link)
    throw new LoadError(
      "This link holds no playground: it has no #doc= or #lesson= part. Quote it, or the shell may cut it.",
    );
  return link.playground ?? loadLesson(link.lesson);
}

async function readBytes(source: string): Promise<Uint8Array> {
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
  return Buffer.concat(chunks);
}

export async function readSource(source: string): Promise<Playground> {
  if (looksLikeLink(source)) return fromLink(source);
  const name = source === "-" ? "standard input" : source;
  try {
    const { text, isLegacy } = decodeText(await readBytes(source));
    const playground = looksLikeLink(text) ? fromLink(text) : playgroundFromJson(text);
    if (isLegacy) process.stderr.write(`warning: ${name} is not UTF-8, so it was read as Windows-1252.\n`);
    return playground;
  } catch (thrown) {
    throw thrown instanceof LoadError ? new LoadError(`${name}: ${thrown.message}`) : thrown;
  }
}
