// Copies helpers into a generated program, each only when it is used.
// They are ordinary modules under runtime/, so tsc and ESLint check them. They go last in a
// program, so each must be a type or a function declaration, which JavaScript hoists.
import { declaration } from "./code";
import type { Code } from "./code";

const SOURCES = import.meta.glob<string>(["./runtime/*.ts", "!**/*.test.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The start of a helper, with its doc comment. A helper's text runs up to the next one. */
const DECLARATION =
  /^(?:\/\*\*(?:[^*]|\*(?!\/))*\*\/\n)?export (?:function\*?|interface|type) (\w+)/gm;

/**
 * Captures every word that is not a property. Comments, strings and the prose in templates are
 * matched too, but only so that they are skipped.
 */
const WORD =
  /\/\*[^]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"|[`}][\w ,:;'.-]*(?=\$\{|`)|(?<![\w$]|[^.]\.)([A-Za-z]\w*)/g;

const HELPERS: ReadonlyMap<string, string> = new Map(
  Object.values(SOURCES).flatMap((raw) => {
    const source = raw.replaceAll("\r\n", "\n");
    const starts = [...source.matchAll(DECLARATION)];
    return starts.map((start, index): [string, string] => [
      start[1]!,
      source
        .slice(start.index, starts[index + 1]?.index)
        .replace(/^export /m, "")
        .trim(),
    ]);
  }),
);

/** The built-in names that helpers use. A user's type or operation may take any of them. */
const GLOBALS = new Set(
  `Array ArrayConstructor Boolean BooleanConstructor Date Error Extract Generator Iterable Iterator
   JSON Map Math NonNullable Number NumberConstructor ObjectConstructor parseInt Proxy Record
   Reflect RegExp Set String StringConstructor Symbol TextDecoder Uint8Array`.split(/\s+/),
);

/** What helpers may import, from `node:fs`. */
const FILE_FUNCTIONS = new Set([
  "closeSync",
  "existsSync",
  "mkdirSync",
  "openSync",
  "readFileSync",
  "readSync",
  "writeFileSync",
]);

/** What the declaration of the imports is called. */
export const IMPORTS = "import";

export class Helpers {
  private readonly imported = new Map<string, string>();
  private readonly used = new Map<string, string>();
  private readonly claim: (preferred: string) => string;
  private readonly global: (name: string) => string;

  constructor(claim: (preferred: string) => string, global: (name: string) => string) {
    this.claim = claim;
    this.global = global;
  }

  /** The name under which the program knows this helper. */
  use(helper: string, preferred = helper): string {
    if (!HELPERS.has(helper)) throw new Error(`There is no helper called ${helper}`);
    if (!this.used.has(helper)) this.used.set(helper, this.claim(preferred));
    return this.used.get(helper)!;
  }

  private import(name: string): string {
    if (!this.imported.has(name)) this.imported.set(name, this.claim(name));
    return this.imported.get(name)!;
  }

  /** The program's one import, if it has one. Known only after `declarations`. */
  imports(): Code {
    const names = [...this.imported].map(([name, local]) =>
      name === local ? name : `${name} as ${local}`,
    );
    return (
      names.length > 0 &&
      declaration("helper", IMPORTS, `import { ${names.sort().join(", ")} } from "node:fs";`)
    );
  }

  /** The helpers in use, and those that they need. */
  declarations(): Code[] {
    const result: Code[] = [];
    // Rewriting one helper may add others to the map, and the loop reaches those too.
    for (const [helper, name] of this.used) {
      const text = HELPERS.get(helper)!.replace(WORD, (found, word?: string) => {
        if (word === undefined) return found;
        if (FILE_FUNCTIONS.has(word)) return this.import(word);
        if (HELPERS.has(word)) return this.use(word);
        return GLOBALS.has(word) ? this.global(word) : found;
      });
      result.push(declaration("helper", name, text, helper));
    }
    return result;
  }
}
