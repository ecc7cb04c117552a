// Copies the parts of Java's library that a program uses out of `../runtime`.
// Those are ordinary modules, so tsc and ESLint check them. A class is not hoisted, so they go first, in the order of their imports.
import { declaration } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { firstFree } from "../../types/identifiers";

const SOURCES = import.meta.glob<string>(["../runtime/*.ts", "!**/*.test.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

const DECLARATION =
  /^(?:\/\*\*.*\*\/\n)?(?:export|declare) (?:abstract )?(?:function\*?|class|const|interface|type) (\w+)/gm;

/** Matches comments and strings, to skip them, and captures every word that is neither a property nor a member's name. */
const WORD =
  /\/\*[^]*?\*\/|\/\/ .*|"(?:[^"\\\n]|\\.)*"|(?<== )'[^'\n]*'|^ {2}\w+(?=\(.*\): .*\{$)|(?<![\w$#\\]|[^.]\.)([A-Za-z]\w*)/gm;

/** The library needs these to mean what they always do, so no class of the user's may take their names. */
export const BUILT_INS: readonly string[] =
  `Array BigInt BigInt64Array Boolean DataView Date Error Float32Array Float64Array Generator Int32Array Iterable Map Math Number
   Object Partial Proxy Record Reflect RegExp Set String Symbol TypeError WeakMap parseFloat parseInt process`.split(
    /\s+/,
  );

function inImportOrder(): string[] {
  const order = new Set<string>();
  const visit = (path: string): void => {
    if (order.has(path)) return;
    for (const [, name] of SOURCES[path]!.matchAll(/from "\.\/([\w-]+)";/g))
      visit(`../runtime/${name}.ts`);
    order.add(path);
  };
  Object.keys(SOURCES).forEach(visit);
  return [...order].map((path) => SOURCES[path]!.replaceAll("\r\n", "\n"));
}

/** A name may have several declarations, such as a type and a value. */
const PARTS = new Map<string, string>();
for (const source of inImportOrder()) {
  const starts = [...source.matchAll(DECLARATION)];
  for (const [at, { 1: name, index }] of starts.entries()) {
    const text = source
      .slice(index, starts[at + 1]?.index)
      .replace(/^export /m, "")
      .trim();
    PARTS.set(name!, PARTS.has(name!) ? `${PARTS.get(name!)}\n${text}` : text);
  }
}

const NEEDS = new Map(
  [...PARTS].map(([name, text]) => [
    name,
    [...new Set([...text.matchAll(WORD)].map(([, word]) => word!))].filter((word) =>
      PARTS.has(word),
    ),
  ]),
);

export const LIBRARY_NAMES: readonly string[] = [...PARTS.keys()];

export class Library {
  private readonly used = new Set<string>();
  private readonly isTaken: (name: string) => boolean;

  /** The user's names win, and the library gives way. */
  constructor(isTaken: (name: string) => boolean) {
    this.isTaken = isTaken;
  }

  has(part: string): boolean {
    return PARTS.has(part);
  }

  isUsed(part: string): boolean {
    return this.used.has(part);
  }

  /** The name under which the program knows this part. */
  use(part: string): string {
    if (!PARTS.has(part)) throw new Error(`Java's library has nothing called ${part}`);
    if (!this.used.has(part)) {
      this.used.add(part);
      for (const needed of NEEDS.get(part)!) this.use(needed);
    }
    return this.isTaken(part)
      ? firstFree(`Java${part}`, (name) => this.isTaken(name) || PARTS.has(name))
      : part;
  }

  /** Code with the library's names as the program has them. */
  resolved(text: string): string {
    return text.replace(WORD, (found, word?: string) =>
      word !== undefined && PARTS.has(word) ? this.use(word) : found,
    );
  }

  declarations(): Code[] {
    return LIBRARY_NAMES.filter((part) => this.used.has(part)).map((part) => {
      const isRenamed = NEEDS.get(part)!.some(this.isTaken);
      return declaration("helper", this.use(part), {
        kind: "verbatim",
        text: isRenamed ? this.resolved(PARTS.get(part)!) : PARTS.get(part)!,
      });
    });
  }
}
