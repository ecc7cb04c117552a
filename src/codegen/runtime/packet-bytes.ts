// Helpers for generated programs: fixed-length packets.

/** Bytes, or hex text, cut into packets. What is not a byte stays as it was written, for `bytesOf` to report. */
export function packetsIn(stream: string | number[], length: number): (number | string)[][] {
  const pairs = (word: string): (number | string)[] =>
    /^([0-9a-f]{2})+$/i.test(word) ? word.match(/../g)!.map((pair) => parseInt(pair, 16)) : [word];
  const words = typeof stream === "string" ? stream.split(/[\s,;:-]+/).filter(Boolean) : [];
  const bytes = typeof stream === "string" ? words.flatMap((word) => pairs(word.replace(/^0x/i, ""))) : stream;
  return Array.from({ length: Math.ceil(bytes.length / length) }, (_, i) => bytes.slice(i * length, (i + 1) * length));
}

export function bytesOf(packet: (number | string)[], length: number): number[] {
  const bad = packet.find((byte) => typeof byte === "string" || !Number.isInteger(byte) || byte < 0 || byte > 255);
  if (bad !== undefined)
    throw new Error(
      `"${bad}" is not ${typeof bad === "string" ? "hex with two digits for each byte" : "a byte from 0 to 255"}`,
    );
  if (packet.length < length) throw new Error(`the last packet is short: ${packet.length} of ${length} bytes`);
  return packet as number[];
}

export function unsignedAt(bytes: number[], offset: number, width: number, endian: "big" | "little" = "big"): number {
  const field = bytes.slice(offset, offset + width);
  return (endian === "big" ? field : field.reverse()).reduce((sum, byte) => sum * 256 + byte, 0);
}

export function signedAt(bytes: number[], offset: number, width: number, endian: "big" | "little" = "big"): number {
  const value = unsignedAt(bytes, offset, width, endian);
  return value >= 256 ** width / 2 ? value - 256 ** width : value;
}

/** One character a byte, up to the first zero. */
export function textAt(bytes: number[], offset: number, width: number): string {
  return String.fromCharCode(...bytes.slice(offset, offset + width)).split("\0")[0]!;
}
