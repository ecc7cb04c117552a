// The parser's place among the tokens.
import { LIMITS } from "../../types/limits";
import { shortened } from "../../types/wording";
import { insertion, refuse } from "../refusal";
import type { Token } from "./tokens";
import type { Block, Case, ClassNode, Modified } from "./syntax-tree";

/**
 * The entry points of the parser. Statements, expressions and classes hold one another, and calling
 * through these avoids import cycles among them.
 */
export interface Grammar {
  block(cursor: Cursor): Block;
  cases(cursor: Cursor, isExpression: boolean): Case[];
  anonymousClass(cursor: Cursor): ClassNode;
  /** Undefined if no class starts here. */
  classAfter(cursor: Cursor, modified: Modified): ClassNode | undefined;
}

export class Cursor {
  index = 0;
  readonly grammar: Grammar;
  private readonly tokens: readonly Token[];
  private depth = 0;

  constructor(tokens: readonly Token[], grammar: Grammar) {
    this.tokens = tokens;
    this.grammar = grammar;
  }

  get token(): Token {
    return this.peek(0);
  }

  /** Where the last token that was taken ends. */
  get end(): number {
    return this.tokens[this.index - 1]?.end ?? 0;
  }

  peek(ahead: number): Token {
    return this.tokens[this.index + ahead] ?? this.tokens.at(-1)!;
  }

  is(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text;
  }

  isName(ahead = 0): boolean {
    return this.peek(ahead).kind === "name";
  }

  next(): Token {
    const { token } = this;
    if (token.kind !== "end") this.index++;
    return token;
  }

  /** Takes the next token if it is `text`, and says whether it was. */
  take(text: string): boolean {
    const isThere = this.is(text);
    if (isThere) this.next();
    return isThere;
  }

  /** Takes this token or refuses. As in javac, the error is at the end of the token before. */
  expect(text: string): Token {
    if (this.is(text)) return this.next();
    this.refuseIfBraceIsOpen();
    // In the middle of a line, the token that stands there is as likely to be the mistake.
    if (this.isMidLine()) {
      const wanted = text === "{" ? "a {" : `a ${text} or an operator`;
      const message = `${this.tokenText()} cannot stand here, where Java expects ${wanted}.`;
      refuse("syntax", message, this.end);
    }
    refuse(
      "syntax",
      `A ${text} is missing here, before ${this.tokenText()}.`,
      this.end,
      ";)]".includes(text) && insertion(`Add the ${text}`, this.end, text),
    );
  }

  name(): Token {
    if (this.isName()) return this.next();
    const { kind, text, start } = this.token;
    this.refuseIfBraceIsOpen();
    if (kind === "keyword")
      refuse(
        "syntax",
        `A name should stand here, and ${text} is a reserved word. Is the word before it misspelt?`,
        start,
      );
    refuse("syntax", `A type or a name is missing here, before ${this.tokenText()}.`, this.end);
  }

  unexpected(wanted: string): never {
    this.refuseIfBraceIsOpen();
    refuse("syntax", `${wanted} should start here, not ${this.tokenText()}.`, this.token.start);
  }

  /** One or more, with `separator` between them. */
  list<T>(read: () => T, separator = ","): T[] {
    const all = [read()];
    while (this.take(separator)) all.push(read());
    return all;
  }

  parenthesized<T>(read: () => T): T[] {
    this.expect("(");
    const all = this.is(")") ? [] : this.list(read);
    this.expect(")");
    return all;
  }

  /** Everything after the parser walks the tree by recursion, so its depth is limited here. */
  nested<T>(read: () => T): T {
    const { depth } = this;
    this.deepen();
    const result = read();
    this.depth = depth;
    return result;
  }

  /** Counts one link of a chain such as `a + b + c`. The enclosing `nested` resets the count. */
  deepen(): void {
    const limit = LIMITS.javaNesting;
    if (++this.depth <= limit) return;
    const message = `This is nested or chained more than ${limit} deep, which is the limit.`;
    refuse("too-large", message, this.token.start);
  }

  /** At the end of the file, an open brace is the likelier cause of whatever is missing. */
  private refuseIfBraceIsOpen(): void {
    if (this.token.kind !== "end") return;
    const count = (text: string): number =>
      this.tokens.filter((token) => token.text === text).length;
    const missing = count("{") - count("}");
    if (missing <= 0 || !";{}".includes(this.tokens.at(-2)!.text)) return;
    const fix = insertion("Close it at the end", this.end, "\n}".repeat(missing));
    refuse("syntax", "The file ends while a { is still open.", this.end, fix);
  }

  private isMidLine(): boolean {
    return this.token.kind !== "end" && this.token.kind !== "symbol" && !this.token.startsLine;
  }

  private tokenText(): string {
    return this.token.kind === "end"
      ? "the end of the file"
      : `“${shortened(this.token.text, 30)}”`;
  }
}
