// Tells what a dropped file or a pasted text is meant to be.
import { unwrapped } from "../../codegen/runtime/delimited";

/** Judged by the first two lines alone. */
export function isJsonLines(text: string): boolean {
  return /^\s*\{.*\}[ \t,]*[\r\n]\s*\{/.test(text);
}

/** JSON with a "format" key of its own. A damaged one counts too, so that the loader can say what is wrong. */
export function isPlaygroundText(given: string): boolean {
  const text = unwrapped(given);
  if (!/^\s*\{/.test(text)) return false;
  try {
    return Object.hasOwn(JSON.parse(text.trim()) as object, "format");
  } catch {
    return !isJsonLines(text) && /"format"\s*:\s*\d/.test(text);
  }
}

/** A stray word or a link on the clipboard is not worth a dialog. */
export function mayBeData(text: string): boolean {
  return /^\s*[[{]|\S\s*[\r\n]\s*\S/.test(text);
}
