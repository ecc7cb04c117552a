// JSON as people write it by hand: comments and trailing commas are fine, and a mistake is
// reported by line.
import { createScanner, printParseErrorCode, visit } from "jsonc-parser";
import { LoadError } from "../document/load";
import { LIMITS } from "../types/limits";
import { shortened } from "../types/wording";

/** Room for a value at its limit, and for the document around it. */
const DEEPEST = LIMITS.valueDepth + 32;

/** `SyntaxKind.EOF`, which cannot be imported: it is a const enum. */
const END_OF_TEXT: number = 17;

type Container = unknown[] | Record<string, unknown>;

const ADVICE: Record<string, string> = {
  CommaExpected: "a comma is missing before this",
  ColonExpected: "a colon should follow the key",
  ValueExpected: "a value should be here",
  PropertyNameExpected: "a key in double quotes should be here",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "there is more text after the end",
  UnexpectedEndOfString: "this string is not closed on its line; write a line break as \\n",
  UnexpectedEndOfComment: "this comment is never closed",
  InvalidEscapeCharacter: "this string has an unknown escape; write a backslash as \\\\",
  InvalidCharacter: "this string holds a control character; write a tab as \\t",
  InvalidSymbol: "this is not JSON; keys and text need straight double quotes",
};

/** JSON copied from a chat often comes in a Markdown fence. The lines keep their numbers. */
function unfenced(text: string): string {
  return /^\s*```/.test(text) ? text.replace(/^[ \t]*```.*$/gm, "") : text;
}

/** Both count from 1. */
function lineAndColumn(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** Builds a value from its parts, in the order of the text. */
class ValueBuilder {
  /** The key under which the next value goes into an object. */
  key = "";
  private readonly holder: unknown[] = [];
  /** The lists and objects that are not closed yet, outermost first. */
  private readonly open: Container[] = [this.holder];

  get result(): unknown {
    return this.holder[0];
  }

  get depth(): number {
    return this.open.length;
  }

  hasKey(key: string): boolean {
    return Object.hasOwn(this.open.at(-1)!, key);
  }

  add(value: unknown): void {
    const parent = this.open.at(-1)!;
    if (Array.isArray(parent)) return void parent.push(value);
    // Plain assignment would take "__proto__" for the prototype.
    const property = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(parent, this.key, property);
  }

  begin(container: Container): void {
    this.add(container);
    this.open.push(container);
  }

  end(): void {
    this.open.pop();
  }
}

/** Throws a `LoadError` with the line and column of the first mistake. */
export function parseJson(given: string): unknown {
  const text = unfenced(given);
  const fail = (offset: number, advice: string): never => {
    const { line, column } = lineAndColumn(text, offset);
    throw new LoadError(`Line ${line}, column ${column}: ${advice}.`);
  };
  if (createScanner(text, true).scan() === END_OF_TEXT)
    throw new LoadError("There is nothing to read: the text is empty.");

  const builder = new ValueBuilder();
  const begin = (container: Container, offset: number): void => {
    builder.begin(container);
    if (builder.depth > DEEPEST)
      fail(offset, `values are nested more than ${LIMITS.valueDepth} deep, which is the limit`);
  };
  visit(
    text,
    {
      onObjectBegin: (offset) => begin({}, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => builder.end(),
      onArrayEnd: () => builder.end(),
      onLiteralValue: (value) => builder.add(value),
      onObjectProperty(name, offset) {
        if (builder.hasKey(name))
          fail(offset, `the key “${shortened(name, 40)}” appears twice in one object`);
        builder.key = name;
      },
      onError(code, offset, length) {
        const found =
          length > 0 ? ` (found ${shortened(text.slice(offset, offset + length), 30)})` : "";
        fail(offset, (ADVICE[printParseErrorCode(code)] ?? "this is not valid JSON") + found);
      },
    },
    { allowTrailingComma: true },
  );
  return builder.result;
}
