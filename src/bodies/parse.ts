// Parses a body with Babel, and says in plain words where and why one is not valid.
import { parse } from "@babel/parser";
import type { ParserOptions } from "@babel/parser";
import type { BlockStatement } from "@babel/types";
import { clamp } from "../types/numbers";

export class BodySyntaxError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** A body is parsed as a method of a subclass, where `return`, `this` and `super` are all valid. */
export const HEAD = "class B extends A { m() {\n";
const TAIL = "\n} }";

const OPTIONS: ParserOptions = {
  sourceType: "module",
  plugins: ["typescript"],
  createParenthesizedExpressions: true,
  attachComment: false,
  allowImportExportEverywhere: true,
  allowUndeclaredExports: true,
};

export const TOO_DEEP = "This body is nested too deeply";

const STRAY_BRACE = "This } closes nothing";

interface ParseFailure {
  message: string;
  /** Babel's code for the error. */
  reasonCode?: string;
  offset: number;
}

/** Throws a `BodySyntaxError` if the text is not valid. The result's offsets count `HEAD` too. */
export function parseBody(text: string): BlockStatement {
  let block: BlockStatement;
  try {
    const [wrapper] = parse(HEAD + text + TAIL, OPTIONS).program.body;
    const method = wrapper?.type === "ClassDeclaration" ? wrapper.body.body[0] : undefined;
    block = (method as { body: BlockStatement }).body;
  } catch (thrown) {
    throw syntaxErrorFor(failureOf(thrown, HEAD.length), text);
  }
  // A stray brace can close the method early and still leave a valid class, as in `} other() {`.
  const closedAt = block.end! - 1 - HEAD.length;
  if (closedAt <= text.length) throw new BodySyntaxError(STRAY_BRACE, closedAt);
  return block;
}

function syntaxErrorFor(failure: ParseFailure, text: string): BodySyntaxError {
  const strayBrace = strayBraceIn(text);
  if (strayBrace !== undefined && strayBrace <= failure.offset)
    return new BodySyntaxError(STRAY_BRACE, strayBrace);
  const offset = clamp(failure.offset, 0, text.trimEnd().length);
  return new BodySyntaxError(explained(failure, text), offset);
}

/** `shift` is the length of what stood ahead of the body in the parsed text. */
function failureOf(thrown: unknown, shift: number): ParseFailure {
  if (thrown instanceof RangeError) throw new BodySyntaxError(TOO_DEEP, 0);
  const { message, reasonCode, pos = 0 } = thrown as Error & { reasonCode?: string; pos?: number };
  return { message, reasonCode, offset: pos - shift };
}

/** One `}` too many closes the method around the body, so that the parser fails only later. */
function strayBraceIn(text: string): number | undefined {
  try {
    parse(text, { ...OPTIONS, allowReturnOutsideFunction: true, allowSuperOutsideMethod: true });
    return undefined;
  } catch (thrown) {
    const { offset } = failureOf(thrown, 0);
    return text[offset] === "}" && isWhole(text.slice(0, offset)) ? offset : undefined;
  }
}

function isWhole(text: string): boolean {
  try {
    parse(HEAD + text + TAIL, OPTIONS);
    return true;
  } catch {
    return false;
  }
}

const PLAIN_MESSAGES = new Map(
  Object.entries({
    IllegalBreakContinue: "There is no loop or switch here to leave",
    DeclarationMissingInitializer: "This declaration needs a value, as in const x = 1",
    AwaitNotInAsyncContext: "A body cannot await: nothing in a playground is asynchronous",
    SuperNotAllowed:
      "super(...) belongs in a constructor. To run the parent's method, write super.name(...) or next()",
    UnexpectedTokenUnaryExponentiation:
      "A sign before ** needs parentheses: write (-x) ** 2 or -(x ** 2)",
    MissingOneOfPlugins: "This syntax is not part of TypeScript",
    MissingPlugin: "This syntax is not part of TypeScript",
  }),
);

function explained({ message, reasonCode = "", offset }: ParseFailure, text: string): string {
  const character = text[offset] ?? "";
  if (/[“”„‘’]/.test(character))
    return `${character} is a curly quote. Code needs straight ones: " or '`;
  if (offset >= text.length && reasonCode.startsWith("Unexpected"))
    return "The body ends too soon, or its brackets do not match";
  const [before, after] = [text.slice(0, offset), text.slice(offset)];
  const hint = nullableHint(before, after) ?? javaDeclarationHint(before, after);
  if (hint !== undefined) return hint;
  if (reasonCode === "VarRedeclaration") return `${/'(.*)'/.exec(message)?.[1]} is declared twice`;
  if (/\bawait\s*$/.test(text.slice(0, offset + "await".length)))
    return PLAIN_MESSAGES.get("AwaitNotInAsyncContext")!;
  return PLAIN_MESSAGES.get(reasonCode) ?? message.replace(/\.? \(\d+:\d+\)$/, "");
}

/** For an annotation in the playground's own notation, `Dog?`. The parser fails at the `?`. */
function nullableHint(before: string, after: string): string | undefined {
  const type = after.startsWith("?") ? /: *([\w<>[\], ]+)$/.exec(before)?.[1] : undefined;
  return type && `A body is TypeScript, so write ${type} | null here, and not ${type}?`;
}

/** For a declaration in Java's order, `Dog rex = ...`. The parser fails after the type. */
function javaDeclarationHint(before: string, after: string): string | undefined {
  const written = /(?:^|[;{}(\n]) *([A-Z]\w*|int|double|boolean)$/.exec(before)?.[1];
  const name = /^ +(\w+) *[=:;]/.exec(after)?.[1];
  if (!written || !name) return undefined;
  const type = written === "int" || written === "double" ? "number" : written;
  return `A body is TypeScript, so the type follows the name, as in let ${name}: ${type}`;
}
