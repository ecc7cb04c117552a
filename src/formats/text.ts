// Bytes to text, as editors and spreadsheets really save it.
import { decodeBytes } from "../codegen/runtime/decoding";
import type { Decoded } from "../codegen/runtime/decoding";
import { LoadError } from "../document/load";
import { LIMITS } from "../types/limits";
import { messageOf } from "../types/wording";

export function refuseIfTooLarge(bytes: number): void {
  if (bytes > LIMITS.documentBytes) {
    throw new LoadError(
      `This playground is larger than ${LIMITS.documentBytes / 1e6} MB, which is the limit.`,
    );
  }
}

export function decodeText(bytes: Uint8Array): Decoded {
  try {
    return decodeBytes(bytes);
  } catch (thrown) {
    throw new LoadError(messageOf(thrown));
  }
}

export function refuseIfHuge(size: number): void {
  if (size > LIMITS.fileBytes)
    throw new Error(`It is larger than ${LIMITS.fileBytes / 1e6} MB, which is the limit for data.`);
}
