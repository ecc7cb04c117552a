// Copies a body's text into code with some ranges replaced, so that its comments and lines survive.
import { owned } from "../codegen/code";
import type { Code } from "../codegen/code";
import type { Place } from "../types/problem";
import type { Body } from "./body";
import type { Range } from "./tree";

/** Gives the code of a range inside a splice, with any splices in that range applied. */
export type Inner = (range: Range) => Code;

export interface Splice extends Range {
  write(inner: Inner): Code;
}

export class Splicer {
  private readonly body: Body;
  private readonly placeAt: (offset: number) => Place;
  private readonly splices: readonly Splice[];

  /** Of two splices with the same range, the earlier encloses the later. */
  constructor(body: Body, placeAt: (offset: number) => Place, splices: readonly Splice[]) {
    const literals = body.tree.verbatim
      .filter((range) => body.textOf(range).includes("\n"))
      .map((range): Splice => ({ ...range, write: () => this.text(range, true) }));
    this.body = body;
    this.placeAt = placeAt;
    this.splices = [...splices, ...literals].sort((a, b) => a.start - b.start || b.end - a.end);
  }

  /** The code of a range. The splices before index `first` are skipped, as they enclose it. */
  code({ start, end }: Range, first = 0): Code {
    const parts: Code[] = [];
    let done = start;
    for (let at = first; at < this.splices.length && this.splices[at]!.start < end; at++) {
      const splice = this.splices[at]!;
      if (splice.start < done || splice.end > end) continue;
      const code = splice.write((range) => this.code(range, at + 1));
      parts.push(
        this.text({ start: done, end: splice.start }),
        owned(this.placeAt(splice.start), code),
      );
      done = splice.end;
    }
    return [...parts, this.text({ start: done, end })];
  }

  /** The line breaks of a literal are kept verbatim, since indenting would change its value. */
  private text(range: Range, isLiteral = false): Code {
    const lineBreak: Code = isLiteral ? { kind: "verbatim", text: "\n" } : "\n";
    let offset = range.start;
    return this.body
      .textOf(range)
      .split("\n")
      .flatMap((line, index): Code[] => {
        const own = line !== "" && owned(this.placeAt(offset), line);
        offset += line.length + 1;
        return [index > 0 && lineBreak, own];
      });
  }
}
