// Bytes to text, as editors and spreadsheets really save it.
import { LoadError } from "../document/load";
import { LIMITS } from "../types/limits";

export function refuseIfTooLarge(bytes: number): void {
  if (bytes > LIMITS.documentBytes) {
    throw new LoadError(`This playground is larger than ${LIMITS.documentBytes / 1e6} MB, which is the limit.`);
  }
}

/** By its byte-order mark or, without one, by where the zero bytes of its first characters fall. */
function wideEncoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (bytes.length < 2 || (first === 0) === (second === 0)) return undefined;
  return first === 0 ? "utf-16be" : "utf-16le";
}

export interface Decoded {
  text: string;
  /** Set when the bytes are not Unicode, and were read as the code page that Western Windows programs write. */
  isLegacy: boolean;
}

export function decodeText(bytes: Uint8Array): Decoded {
  const wide = wideEncoding(bytes);
  try {
    return { text: new TextDecoder(wide ?? "utf-8", { fatal: true }).decode(bytes), isLegacy: false };
  } catch {
    if (wide) throw new LoadError("This file starts as UTF-16 text, but it is cut short or damaged.");
    return {
      text: Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join(""),
      isLegacy: true,
    };
  }
}

/** Bytes 0x80 to 0x9F. Some versions of Node decode "windows-1252" as Latin-1, which differs in just these. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Where an offset lies, as people count. */
export function lineAndColumn(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}
