// Leaves out the library's methods that nothing calls, with the parts that only they need. It goes
// by name alone: a method stays if its name is a word anywhere else in what stays.
import { PARTS, partsNamedIn, withoutCommentsAndPatterns } from "./library-parts";

/** JavaScript calls the first two by itself, and the trace calls the third to show a map. */
const CALLED_FROM_OUTSIDE = ["toString", "valueOf", "entries"];

const CLASS = /^(?:abstract )?class /m;
const DOC_COMMENT = / {2}\/\*\*(?:(?!\*\/)[^])*\*\/\n/;
const METHOD_START = / {2}(?:(?:static|abstract|override) )*(?!constructor\b)(\w+)[<(]/;
/** The rest of a method: of its only line, or down to its closing brace. */
const METHOD_REST = /.*(?:;|\{\})\n|.*\n(?:(?: {3}.*| {2}\).*)?\n)*? {2}(?:\}|\).*;)\n/;
/** A method, with its comment and the blank line before it. This relies on Prettier's layout. */
const METHOD = new RegExp(
  `^(\\n?(?:${DOC_COMMENT.source})?${METHOD_START.source}(?:${METHOD_REST.source}))`,
  "m",
);

/** A method, or the text between two. */
interface Piece {
  text: string;
  method: string | undefined;
  words: readonly string[];
  needs: readonly string[];
}

export function wordsIn(code: string): string[] {
  return code.match(/\w+/g) ?? [];
}

function cut(part: string): Piece[] {
  const whole = PARTS.get(part)!;
  const piece = (text: string, method?: string): Piece => ({
    text,
    method,
    words: [...new Set(wordsIn(withoutCommentsAndPatterns(text)))],
    needs: partsNamedIn(text),
  });
  // Splitting gives the text before a method, the method, its name, and so on.
  const stretches = CLASS.test(whole) ? whole.split(METHOD) : [whole];
  return stretches.flatMap((text, at) =>
    at % 3 === 2 ? [] : piece(text, at % 3 === 1 ? stretches[at + 1] : undefined),
  );
}

const cutParts = new Map<string, Piece[]>();

function piecesOf(part: string): Piece[] {
  if (!cutParts.has(part)) cutParts.set(part, cut(part));
  return cutParts.get(part)!;
}

/** The text that stays of each part, for a program that uses `parts` and has these `words`. */
export function pruned(parts: Iterable<string>, words: Iterable<string>): Map<string, string> {
  const needed = new Set(parts);
  const named = new Set([...CALLED_FROM_OUTSIDE, ...words]);
  const kept = new Set<Piece>();
  // What stays may name more methods, so this repeats until a round adds nothing.
  for (let before = -1; kept.size > before;) {
    before = kept.size;
    for (const part of needed) {
      for (const piece of piecesOf(part)) {
        if (kept.has(piece) || (piece.method !== undefined && !named.has(piece.method))) continue;
        kept.add(piece);
        for (const word of piece.words) named.add(word);
        for (const other of piece.needs) needed.add(other);
      }
    }
  }
  const textOf = (part: string): string =>
    piecesOf(part)
      .map((piece) => (kept.has(piece) ? piece.text : ""))
      .join("")
      .replace("{\n\n", "{\n");
  return new Map([...needed].map((part) => [part, textOf(part)]));
}
