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
  helper?: string;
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
  /** It needs the `process` of Java's library. */
  isJava?: boolean;
}

export function print(root: Code, files: FileUse[] = []): Program {
  // By line, since lists of every little piece grow costly in a large program.
  const plain: string[] = [];
  const traced: string[] = [];
  let [plainLine, tracedLine] = ["", ""];
  const spans: Span[] = [];
  const marks: PlacedMark[] = [];
  const declarations: Declaration[] = [];
  let line = 1;
  let depth = 0;
  let owesIndent = false;
  let tracedOnly = false;
  let place: Place | undefined;

  function write(text: string): void {
    if (text === "") return;
    if (owesIndent) {
      owesIndent = false;
      plainLine += "  ".repeat(depth);
    }
    tracedLine += text;
    if (tracedOnly) return;
    const from = plainLine.length + 1;
    plainLine += text;
    const last = spans.at(-1);
    if (last && last.place === place && last.line === line) last.to = from + text.length;
    else if (place) spans.push({ line, from, to: from + text.length, place });
  }

  function endLine(indent: boolean): void {
    plain.push(plainLine);
    traced.push(tracedLine);
    plainLine = tracedLine = "";
    line++;
    owesIndent = indent;
  }

  function writeLines(text: string, indent: boolean): void {
    for (const [index, piece] of text.split("\n").entries()) {
      if (index > 0) endLine(indent);
      write(piece);
    }
  }

  function visit(part: Code): void {
    if (!part) return;
    if (part === "\n") return endLine(true);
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
      declarations.push({
        name: part.name,
        role: part.role,
        helper: part.helper,
        firstLine: outer.line,
        lastLine: line,
      });
    }
  }

  visit(root);
  endLine(false);
  return { text: plain.join("\n"), traced: traced.join("\n"), spans, marks, declarations, files };
}
