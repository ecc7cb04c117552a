// Hands out names for generated declarations, clear of the user's names and of each other.
import { innermost, isList, namesIn } from "../types/expression";
import type { TypeName } from "../types/expression";
import { isIdentifier, isReserved } from "../types/identifiers";
import { capitalized, plural } from "../types/wording";

/** The names visible in one block. */
export class Scope {
  private readonly own = new Set<string>();
  /** The last suffix given to each name, so that a search for a free one need not restart at 2. */
  private readonly suffixes = new Map<string, number>();
  private readonly outer: Scope | undefined;
  /**
   * The names that inner blocks or bodies use. A top-level name avoids them, or it would be
   * shadowed there.
   */
  private readonly inner: Set<string>;

  private constructor(outer: Scope | undefined, inner: Set<string>) {
    this.outer = outer;
    this.inner = inner;
  }

  static topLevel(declared: Iterable<string>, usedInside: Iterable<string>): Scope {
    const scope = new Scope(undefined, new Set(usedInside));
    for (const name of declared) scope.own.add(name);
    return scope;
  }

  /** A scope for a block inside this one, in which `declared` are already in use. */
  nested(declared: Iterable<string> = []): Scope {
    const scope = new Scope(this, this.inner);
    for (const name of declared) scope.own.add(name);
    return scope;
  }

  /** The first of the wishes that is free, or else the first with a number. */
  claimOneOf(...wishes: string[]): string {
    return this.claim(wishes.find((name) => !this.isTaken(name)) ?? wishes[0]!);
  }

  claim(preferred: string): string {
    let suffix = this.lastSuffix(preferred);
    let name = suffix < 2 ? preferred : preferred + suffix;
    while (this.isTaken(name)) name = preferred + ++suffix;
    this.suffixes.set(preferred, suffix);
    this.own.add(name);
    if (this.outer) this.inner.add(name);
    return name;
  }

  private lastSuffix(preferred: string): number {
    return this.suffixes.get(preferred) ?? this.outer?.lastSuffix(preferred) ?? 1;
  }

  private isTaken(name: string): boolean {
    return isReserved(name) || this.sees(name) || (!this.outer && this.inner.has(name));
  }

  private sees(name: string): boolean {
    return this.own.has(name) || (this.outer?.sees(name) ?? false);
  }
}

/** A type as part of a name: `Circle`, `String`, `ShapeList`. */
export function typeWord(type: TypeName): string {
  const [name = "", ...args] = namesIn(type).map(capitalized);
  return name + (args.length > 0 ? `Of${args.join("")}` : "") + (isList(type) ? "List" : "");
}

/** Free text as a variable name, or `fallback` when nothing of it can be used. */
export function variableFrom(text: string, fallback: string): string {
  const [first = "", ...rest] = text.slice(0, 40).match(/[\p{ID_Continue}$]+/gu) ?? [];
  // Leading capitals are lowered, except one that starts the next word: `HTMLParser` becomes
  // `htmlParser`.
  const name = first.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (start) => start.toLowerCase());
  const joined = name + rest.map(capitalized).join("");
  return isIdentifier(joined) && !isReserved(joined) ? joined : fallback;
}

const BUILT_IN_WORDS = new Map([
  ["string", "text"],
  ["number", "number"],
  ["boolean", "flag"],
  ["Object", "value"],
  ["ClassOf", "token"],
]);

/** `shapes`. A word that takes no plural, such as `changed` or `bytes`, gives `changedList`. */
export function pluralName(word: string): string {
  return /([^e]ed|[^su]s|^.{1,2}|\d)$/.test(word) ? `${word}List` : plural(word);
}

/** What the user calls a node, as a name. */
export function nameOfNode(
  { label, title }: { label?: string; title?: string },
  fallback: string,
): string {
  return variableFrom(label || title || "", fallback);
}

/** What to call one value of a type: `circle`, `text`, `shapes`. */
export function variableFor(type: TypeName): string {
  const name = innermost(type);
  const word = BUILT_IN_WORDS.get(name) ?? variableFrom(name, "item");
  return isList(type) ? pluralName(word) : word;
}
