// Helpers for generated programs: failed calls.
import { tagOf } from "./run-time-types";

export function noMethod(operation: string, args: unknown[]): never {
  throw new Error(`no method for ${operation}(${args.map(tagOf).join(", ")})`);
}

export function ambiguous(operation: string, args: unknown[], rivals: string): never {
  throw new Error(`ambiguous call ${operation}(${args.map(tagOf).join(", ")}): ${rivals} tie`);
}

/** Its parameter is `never`, so a switch that misses a case does not compile. */
export function unhandled(value: never): never {
  throw new Error(`no method for ${tagOf(value)}`);
}

export type Attempt<T> = { ok: true; value: T } | { ok: false; message: string };

/** Catches the errors of one call, and not those of the code that uses its result. */
export function attempt<T>(action: () => T): Attempt<T> {
  try {
    return { ok: true, value: action() };
  } catch (error) {
    return { ok: false, message: error instanceof Error ? error.message : String(error) };
  }
}
