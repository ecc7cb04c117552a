// Chooses where to break a line that is too long. It works on text, so it serves users' bodies and
// Java's translation too.
import { endsOperand, lineParts, templateAt } from "./line-parts";
import type { Part } from "./line-parts";

export const WIDTH = 80;
/** A line indented further than this has too little room for breaking to help. */
const DEEPEST_INDENT = 56;

/** The line ends at `from` and goes on at `to`. Only spaces lie between the two. */
export interface Break {
  from: number;
  to: number;
  indent: number;
  /** A trailing comma ends the line. */
  hasComma?: boolean;
  /** For a break inside a string or a comment: the text that closes it, and that reopens it. */
  closing?: string;
  opening?: string;
}

/** From the lowest precedence up. A line breaks after these, but before `?` and `:`. */
const OPERATORS = [
  ["?", ":"],
  ["||", "??"],
  ["&&"],
  ["|"],
  ["&"],
  ["===", "!==", "==", "!="],
  ["+", "-"],
  ["*", "/", "%"],
];
const ASSIGNS = /^(=>|[-+*]?=)$/;

function isSign(part: Part | undefined, ...texts: string[]): boolean {
  return part?.kind === "sign" && texts.includes(part.text);
}

/** Cuts a list before each part for which `starts` holds. */
function cut(parts: readonly Part[], starts: (part: Part, previous: Part) => boolean): Part[][] {
  const pieces: Part[][] = [];
  for (const [at, part] of parts.entries()) {
    if (at === 0 || starts(part, parts[at - 1]!)) pieces.push([]);
    pieces.at(-1)!.push(part);
  }
  return pieces;
}

const entriesOf = (parts: readonly Part[]): Part[][] =>
  cut(parts, (_, previous) => isSign(previous, ",", ";"));
const widthOf = (parts: readonly Part[]): number => parts.at(-1)!.to - parts[0]!.from;

/** Only a call, a list or an object may end in a comma. */
function takesComma(group: Part, previous: Part | undefined): boolean {
  const entries = entriesOf(group.inner);
  if (group.inner.some((part) => isSign(part, ";") || part.kind === "comment")) return false;
  if (isSign(group.inner.at(-1), ",") || isSign(entries.at(-1)![0], "...")) return false;
  if (group.text === "(") return endsOperand(previous) && previous!.text !== "(";
  if (group.text === "[") return !endsOperand(previous);
  return (
    group.text === "{" &&
    (isSign(previous, "(", "[", ",", "=") || /^(import|type|return)$/.test(previous?.text ?? ""))
  );
}

/**
 * Collects the breaks of one line. `layOut` tries the ways of breaking in turn, and each returns
 * whether it applied. Throughout, `extra` is the room to keep for a trailing comma.
 */
class Breaker {
  readonly breaks: Break[] = [];
  private readonly line: string;

  constructor(line: string) {
    this.line = line;
  }

  layOut(parts: readonly Part[], indent: number, extra = 0): void {
    if (indent + widthOf(parts) + extra <= WIDTH || indent > DEEPEST_INDENT) return;
    const ways = [
      this.atComment,
      this.afterCondition,
      this.afterArrow,
      this.atOperators,
      this.inBrackets,
      this.inText,
      this.anywhere,
    ];
    ways.some((way) => way.call(this, parts, indent, extra));
  }

  /** The first piece stays where it is, and the others get a line each at `below`. */
  private stack(pieces: readonly Part[][], indent: number, below: number, extra: number): true {
    for (const [at, piece] of pieces.entries()) {
      if (at > 0)
        this.breaks.push({ from: pieces[at - 1]!.at(-1)!.to, to: piece[0]!.from, indent: below });
      this.layOut(piece, at === 0 ? indent : below, at === pieces.length - 1 ? extra : 0);
    }
    return true;
  }

  /** As `stack`, with as many pieces on a line as fit. */
  private fill(pieces: readonly Part[][], indent: number, below: number, extra: number): true {
    const rows: Part[][] = [];
    for (const piece of pieces) {
      const row = rows.at(-1);
      const room = WIDTH - (rows.length === 1 ? indent : below) - extra;
      if (row && piece.at(-1)!.to - row[0]!.from <= room) row.push(...piece);
      else rows.push([...piece]);
    }
    return this.stack(rows, indent, below, extra);
  }

