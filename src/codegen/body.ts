// What the generator needs to know about a user's body, and the body as code.
import { firstFree } from "../types/identifiers";
import type { Place } from "../types/problem";
import { owned } from "./code";
import type { Code } from "./code";
import { BodySyntaxError, tokenize } from "./tokens";
import type { Token, Tokens } from "./tokens";

export interface BodyFault {
  line: number;
  message: string;
}

const ASSIGNMENT = /^(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=$|^\+\+$|^--$/;
const CACHE_SIZE = 4_000;

export class Body {
  private static readonly cache = new Map<string, Body>();

  readonly text: string;
  /** Set when the text is not a run of whole statements. Such a body has no tokens and is never emitted. */
  readonly syntaxFault: BodyFault | undefined;
  readonly tokens: readonly Token[];
  private readonly parsed: Tokens;
  private lineEnds: number[] | undefined;

  /** Every edit compiles all bodies again, and nearly all of them are unchanged. */
  static of(text: string): Body {
    let body = Body.cache.get(text);
    if (!body) {
      if (Body.cache.size >= CACHE_SIZE) Body.cache.clear();
      Body.cache.set(text, (body = new Body(text)));
    }
    return body;
  }

  private constructor(text: string) {
    this.text = text.replace(/\r\n?/g, "\n");
    try {
      this.parsed = tokenize(this.text);
      refuseUnsupported(this.parsed);
    } catch (thrown) {
      if (!(thrown instanceof BodySyntaxError)) throw thrown;
      this.parsed = { tokens: [], outermost: [], redeclared: undefined, hasFunctions: false };
      this.syntaxFault = { line: this.lineAt(thrown.offset), message: `${thrown.message}.` };
    }
    this.tokens = this.parsed.tokens;
  }

  lineAt(offset: number): number {
    this.lineEnds ??= [...this.text.matchAll(/\n/g)].map(({ index }) => index);
    let [low, high] = [0, this.lineEnds.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.lineEnds[middle]! < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  }

  /** The mentions of a name that is declared outside the body. */
  uses(name: string): Token[] {
    return this.tokens.filter((token) => isFree(token) && token.text === name);
  }

  mentions(name: string): boolean {
    return this.uses(name).length > 0;
  }

  assigns(name: string): Token | undefined {
    return this.tokens.find((token, index) => {
      if (!isFree(token) || token.inType || token.text !== name) return false;
      const [before, after] = [this.tokens[index - 1]?.text ?? "", this.tokens[index + 1]?.text ?? ""];
      return ASSIGNMENT.test(after) || (["++", "--"].includes(before) && after !== "." && after !== "[");
    });
  }

  /** Why the body cannot sit in a function with these parameters, if it cannot. */
  faultWith(params: readonly string[]): BodyFault | undefined {
    const at = (token: Token, message: string): BodyFault => ({ line: this.lineAt(token.start), message });
    const clash = this.parsed.outermost.find((token) => params.includes(token.text));
    if (clash) return at(clash, `${clash.text} is already a parameter. Give the variable another name.`);
    const assigned = this.mentions("next") && params.map((name) => this.assigns(name)).find(Boolean);
    if (assigned) return at(assigned, `next() passes the same arguments on, so ${assigned.text} cannot be reassigned.`);
    return this.syntaxFault;
  }

  /** Whether `this` could stand wherever the body says `name`. */
  canSayThisFor(name: string): boolean {
    const isPlain = (token: Token): boolean => !token.isShorthand && !token.inType;
    return !this.parsed.hasFunctions && !this.assigns(name) && this.uses(name).every(isPlain);
  }

  /** Whether running off the end is impossible, judged by a `return` or `throw` outside all blocks. */
  get alwaysExits(): boolean {
    return this.tokens.some(
      (token, index) =>
        token.depth === 0 &&
        token.role === "syntax" &&
        ["return", "throw"].includes(token.text) &&
        [undefined, ";", "}"].includes(this.tokens[index - 1]?.text),
    );
  }

  /** Where the expression lies, if the whole body is one line that returns one. */
  get soleExpression(): { start: number; end: number } | undefined {
    const [first, ...rest] = this.tokens;
    const last = this.tokens.at(-1);
    if (first?.text !== "return" || !last) return undefined;
    const whole = this.text.slice(first.start, last.end);
    const parts = last.text === ";" ? rest.slice(0, -1) : rest;
    const isCompound = parts.some((token) => token.depth === 0 && token.role === "syntax" && /^[;,]$/.test(token.text));
    if (whole !== this.text.trim() || whole.includes("\n") || isCompound || !parts[0] || parts[0].text === "{") {
      return undefined;
    }
    return { start: parts[0].start, end: parts.at(-1)!.end };
  }

  /** The text with some tokens replaced. For edits; use `toCode` to emit. */
  rewritten(replace: (token: Token, index: number) => string | undefined): string {
    let result = "";
    let done = 0;
    for (const [index, token] of this.tokens.entries()) {
      const replacement = replace(token, index);
      if (replacement === undefined) continue;
      result += this.text.slice(done, token.start) + replacement;
      done = token.end;
    }
    return result + this.text.slice(done);
  }

  /** The text with an outside variable renamed. A local that has the new name already steps aside. */
  renamed(from: string, to: string): string {
    if (!this.mentions(from)) return this.text;
    const aside = firstFree(to, (name) => name === to || this.tokens.some((token) => token.text === name));
    const as = (token: Token, name: string): string => (token.isShorthand ? `${token.text}: ${name}` : name);
    return this.rewritten((token) => {
      if (isFree(token)) return token.text === from ? as(token, to) : undefined;
      return token.text === to && (token.isLocal || token.role === "declaration") ? as(token, aside) : undefined;
    });
  }

  /** The body as code, each line owned by that line of `place`. `replace` may rewrite the free variables. */
  toCode(place: Place, replace: (token: Token) => Code, range = this.trimmed()): Code {
    const parts: Code[] = [];
    let line = this.lineAt(range.start);
    let linePlace = { ...place, line };
    const add = (text: string, isLiteral: boolean): void => {
      for (const [index, piece] of text.split("\n").entries()) {
        if (index > 0) {
          parts.push(isLiteral ? { kind: "verbatim", text: "\n" } : "\n");
          linePlace = { ...place, line: ++line };
        }
        parts.push(owned(linePlace, piece));
      }
    };
    let done = range.start;
    for (const token of this.tokens) {
      if (token.start < range.start || token.end > range.end) continue;
      const replacement = isFree(token) && !token.inType && !token.isShorthand && replace(token);
      if (!replacement && token.role !== "literal") continue;
      add(this.text.slice(done, token.start), false);
      if (replacement) parts.push(owned(linePlace, replacement));
      else add(token.text, true);
      done = token.end;
    }
    add(this.text.slice(done, range.end), false);
    return parts;
  }

  private trimmed(): { start: number; end: number } {
    const end = this.text.trimEnd().length;
    return { start: Math.min(end, this.text.length - this.text.trimStart().length), end };
  }
}

export function isFree(token: Token): boolean {
  return token.role === "variable" && !token.isLocal;
}

/** Sucrase reads these without complaint, but they would be dropped or fail the whole program. */
function refuseUnsupported({ tokens, redeclared }: Tokens): void {
  if (redeclared) throw new BodySyntaxError(`${redeclared.text} is declared twice`, redeclared.start);
  for (const [index, token] of tokens.entries()) {
    const [before, after, third] = [tokens[index - 1], tokens[index + 1], tokens[index + 2]];
    if (token.role === "literal" || token.role === "key" || before?.text === "." || before?.text === "?.") continue;
    if (["import", "export"].includes(token.text) && after?.text !== ":") {
      throw new BodySyntaxError(`A body cannot ${token.text}: it sees only the playground`, token.start);
    }
    if (
      ["enum", "namespace", "module"].includes(token.text) &&
      /^[\p{L}_$]/u.test(after?.text ?? "") &&
      third?.text === "{"
    ) {
      throw new BodySyntaxError(
        `A body cannot declare ${token.text === "enum" ? "an" : "a"} ${token.text}`,
        token.start,
      );
    }
  }
}
