// Turns a file's bytes into text, and refuses a file that is too large.
import { decodeBytes } from "../codegen/runtime/decoding";
import type { Decoded } from "../codegen/runtime/decoding";
import { LoadError } from "../document/load";
import { LIMITS } from "../types/limits";
import { messageOf } from "../types/wording";

/** Throws if a playground of this size passes the limit. */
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

/** As `refuseIfTooLarge`, for a data file, which may be far larger than a playground. */
export function refuseIfDataTooLarge(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw new Error(`It is larger than ${LIMITS.fileBytes / 1e6} MB, which is the limit for data.`);
}