  private atComment(parts: readonly Part[], indent: number): boolean {
    const last = parts.at(-1)!;
    if (!last.text.startsWith("//")) return false;
    if (parts.length > 1) return this.stack([parts.slice(0, -1), [last]], indent, indent, 0);
    let [start, room] = [last.from, WIDTH - indent];
    for (const { 0: word, 1: gap, index } of last.text.matchAll(/(?<!^\/\/)( +)\S+/g)) {
      const from = last.from + index;
      if (from + word.length - start <= room) continue;
      [start, room] = [from + gap!.length, WIDTH - indent - "// ".length];
      this.breaks.push({ from, to: start, indent, opening: "// " });
    }
    return true;
  }

  /** `if (…)` or `for (…)` with a statement on the same line. */
  private afterCondition(parts: readonly Part[], indent: number, extra: number): boolean {
    const at =
      parts.findIndex(({ text, to }) => /^(if|for|while)$/.test(text) && this.line[to] === " ") + 2;
    const hasStatement =
      at > 1 && parts[at - 1]?.kind === "group" && at < parts.length && parts[at]!.text !== "{";
    return (
      hasStatement && this.stack([parts.slice(0, at), parts.slice(at)], indent, indent + 2, extra)
    );
  }

  /** After `=` or `=>`, if all the rest then fits and is no list or object. */
  private afterArrow(parts: readonly Part[], indent: number, extra: number): boolean {
    const at = parts.findLastIndex((part) => part.kind === "sign" && ASSIGNS.test(part.text));
    const [head, rest] = [parts.slice(0, at + 1), parts.slice(at + 1)];
    if (at < 0 || rest.length === 0 || parts.some((part) => isSign(part, "(", "[", "{")))
      return false;
    const fits = indent + widthOf(head) <= WIDTH && indent + 2 + widthOf(rest) + extra <= WIDTH;
    const isPlain =
      parts[at]!.text === "=>" ? rest[0]!.text !== "{" : rest.at(-2)?.kind !== "group";
    return fits && isPlain && this.stack([head, rest], indent, indent + 2, extra);
  }

  private atOperators(parts: readonly Part[], indent: number, extra: number): boolean {
    const isSpaced = ({ from, to }: Part): boolean =>
      this.line[from - 1] === " " && this.line[to] === " ";
    const isAmong = (part: Part, signs: string[]): boolean =>
      isSign(part, ...signs) && isSpaced(part);
    // What comes before the last `=` is a name and its type.
    const start = parts.findLast((part) => isSign(part, "="))?.from ?? -1;
    const signs = OPERATORS.find((each) =>
      parts.slice(1, -1).some((part) => part.from > start && isAmong(part, each)),
    );
    // A signature breaks in its parameters, and not in the union that it returns.
    const isSignature = parts.some(
      (part, at) => part.text === "(" && isSign(parts[at + 1], ":") && !isSpaced(parts[at + 1]!),
    );
    if (!signs || (isSignature && signs[0] === "|")) return false;
    if (signs[0] === "?") {
      const branches = cut(parts, (part) => isAmong(part, signs));
      return this.stack(branches, indent, indent + 2, extra);
    }
    const pieces = cut(parts, (part, previous) => part.from > start && isAmong(previous, signs));
    return this.fill(pieces, indent, indent + 2, extra);
  }

