// Prints a code tree twice, plain and traced, breaking long lines at the same places in both.
import type { Place } from "../types/problem";
import type { Code } from "./code";
import { breaksIn } from "./line-breaks";
import type { Break } from "./line-breaks";
import type { Declaration, FileUse, PlacedMark, Program, Span } from "./program";

/** Text that only the traced program has, at an offset in the plain line. */
interface Insertion {
  at: number;
  text: string;
  mark?: PlacedMark;
}

/** A line as the tree has it, before it is broken. One that `isFixed` is never broken. */
interface Draft {
  text: string;
  insertions: Insertion[];
  owners: { from: number; to: number; place: Place }[];
  /** The declarations that end on it. */
  ending: Declaration[];
  isFixed: boolean;
}

const newDraft = (): Draft => ({
  text: "",
  insertions: [],
  owners: [],
  ending: [],
  isFixed: false,
});

class Printer {
  readonly plain: string[] = [];
  readonly traced: string[] = [];
  readonly spans: Span[] = [];
  readonly marks: PlacedMark[] = [];
  readonly declarations: Declaration[] = [];
  private draft = newDraft();
  private owesIndent = false;
  private state: { depth: number; isTraced: boolean; isFixed: boolean; place?: Place };

  constructor(breaksLines: boolean) {
    this.state = { depth: 0, isTraced: false, isFixed: !breaksLines };
  }

  visit(part: Code): void {
    if (!part) return;
    if (typeof part === "string") return this.writeLines(part, true);
    if (!("kind" in part)) return part.forEach((each) => this.visit(each));
    if (part.kind === "verbatim") return this.writeLines(part.text, false);
    if (part.kind === "mark") {
      const mark = { ...part.mark, line: 0 };
      return this.write(String(this.marks.push(mark) - 1), mark);
    }
    const [outer, firstLine] = [this.state, this.plain.length + 1];
    this.state = {
      depth: outer.depth + Number(part.kind === "indented"),
      isTraced: outer.isTraced || part.kind === "traced",
      isFixed: outer.isFixed || (part.kind === "declaration" && part.helper !== undefined),
      place: part.kind === "owned" ? part.place : outer.place,
    };
    this.visit(part.code);
    this.state = outer;
    if (part.kind === "declaration")
      this.draft.ending.push({
        name: part.name,
        role: part.role,
        helper: part.helper,
        firstLine,
        lastLine: 0,
      });
  }

  private writeLines(text: string, indents: boolean): void {
    if (!text.includes("\n")) return this.write(text);
    for (const [index, piece] of text.split("\n").entries()) {
      if (index > 0) {
        this.endLine();
        this.owesIndent = indents;
      }
      // A line that begins inside a literal cannot be read by itself.
      this.draft.isFixed ||= !indents;
      this.write(piece);
    }
  }

  private write(text: string, mark?: PlacedMark): void {
    const { draft } = this;
    const { depth, isTraced, isFixed, place } = this.state;
    if (text === "") return;
    if (this.owesIndent) draft.text = "  ".repeat(depth);
    this.owesIndent = false;
    const from = draft.text.length;
    if (isTraced) return void draft.insertions.push({ at: from, text, mark });
    draft.text += text;
    draft.isFixed ||= isFixed;
    const last = draft.owners.at(-1);
    if (last && last.place === place) last.to = draft.text.length;
    else if (place) draft.owners.push({ from, to: draft.text.length, place });
  }

  endLine(): void {
    const { text, isFixed, ending } = this.draft;
    let previous: Break | undefined;
    for (const next of [...(isFixed ? [] : breaksIn(text)), undefined]) {
      this.takeLine(previous, next);
      previous = next;
    }
    for (const each of ending) this.declarations.push({ ...each, lastLine: this.plain.length });
    this.draft = newDraft();
  }

  /** Moves the part of the draft between two breaks into both programs. */
  private takeLine(previous: Break | undefined, next: Break | undefined): void {
    const { text, insertions, owners } = this.draft;
    const start = previous?.to ?? 0;
    const end = next?.from ?? text.length;
    const line = this.plain.length + 1;
    const lead = previous ? " ".repeat(previous.indent) + (previous.opening ?? "") : "";
    // What is inserted at a break belongs to what follows, unless that is a closing bracket.
    const limit = next ? next.to + Number(")]}".includes(text[next.to]!)) : Infinity;
    let [traced, done] = [lead, start];
    while (insertions.length > 0 && insertions[0]!.at < limit) {
      const { at, text: inserted, mark } = insertions.shift()!;
      traced += text.slice(done, Math.min(at, end)) + inserted;
      done = Math.min(at, end);
      if (mark) mark.line = line;
    }
    this.traced.push(traced + text.slice(done, end) + (next?.closing ?? ""));
    this.plain.push(
      lead + text.slice(start, end) + (next?.closing ?? "") + (next?.hasComma ? "," : ""),
    );
    const columnOf = (offset: number): number => offset - start + lead.length + 1;
    for (const { from, to, place } of owners) {
      if (from < end && to > start)
        this.spans.push({
          line,
          from: columnOf(Math.max(from, start)),
          to: columnOf(Math.min(to, end)),
          place,
        });
    }
  }
}

/** With `breaksLines` off, the lines are those of the tree. A helper's lines are never broken. */
export function print(
  root: Code,
  { files = [], breaksLines = true }: { files?: FileUse[]; breaksLines?: boolean } = {},
): Program {
  const printer = new Printer(breaksLines);
  printer.visit(root);
  printer.endLine();
  const { plain, traced, spans, marks, declarations } = printer;
  return { text: plain.join("\n"), traced: traced.join("\n"), spans, marks, declarations, files };
}
