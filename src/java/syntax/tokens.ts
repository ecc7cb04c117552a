// Splits Java into tokens. Each `>` is one of its own, and the parser joins them where they are an
// operator.
import { refuse, refuseUnsupported } from "../refusal";
import { numberLiteral, textBlockValue, unescaped } from "./literals";
import type { Literal, Trivia } from "./syntax-tree";

export interface Token extends Trivia {
  kind: "name" | "keyword" | "symbol" | "literal" | "end";
  text: string;
  start: number;
  end: number;
  literal?: Literal | undefined;
  startsLine?: boolean;
}

const KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else
   enum extends final finally float for goto if implements import instanceof int interface long
   native new package private protected public return short static strictfp super switch
   synchronized this throw throws transient try void volatile while _`.split(/\s+/),
);

const WORD_LITERALS = new Map<string, Literal>([
  ["true", { type: "boolean", value: true }],
  ["false", { type: "boolean", value: false }],
  ["null", { type: "null", value: "null" }],
]);

/** Web pages and slides indent with no-break spaces, and some editors end a file with Ctrl+Z. */
// eslint-disable-next-line no-control-regex
const SPACE = /[\s\u200b\x1a]+/y;
const LINE_COMMENT = /\/\/[^\r\n]*/y;
const NAME = /[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]*/uy;
/** These also match some malformed numbers, so that `numberLiteral` can say what is wrong. */
const NUMBER_FORMS = {
  hexadecimal: /0x[\da-f_]*(?:\.?[\da-f_]*p[+-]?\d+[fd]?|l)?/,
  binary: /0b[\d_]*l?/,
  long: /\d[\d_]*l/,
  decimal: /(?:\d[\d_]*(?:\.(?!\.\.)[\d_]*)?|\.\d[\d_]*)(?:e[+-]?[\d_]*)?[fd]?/,
};
const NUMBER = new RegExp(
  Object.values(NUMBER_FORMS)
    .map(({ source }) => source)
    .join("|"),
  "iy",
);
const SYMBOL = /\.\.\.|…|->|::|\+\+|--|&&|\|\||<<=?|[=!<+\-*/%&|^]=?|[(){}[\];,.@~?:>]/y;
const CHAR = /'(?:[^'\\\r\n]|\\u+[\da-fA-F]{4}|\\[0-7]{1,3}|\\.)'/y;

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

function commentAt(text: string, at: number): string | undefined {
  if (!text.startsWith("/*", at)) return matchAt(LINE_COMMENT, text, at);
  const close = text.indexOf("*/", at + 2);
  return close < 0
    ? refuse("syntax", "This comment is never closed with */.", at)
    : text.slice(at, close + 2);
}

/** javac reads \u escapes in comments too. */
function checkEscapesIn(comment: string, at: number): void {
  for (const { 1: code, index } of comment.matchAll(/\\\\|\\u+([^]{0,4})/g)) {
    if (code === undefined) continue;
    if (!/^[\da-f]{4}$/i.test(code))
      refuse(
        "syntax",
        "\\u starts a Unicode escape, even in a comment, and needs four hex digits.",
        at + index,
      );
    if (/^00(0a|0d|2a|2f)$/i.test(code))
      refuseUnsupported("A Unicode escape that could end a comment", at + index);
  }
}

function quotedAt(text: string, start: number): [text: string, literal: Literal] {
  const quote = text.startsWith('"""', start) ? '"""' : '"';
  // Only a text block may go on to the next line, even after a backslash.
  const isCutOff = (at: number): boolean =>
    quote === '"' && (text[at] === "\n" || text[at] === "\r");
  let end = start + quote.length;
  while (end < text.length && !text.startsWith(quote, end) && !isCutOff(end))
    end += text[end] === "\\" && !isCutOff(end + 1) ? 2 : 1;
  if (!text.startsWith(quote, end))
    refuse("syntax", `This string is never closed with ${quote}.`, start);
  const inside = text.slice(start + quote.length, end);
  const value = quote === '"' ? unescaped(inside, start + 1) : textBlockValue(inside, start);
  return [text.slice(start, end + quote.length), { type: "String", value }];
}

function charAt(text: string, start: number): [text: string, literal: Literal] {
  const found = matchAt(CHAR, text, start);
  const value = found && unescaped(found.slice(1, -1), start + 1);
  if (value?.length !== 1)
    refuse(
      "syntax",
      "Single quotes hold exactly one character. A String has double quotes.",
      start,
    );
  return [found!, { type: "char", value: value.charCodeAt(0) }];
}

function tokenAt(source: string, start: number): Token {
  const token = (kind: Token["kind"], text: string, literal?: Literal): Token => ({
    kind,
    text,
    start,
    end: start + text.length,
    literal,
  });
  const name = matchAt(NAME, source, start);
  if (name && WORD_LITERALS.has(name)) return token("literal", name, WORD_LITERALS.get(name));
  if (name) return token(KEYWORDS.has(name) ? "keyword" : "name", name);
  const number = matchAt(NUMBER, source, start);
  if (number) return token("literal", number, numberLiteral(number, start));
  const symbol = matchAt(SYMBOL, source, start);
  if (symbol) return { ...token("symbol", symbol), text: symbol === "…" ? "..." : symbol };
  if (source[start] === '"') return token("literal", ...quotedAt(source, start));
  if (source[start] === "'") return token("literal", ...charAt(source, start));
  if (source.startsWith("\\u", start))
    refuseUnsupported("A Unicode escape outside a literal", start);
  refuse(
    "syntax",
    `Java has no use for the character ${String.fromCodePoint(source.codePointAt(start)!)} here.`,
    start,
  );
}

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let trivia: Trivia = {};
  let isLineStart = true;
  for (let at = 0; at < source.length;) {
    const space = matchAt(SPACE, source, at);
    const comment = space ? undefined : commentAt(source, at);
    if (space) {
      const breaks = space.split("\n").length - 1;
      isLineStart ||= breaks > 0;
      if (breaks > 1 && !trivia.comments) trivia.followsBlank = true;
      at += space.length;
    } else if (comment) {
      checkEscapesIn(comment, at);
      if (isLineStart) (trivia.comments ??= []).push(comment);
      at += comment.length;
    } else {
      const token = Object.assign(tokenAt(source, at), trivia, { startsLine: isLineStart });
      tokens.push(token);
      at = token.end;
      trivia = {};
      isLineStart = false;
    }
  }
  const end = tokens.at(-1)?.end ?? 0;
  return [...tokens, { kind: "end", text: "", start: end, end }];
}
