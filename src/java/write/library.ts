// Copies the parts of Java's library that a program uses out of `../runtime`. The files there are
// ordinary modules, so tsc and ESLint check them.
import { declaration } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { firstFree } from "../../types/identifiers";
import { NEEDS, PARTS, referencesIn } from "./library-parts";
import { pruned } from "./library-pruning";

/** JavaScript's globals that the library relies on. No class of the user's may take these names. */
export const BUILT_INS: readonly string[] = `Array ArrayBuffer BigInt BigInt64Array Boolean DataView
  Date Error Float32Array Float64Array Generator Int32Array Iterable Map Math Number Object Partial
  Proxy Record Reflect RegExp Set String Symbol TypeError WeakMap WeakSet parseFloat parseInt
  process`.split(/\s+/);

export const LIBRARY_NAMES: readonly string[] = [...PARTS.keys()];

export class Library {
  /** The parts that the program names itself. */
  private readonly named = new Set<string>();
  /** Those, and all that they may need. */
  private readonly used = new Set<string>();
  private readonly isTaken: (name: string) => boolean;

  /** `isTaken` says whether the user's code has a name. A part of that name is then renamed. */
  constructor(isTaken: (name: string) => boolean) {
    this.isTaken = isTaken;
  }

  has(part: string): boolean {
    return PARTS.has(part);
  }

  isUsed(part: string): boolean {
    return this.used.has(part);
  }

  /** Adds the part to the program, with all that it needs, and gives its name there. */
  use(part: string): string {
    if (!PARTS.has(part)) throw new Error(`Java's library has nothing called ${part}`);
    this.named.add(part);
    this.include(part);
    return this.nameOf(part);
  }

  private include(part: string): void {
    if (this.used.has(part)) return;
    this.used.add(part);
    for (const needed of NEEDS.get(part)!) this.include(needed);
  }

  nameOf(part: string): string {
    return this.isTaken(part)
      ? firstFree(`Java${part}`, (name) => this.isTaken(name) || PARTS.has(name))
      : part;
  }

  /** Uses each part that `code` refers to, and gives the code with the program's names for them. */
  resolved(code: string): string {
    return this.renamed(code, (part) => this.use(part));
  }

  private renamed(code: string, nameOf: (part: string) => string): string {
    let [result, copied] = ["", 0];
    for (const { name, at } of referencesIn(code)) {
      if (!PARTS.has(name)) continue;
      result += code.slice(copied, at) + nameOf(name);
      copied = at + name.length;
    }
    return result + code.slice(copied);
  }

  /** Given all the `words` of the program, this leaves out the methods that are not among them. */
  declarations(words?: Iterable<string>): Code[] {
    const texts = words ? pruned(this.named, words) : PARTS;
    return LIBRARY_NAMES.filter((part) => this.used.has(part) && texts.has(part)).map((part) => {
      const text = texts.get(part)!;
      const isRenamed = NEEDS.get(part)!.some(this.isTaken);
      return declaration("helper", this.nameOf(part), {
        kind: "verbatim",
        text: isRenamed ? this.renamed(text, (other) => this.nameOf(other)) : text,
      });
    });
  }
}
