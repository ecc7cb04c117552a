// The code tree. It is printed twice: plain for people, and with trace marks for the sandbox.
import type { Place } from "../types/problem";
import { WIDTH } from "./line-breaks";
import type { Mark } from "./marks";

export type Code =
  | string
  | false
  | undefined
  | readonly Code[]
  | { kind: "indented"; code: Code }
  /** Text whose line breaks belong to a literal, so no indentation may follow them. */
  | { kind: "verbatim"; text: string }
  | { kind: "owned"; place: Place; code: Code }
  /** For a helper, `helper` is its name under `runtime/`. `name` differs if that was taken. */
  | { kind: "declaration"; name: string; role: DeclarationRole; helper?: string; code: Code }
  /**
   * Printed in the traced program only. It must hold no line break, so that both programs number
   * their lines alike.
   */
  | { kind: "traced"; code: Code }
  /** Prints as the mark's number. */
  | { kind: "mark"; mark: Mark };

export type DeclarationRole = "type" | "operation" | "flow" | "helper";

export function isEmpty(part: Code): boolean {
  return !part || (Array.isArray(part) && part.every(isEmpty));
}

export function join(parts: readonly Code[], separator: Code): Code {
  return parts
    .filter((part) => !isEmpty(part))
    .flatMap((part, index) => (index === 0 ? [part] : [separator, part]));
}

export function commas(parts: readonly Code[]): Code {
  return join(parts, ", ");
}

export function lines(...parts: Code[]): Code {
  return join(parts, "\n");
}

export function paragraphs(parts: readonly Code[]): Code {
  return join(parts, "\n\n");
}

export function indented(part: Code): Code {
  return { kind: "indented", code: part };
}

/** `head {`, the body indented, `}`. */
export function block(head: Code, body: Code): Code {
  return isEmpty(body) ? [head, " {}"] : [head, " {", indented(["\n", body]), "\n}"];
}

export function call(callee: Code, args: readonly Code[]): Code {
  return [callee, "(", commas(args), ")"];
}

export function returning(expression: Code): Code {
  return ["return ", expression, ";"];
}

/** One part of a `switch`: its labels, such as `default:`, and its body indented below them. */
export function clause(labels: Code, body: Code): Code {
  return [labels, indented(["\n", body])];
}

/** Entries between brackets, one a line. */
export function stacked(open: Code, entries: readonly Code[], close: string): Code {
  return entries.length === 0
    ? [open, close]
    : [open, indented(entries.map((entry) => ["\n", entry, ","])), "\n", close];
}

/** Entries between brackets. Where they might fit on a line, the printer decides. */
export function bracketed(open: Code, entries: readonly Code[], close: string): Code {
  return widthOf(commas(entries)) > WIDTH
    ? stacked(open, entries, close)
    : [open, commas(entries), close];
}

function widthOf(part: Code): number {
  if (!part) return 0;
  if (typeof part === "string") return part.includes("\n") ? Infinity : part.length;
  if (!("kind" in part)) return part.reduce((sum: number, each) => sum + widthOf(each), 0);
  if (part.kind === "verbatim") return widthOf(part.text);
  return part.kind === "traced" || part.kind === "mark" ? 0 : widthOf(part.code);
}

/** The first character in the plain program. Empty for code that prints nothing. */
export function firstCharacter(part: Code): string {
  if (!part) return "";
  if (typeof part === "string") return part.charAt(0);
  if (!("kind" in part))
    return part.reduce((found: string, each) => found || firstCharacter(each), "");
  if (part.kind === "verbatim") return part.text.charAt(0);
  return part.kind === "traced" || part.kind === "mark" ? "" : firstCharacter(part.code);
}

/** All the text in the tree, traced or not, piece by piece. */
export function textsOf(part: Code, texts: string[] = []): string[] {
  if (!part) return texts;
  if (typeof part === "string") texts.push(part);
  else if (!("kind" in part)) for (const each of part) textsOf(each, texts);
  else if (part.kind === "verbatim") texts.push(part.text);
  else if (part.kind !== "mark") textsOf(part.code, texts);
  return texts;
}

/** Ties code to the part of the playground that it came from. The innermost owner counts. */
export function owned(place: Place, part: Code): Code {
  return { kind: "owned", place, code: part };
}

/** A top-level declaration: the unit in which two programs are compared. */
export function declaration(
  role: DeclarationRole,
  name: string,
  part: Code,
  helper?: string,
): Code {
  return { kind: "declaration", role, name, helper, code: part };
}
