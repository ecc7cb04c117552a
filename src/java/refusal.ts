// Why a piece of Java cannot run. A refusal is thrown where it is found, and caught at the end of
// the statement or declaration.
import type { Fix } from "../types/problem";

export type RefusalCode =
  | "syntax"
  | "unsupported"
  | "cannot-express"
  | "too-large"
  | "unknown-name"
  | "duplicate-name"
  | "type-mismatch"
  | "no-method"
  | "ambiguous"
  | "access"
  | "static-context"
  | "bad-declaration"
  | "bad-override"
  | "bad-statement"
  | "unimplemented"
  | "conflict"
  | "unassigned"
  | "final"
  | "unreachable"
  | "missing-return"
  | "unhandled-exception"
  /** It follows from an error that has been reported already, so it is not shown. */
  | "follow-on";

/** A one-click fix, whose edits are in the file of the error. */
export type SourceFix = Pick<Extract<Fix, { kind: "edit-java" }>, "label" | "edits">;

/** An error in Java code. It is no `Error`, since a stack trace costs more than the check. */
export class JavaRefusal {
  readonly code: RefusalCode;
  readonly message: string;
  /** The offset in the file that javac would point at. */
  readonly at: number;
  readonly fixes: readonly SourceFix[];

  constructor(code: RefusalCode, message: string, at: number, fixes: readonly SourceFix[] = []) {
    this.code = code;
    this.message = message;
    this.at = at;
    this.fixes = fixes;
  }
}

/** Records an error, after which checking goes on. */
export type Report = (...refusal: ConstructorParameters<typeof JavaRefusal>) => void;

/** Throws a `JavaRefusal`. A fix that is false or undefined is left out. */
export function refuse(
  code: RefusalCode,
  message: string,
  at: number,
  ...fixes: (SourceFix | false | undefined)[]
): never {
  throw new JavaRefusal(
    code,
    message,
    at,
    fixes.flatMap((fix) => fix || []),
  );
}

/** Refuses valid Java that cannot run here. `construct` is the subject of the message. */
export function refuseUnsupported(construct: string, at: number): never {
  refuse("unsupported", `${construct} is not supported here.`, at);
}

export function insertion(label: string, at: number, text: string): SourceFix {
  return { label, edits: [{ start: at, end: at, text }] };
}

export function replacement(label: string, start: number, end: number, text: string): SourceFix {
  return { label, edits: [{ start, end, text }] };
}
