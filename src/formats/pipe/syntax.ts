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

/** Takes tokens one by one, and groups them into stages and statements. */
class StatementParser {
  readonly statements: Stage[][] = [];
  private stages: Stage[] = [];
  private words: Word[] = [];
  /** Undefined until the stage has a `<`. */
  private inputs: Word[] | undefined;
  /** The last `|` or `<`, which is blamed if nothing follows it. */
  private lastOperator: Word | undefined;

  take(token: Word): void {
    if (token.text === "|" || token.text === "<") this.lastOperator = token;
    if (token.text === "|") this.endStage();
    else if (token.text === ",") this.endStatement();
    else if (token.text === "<") this.inputs ??= [];
    else (this.inputs ?? this.words).push(token.isQuoted ? unquoted(token) : token);
  }

  /** A statement goes on past a line that ends in `|`. */
  endLine(): void {
    if (this.isInStage()) this.endStatement();
  }

  endStatement(): void {
    if (!this.isInStage() && this.stages.length === 0) return;
    this.endStage();
    this.statements.push(this.stages);
    this.stages = [];
  }

  private isInStage(): boolean {
    return this.words.length > 0 || this.inputs !== undefined;
  }

  private endStage(): void {
    const [first, ...rest] = this.words;
    const operator = this.lastOperator!;
    if (!first) throw pipeError(operator, `${operator.text} needs an element on each side.`);
    if (this.inputs?.length === 0)
      throw pipeError(operator, "< should be followed by the name of what to read from.");
    this.stages.push({ words: [first, ...rest], inputs: this.inputs ?? [] });
    this.words = [];
    this.inputs = undefined;
  }
}

export function parseStatements(text: string): Stage[][] {
  const parser = new StatementParser();
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    for (const { 0: token, index: offset } of line.matchAll(TOKEN)) {
      if (token.startsWith("#")) continue;
      const isQuoted = token.startsWith('"');
      parser.take({ text: token, isQuoted, line: index + 1, column: offset + 1 });
    }
    parser.endLine();
  }
  parser.endStatement();
  return parser.statements;
}

function unquoted(word: Word): Word {
  try {
    return { ...word, text: String(JSON.parse(word.text)) };
  } catch {
    throw pipeError(
      word,
      "this quoted text is not closed, or has a stray backslash. " +
        'Inside quotes, write \\" and \\\\.',
    );
  }
}

/** An argument as it must be typed to be read back. */
export function written({ text, isQuoted }: Argument): string {
  return isQuoted || text.match(TOKEN)?.[0] !== text || /^[#"|,<]/.test(text)
    ? JSON.stringify(text)
    : text;
}
