// Prints a code tree, and records where everything landed.
import type { Place } from "../types/problem";
import type { Code, DeclarationRole } from "./code";
import type { Mark } from "./marks";

/** A stretch of one line and the part of the playground behind it. Lines and columns count from 1. */
export interface Span {
  line: number;
  from: number;
  to: number;
  place: Place;
}

export interface Declaration {
  name: string;
  role: DeclarationRole;
  firstLine: number;
  lastLine: number;
}

export type PlacedMark = Mark & { line: number };

/** A file that a node reads or writes. With a `question`, its name is asked for before the run. */
export interface FileUse {
  node: string;
  file: string;
  writes: boolean;
  question: string | undefined;
}

export interface Program {
  text: string;
  /** The same lines with the trace marks on. */
  traced: string;
  spans: Span[];
  marks: PlacedMark[];
  declarations: Declaration[];
  /** In the order in which the program asks its questions. */
  files: FileUse[];
}

export function print(root: Code, files: FileUse[] = []): Program {
  const plain: string[] = [];
  const traced: string[] = [];
  const spans: Span[] = [];
  const marks: PlacedMark[] = [];
  const declarations: Declaration[] = [];
  let line = 1;
  let column = 1;
  let depth = 0;
  let owesIndent = false;
  let tracedOnly = false;
  let place: Place | undefined;

  function write(text: string): void {
    if (text === "") return;
    if (owesIndent) {
      owesIndent = false;
      plain.push("  ".repeat(depth));
      column += depth * 2;
    }
    traced.push(text);
    if (tracedOnly) return;
    plain.push(text);
    const last = spans.at(-1);
    if (last && last.place === place && last.line === line) last.to = column + text.length;
    else if (place) spans.push({ line, from: column, to: column + text.length, place });
    column += text.length;
  }

  function writeLines(text: string, indent: boolean): void {
    for (const [index, piece] of text.split("\n").entries()) {
      if (index > 0) {
        plain.push("\n");
        traced.push("\n");
        [line, column, owesIndent] = [line + 1, 1, indent];
      }
      write(piece);
    }
  }

  function visit(part: Code): void {
    if (!part) return;
    if (typeof part === "string") return part.includes("\n") ? writeLines(part, true) : write(part);
    if (!("kind" in part)) return part.forEach(visit);
    if (part.kind === "verbatim") return writeLines(part.text, false);
    if (part.kind === "mark") return write(String(marks.push({ ...part.mark, line }) - 1));
    const outer = { depth, tracedOnly, place, line };
    if (part.kind === "indented") depth++;
    if (part.kind === "traced") tracedOnly = true;
    if (part.kind === "owned") place = part.place;
    visit(part.code);
    ({ depth, tracedOnly, place } = outer);
    if (part.kind === "declaration") {
      declarations.push({ name: part.name, role: part.role, firstLine: outer.line, lastLine: line });
    }
  }

  visit(root);
  return { text: plain.join(""), traced: traced.join(""), spans, marks, declarations, files };
}
