// The shape of pipe text: statements of stages, each some words and the names that it reads from.
import { LoadError } from "../../document/load";

export interface Word {
  text: string;
  isQuoted: boolean;
  line: number;
  column: number;
}

export type Argument = Pick<Word, "text" | "isQuoted">;

export interface Stage {
  words: [Word, ...Word[]];
  /** The names after `<`. */
  inputs: Word[];
}

export function pipeError(
  { line, column }: Pick<Word, "line" | "column">,
  message: string,
): LoadError {
  return new LoadError(`Line ${line}, column ${column}: ${message}`);
}

/** A comment, a quoted text, an operator, or a word. A word may hold `<Apple>` and `(*.sav)`. */
const TOKEN =
  /#.*|"(?:[^"\\]|\\.)*"?|[|,<]|(?:[^\s|,<#"(]|\([^()|]{0,200}\)|\(|<[^\s|#<>][^|#>]{0,200}>+)+/g;

export function parseStatements(text: string): Stage[][] {
  const statements: Stage[][] = [];
  let stages: Stage[] = [];
  let words: Word[] = [];
  let inputs: Word[] | undefined;
  let lastOperator: Word | undefined;

  function endStage(at: Word): void {
    const [first, ...rest] = words;
    if (!first) throw pipeError(at, `${at.text} needs an element on each side.`);
    if (inputs?.length === 0)
      throw pipeError(lastOperator!, "< should be followed by the name of what to read from.");
    stages.push({ words: [first, ...rest], inputs: inputs ?? [] });
    words = [];
    inputs = undefined;
  }

  function endStatement(): void {
    if (words.length > 0 || stages.length > 0 || inputs) endStage(lastOperator!);
    if (stages.length > 0) statements.push(stages);
    stages = [];
  }

  for (const [index, content] of text.split(/\r\n?|\n/).entries()) {
    for (const { 0: found, index: offset } of content.matchAll(TOKEN)) {
      const word = {
        text: found,
        isQuoted: found.startsWith('"'),
        line: index + 1,
        column: offset + 1,
      };
      if (found === "|" || found === "<") lastOperator = word;
      if (found === "|") endStage(word);
      else if (found === ",") endStatement();
      else if (found === "<") inputs ??= [];
      else if (!found.startsWith("#"))
        (inputs ?? words).push(word.isQuoted ? unquoted(word) : word);
    }
    // A statement goes on past a line that ends in |.
    if (words.length > 0 || inputs || stages.length === 0) endStatement();
  }
  endStatement();
  return statements;
}

function unquoted(word: Word): Word {
  try {
    return { ...word, text: String(JSON.parse(word.text)) };
  } catch {
    throw pipeError(
      word,
      'this quoted text is not closed, or has a stray backslash. Inside quotes, write \\" and \\\\.',
    );
  }
}

/** An argument as it must be typed to be read back. */
export function written({ text, isQuoted }: Argument): string {
  return isQuoted || text.match(TOKEN)?.[0] !== text || /^[#"|,<]/.test(text)
    ? JSON.stringify(text)
    : text;
}
