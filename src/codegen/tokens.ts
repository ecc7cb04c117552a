// Splits a body into tokens and resolves its local names.
// This is the one file that reaches into Sucrase's parser, which is why that package is pinned. It is the parser that
// later strips the types, so both read a body alike, and it is a third the size of those with a public syntax tree.
import { parse } from "sucrase/dist/parser/index.js";
import {
  IdentifierRole,
  isBlockScopedDeclaration,
  isDeclaration,
  isObjectShorthandDeclaration,
} from "sucrase/dist/parser/tokenizer/index.js";
import { TokenType } from "sucrase/dist/parser/tokenizer/types.js";

export interface Token {
  text: string;
  start: number;
  end: number;
  /** `variable` covers names of types too; `property` follows a dot; `key` stands before a colon in braces. */
  role: "variable" | "declaration" | "property" | "key" | "literal" | "syntax";
  /** `{ name }`, which is both a key and a variable or declaration. */
  isShorthand: boolean;
  inType: boolean;
  /** The variable is declared inside the body. */
  isLocal: boolean;
  /** How many brackets are open around the token. */
  depth: number;
}

export interface Tokens {
  tokens: Token[];
  /** Declared directly in the body, where they would clash with a parameter. */
  outermost: Token[];
  /** A second `let` or `const` of one name in one block. */
  redeclared: Token | undefined;
  hasFunctions: boolean;
}

export class BodySyntaxError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** A body is parsed inside a function, where it may `return`. */
const HEAD = "function body() {\n";
const HEAD_TOKENS = 5;

type ParsedFile = ReturnType<typeof parse>;
type ParsedToken = ParsedFile["tokens"][number];

export function tokenize(text: string): Tokens {
  const source = `${HEAD}${text}\n}`;
  const file = parseOrExplain(source, text.length);
  let depth = 0;
  const tokens = file.tokens.slice(HEAD_TOKENS, -2).map((parsed, index): Token => {
    const previous = file.tokens[index + HEAD_TOKENS - 1]!;
    const role = roleOf(parsed, previous);
    const own = source.slice(parsed.start, parsed.end);
    const start = parsed.start - HEAD.length;
    if (role === "syntax" && [")", "]", "}"].includes(own)) depth--;
    if (depth < 0) throw new BodySyntaxError(`This ${own} closes nothing`, start);
    const isShorthand =
      parsed.identifierRole === IdentifierRole.ObjectShorthand || isObjectShorthandDeclaration(parsed);
    const token = {
      text: own,
      start,
      end: start + own.length,
      role,
      isShorthand,
      inType: parsed.isType,
      isLocal: false,
      depth,
    };
    if (role === "syntax" && ["(", "[", "{", "${"].includes(own)) depth++;
    return token;
  });
  return { tokens, ...resolveLocals(file, tokens) };
}

function parseOrExplain(source: string, length: number): ParsedFile {
  try {
    return parse(source, false, true, false);
  } catch (thrown) {
    if (thrown instanceof RangeError) throw new BodySyntaxError("This body is nested too deeply", 0);
    const { message, pos = 0 } = thrown as Error & { pos?: number };
    const offset = pos - HEAD.length;
    const reason = message.replace(/\.? \(\d+:\d+\)$/, "");
    const endsEarly = offset >= length && reason.startsWith("Unexpected");
    const explained = endsEarly ? "The body ends too soon, or its brackets do not match" : reason;
    throw new BodySyntaxError(explained, Math.max(0, Math.min(offset, length)));
  }
}

function roleOf(token: ParsedToken, previous: ParsedToken): Token["role"] {
  if ([TokenType.template, TokenType.string, TokenType.regexp].includes(token.type)) return "literal";
  if (token.type !== TokenType.name) return "syntax";
  if (previous.type === TokenType.dot || previous.type === TokenType.questionDot) return "property";
  if (isDeclaration(token)) return "declaration";
  if (token.identifierRole === IdentifierRole.ObjectKey) return "key";
  const isUse =
    token.identifierRole === IdentifierRole.Access || token.identifierRole === IdentifierRole.ObjectShorthand;
  return isUse || token.isType ? "variable" : "syntax";
}

function resolveLocals(file: ParsedFile, tokens: Token[]): Omit<Tokens, "tokens"> {
  const scopes = file.scopes
    .filter((scope) => scope.startTokenIndex >= HEAD_TOKENS)
    .sort((a, b) => a.startTokenIndex - b.startTokenIndex || b.endTokenIndex - a.endTokenIndex);
  /** `declared` says of each name whether it is block scoped. */
  type Frame = { end: number; isFunction: boolean; outer?: Frame; declared: Map<string, boolean> };
  const body: Frame = { end: Infinity, isFunction: true, declared: new Map() };
  const frames: Frame[] = [];
  const outermost: Token[] = [];
  let redeclared: Token | undefined;
  let frame = body;
  let nextScope = 0;

  for (const [index, token] of tokens.entries()) {
    const position = index + HEAD_TOKENS;
    while (frame.end <= position) frame = frame.outer!;
    for (let scope; (scope = scopes[nextScope]) && scope.startTokenIndex <= position; nextScope++) {
      frame = { end: scope.endTokenIndex, isFunction: scope.isFunctionScope, outer: frame, declared: new Map() };
    }
    frames.push(frame);
    if (token.role !== "declaration" || token.inType) continue;
    const isBlockScoped = isBlockScopedDeclaration(file.tokens[position]!);
    let home = frame;
    while (!isBlockScoped && !home.isFunction) home = home.outer!;
    if (isBlockScoped && home.declared.get(token.text) && tokens[index - 1]?.text !== "function") redeclared ??= token;
    home.declared.set(token.text, isBlockScoped);
    if (home === body) outermost.push(token);
  }

  for (const [index, token] of tokens.entries()) {
    if (token.role !== "variable") continue;
    for (let at = frames[index]; at && !token.isLocal; at = at.outer) token.isLocal = at.declared.has(token.text);
  }
  const hasFunctions = scopes.some((scope) => scope.isFunctionScope) || tokens.some(({ text }) => text === "class");
  return { outermost, redeclared, hasFunctions };
}
