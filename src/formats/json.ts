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

/** Where an offset lies, as people count. */
function lineAndColumn(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

export function parseJson(given: string): unknown {
  const text = unfenced(given);
  const fail = (offset: number, advice: string): never => {
    const { line, column } = lineAndColumn(text, offset);
    throw new LoadError(`Line ${line}, column ${column}: ${advice}.`);
  };
  if (createScanner(text, true).scan() === END_OF_TEXT)
    throw new LoadError("There is nothing to read: the text is empty.");

  // The lists and objects that are not closed yet. The first is a holder for the result.
  const open: Container[] = [[]];
  let key = "";
  const add = (value: unknown): void => {
    const parent = open.at(-1)!;
    if (Array.isArray(parent)) parent.push(value);
    // Plain assignment would take "__proto__" for the prototype.
    else
      Object.defineProperty(parent, key, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
  };
  const begin = (container: Container, offset: number): void => {
    add(container);
    if (open.push(container) > DEEPEST)
      fail(offset, `values are nested more than ${LIMITS.valueDepth} deep, which is the limit`);
  };
  visit(
    text,
    {
      onObjectBegin: (offset) => begin({}, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty(name, offset) {
        if (Object.hasOwn(open.at(-1)!, name))
          fail(offset, `the key “${shortened(name, 40)}” appears twice in one object`);
        key = name;
      },
      onError(code, offset, length) {
        const found =
          length > 0 ? ` (found ${shortened(text.slice(offset, offset + length), 30)})` : "";
        fail(offset, (ADVICE[printParseErrorCode(code)] ?? "this is not valid JSON") + found);
      },
    },
    { allowTrailingComma: true },
  );
  return (open[0] as unknown[])[0];
}
