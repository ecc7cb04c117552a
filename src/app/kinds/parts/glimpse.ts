import { shortened } from "../../../types/wording";

/** The start of a body on one line, without its first `return` and its last semicolon. */
export function glimpseOf(body: string): string {
  const start = body.slice(0, 200).replace(/^\s*return\s+|;\s*$/g, "");
  return shortened(start.replace(/\s+/g, " "), 60);
}
