// Tells what a dropped file or a pasted text is meant to be.
import { unwrappedChunks } from "../../codegen/runtime/delimited";

/** Whether the first line is one object, and the next line starts another. */
export function isJsonLines(text: string): boolean {
  return /^\s*\{.*\}[ \t,]*[\r\n]\s*\{/.test(text);
}

/** The text without a byte-order mark or a Markdown fence. Binary data is left as it is. */
export function unwrapped(text: string): string {
  return text.includes("\0") ? text : [...unwrappedChunks([text])].join("");
}

const PLAYGROUND_KEYS = [
  "title",
  "types",
  "operations",
  "nodes",
  "wires",
  "java",
  "steps",
  "exercise",
  "$schema",
];

/**
 * Whether this is JSON with a "format" number, and either no other key or one of a playground's.
 * A damaged one counts too, so that the loader can say what is wrong with it.
 */
export function isPlaygroundText(given: string): boolean {
  const text = /^(PK|%PDF)/.test(given) ? "" : unwrapped(given);
  if (!/^\s*\{/.test(text)) return false;
  try {
    const { format, ...others } = JSON.parse(text.trim()) as Record<string, unknown>;
    const keys = Object.keys(others);
    return (
      /^\d+$/.test(String(format)) &&
      (keys.length === 0 || keys.some((key) => PLAYGROUND_KEYS.includes(key)))
    );
  } catch {
    return !isJsonLines(text) && /"format"\s*:\s*\d/.test(text);
  }
}

/** A stray word or a link on the clipboard is not worth a dialog. */
export function mayBeData(text: string): boolean {
  return /^\s*[[{]|\S\s*[\r\n]\s*\S/.test(text);
}