  /** Opens the widest pair of brackets that starts early enough, and gives each entry a line. */
  private inBrackets(parts: readonly Part[], indent: number, extra: number): boolean {
    const start = parts[0]!.from;
    // Type arguments are opened only if there is nothing else.
    const rank = ({ text, from, to }: Part): number => (text === "<" ? 0 : to - from);
    const groups = parts.filter(
      (part) => part.inner.length > 0 && indent + part.from - start < WIDTH,
    );
    const group = groups.reduce<Part | undefined>(
      (best, each) => (best && rank(best) > rank(each) ? best : each),
      undefined,
    );
    if (!group) return false;
    const at = parts.indexOf(group);
    const [sole, ...others] = group.inner;
    // `f([…])` and `f({…})` open their inner brackets, and keep the two pairs together.
    const wrapsLiteral =
      others.length === 0 &&
      group.text === "(" &&
      sole!.inner.length > 0 &&
      /[[{]/.test(sole!.text);
    const opened = wrapsLiteral ? sole! : group;
    const hasComma = takesComma(opened, wrapsLiteral ? { ...group, kind: "sign" } : parts[at - 1]);
    const entries = entriesOf(opened.inner);
    this.breaks.push({ from: opened.from + 1, to: opened.inner[0]!.from, indent: indent + 2 });
    const areNumbers =
      entries.length > 4 && opened.inner.every(({ text }) => /^[\d.,-]+$/.test(text));
    if (areNumbers) this.fill(entries, indent + 2, indent + 2, Number(hasComma));
    else this.stack(entries, indent + 2, indent + 2, Number(hasComma));
    this.breaks.push({ from: opened.inner.at(-1)!.to, to: opened.to - 1, indent, hasComma });
    const closers: Part = { kind: "word", text: ")", from: opened.to - 1, to: group.to, inner: [] };
    this.layOut([closers, ...parts.slice(at + 1)], indent, extra);
    return true;
  }

  /** A string that is a whole argument, entry or result becomes a sum of strings. */
  private inText(parts: readonly Part[], indent: number, extra: number): boolean {
    const at = parts.findIndex(({ kind }) => kind === "text");
    const [text, previous] = [parts[at], parts[at - 1]];
    const isWhole = parts.slice(at + 1).every((part) => isSign(part, ",", ";", "+", "&&", "||"));
    const startsValue = /^(=>|\+?=|[?:]|return|)$/.test(previous?.text ?? "");
    if (!text || !isWhole || !startsValue || parts[0]!.text === "type") return false;
    // The next line may go on with a method of the string.
    if (/^\s*($|\/[/*])/.test(this.line.slice(text.to))) return false;
    const quote = text.text[0]!;
    const stretches =
      quote === "`"
        ? templateAt(this.line, text.from)!.stretches
        : [[text.from + 1, text.to - 1] as const];
    const gaps = stretches
      .flatMap(([from, to]) =>
        [...this.line.slice(from, to).matchAll(/ (?! )/g)].map(({ index }) => from + index + 1),
      )
      .filter((gap) => gap < text.to - 1);
    let [start, room] = [parts[0]!.from, WIDTH - indent];
    const end = parts.at(-1)!.to + extra;
    for (const [index, gap] of gaps.entries()) {
      const next = gaps[index + 1];
      if (end - start <= room || (next !== undefined && next - start + `" +`.length <= room))
        continue;
      [start, room] = [gap, WIDTH - indent - 3];
      this.breaks.push({
        from: gap,
        to: gap,
        indent: indent + 2,
        closing: `${quote} +`,
        opening: quote,
      });
    }
    return gaps.length > 0;
  }

  /** The last resort, for a line that leaves a bracket open and for long names. */
  private anywhere(parts: readonly Part[], indent: number, extra: number): boolean {
    const isHeading = parts.some(({ text }) => text === "class" || text === "interface");
    const pieces = cut(
      parts,
      (part, previous) =>
        (isHeading && /^(extends|implements)$/.test(part.text)) ||
        (isSign(part, ".") && previous.kind === "group") ||
        (previous.to < part.from && /^(,|=>?|as|\|)$/.test(previous.text) && part.text !== "{"),
    );
    return pieces.length > 1 && this.fill(pieces, indent, indent + 2, extra);
  }
}

/** The breaks, in order. Empty for a line that fits, or that cannot be broken for certain. */
export function breaksIn(line: string): Break[] {
  const parts = line.length > WIDTH ? lineParts(line) : undefined;
  if (!parts?.length) return [];
  const breaker = new Breaker(line);
  breaker.layOut(parts, parts[0]!.from);
  return breaker.breaks;
}
