// Helpers for generated programs, and for the app's own readers: bytes to text, as editors and spreadsheets save it.

export interface Decoded {
  text: string;
  /** The bytes are not Unicode, and were read as the code page that Western Windows programs write. */
  isLegacy: boolean;
}

/** UTF-16 is known by its byte-order mark or, without one, by where the zero byte of its first character falls. */
export function wideEncodingOf(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  const [first, second] = [bytes[0], bytes[1]];
  const startsAsUtf32 =
    (first === 0xff && second === 0xfe && !bytes[2] && !bytes[3]) || (first === 0 && second === 0 && bytes[2] === 0xfe);
  if (bytes.length >= 4 && startsAsUtf32) throw new Error("This file is UTF-32 text. Save it as UTF-8.");
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}

export function decodeBytes(bytes: Uint8Array): Decoded {
  const wide = wideEncodingOf(bytes);
  try {
    return {
      text: new TextDecoder(wide ?? "utf-8", { fatal: true }).decode(bytes),
      isLegacy: false,
    };
  } catch {
    if (wide) throw new Error("This file starts as UTF-16 text, but it is cut short or damaged.");
    const lenient = new TextDecoder().decode(bytes);
    const [sound, broken] = [lenient.split(/[\x80-\ufffc]/).length, lenient.split("\ufffd")];
    if ((bytes[0] === 0xef && bytes[1] === 0xbb) || sound > broken.length) {
      const line = broken[0]!.split("\n").length;
      throw new Error(`This file is mostly UTF-8, but line ${line} is in another encoding. Save it as UTF-8.`);
    }
    // Bytes 0x80 to 0x9F. Some versions of Node decode "windows-1252" as Latin-1, which differs in just these.
    const windows = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
    return {
      text: Array.from(bytes, (byte) => windows[byte - 0x80] ?? String.fromCharCode(byte)).join(""),
      isLegacy: true,
    };
  }
}
