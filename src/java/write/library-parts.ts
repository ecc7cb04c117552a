// Cuts the files under `../runtime` into parts, one for each top-level name, and finds which parts
// each one refers to. It reads them as text, and relies on the layout that Prettier gives them.
//
// Each top-level declaration there must be exported, and its comment must fit on one line. Anything
// else counts as the end of the part above it.

const SOURCES = import.meta.glob<string>(["../runtime/*.ts", "!**/*.test.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The start of a top-level declaration, with its comment if that is on one line. */
const DECLARATION =
  /^(?:\/\*\*.*\*\/\n)?(?:export|declare) (?:abstract )?(?:function\*?|class|const|interface|type) (\w+)/gm;

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/;
const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/;
/** A slash that divides has a space after it. */
const REGULAR_EXPRESSION = /\/(?! )(?:\[(?:[^\]\\]|\\.)*\]|[^/\\[\n]|\\.)+\//;
const PROPERTY_ACCESS = /(?<!\.\.)[.#]\w+/;
const KEY_OR_PARAMETER = /\w+\??:/;
const METHOD_NAME = /^ {2}\w+(?=\(.*\): .*\{$)/;
const NOT_REFERENCES = [
  COMMENT,
  STRING,
  REGULAR_EXPRESSION,
  PROPERTY_ACCESS,
  KEY_OR_PARAMETER,
  METHOD_NAME,
];
const TOKEN = `${NOT_REFERENCES.map(({ source }) => source).join("|")}|[{}\`]|(\\w+)`;

/** The text of a template literal, up to its end or its next placeholder. */
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[^]|\$(?!\{))*(`|\$\{)/y;

interface Reference {
  name: string;
  at: number;
}

/** The matches of `TOKEN`, without any in the text of a template literal. */
function tokensIn(code: string): RegExpExecArray[] {
  const found: RegExpExecArray[] = [];
  const openers: string[] = [];
  const tokens = new RegExp(TOKEN, "gm");
  for (let match = tokens.exec(code); match; match = tokens.exec(code)) {
    const [token] = match;
    found.push(match);
    if (token === "{") openers.push(token);
    else if (token === "`" || (token === "}" && openers.pop() === "${")) {
      TEMPLATE_TEXT.lastIndex = tokens.lastIndex;
      const [text, end] = TEMPLATE_TEXT.exec(code)!;
      tokens.lastIndex += text.length;
      if (end === "${") openers.push(end);
    }
  }
  return found;
}

/** The words in `code` that may refer to a declaration. */
export function referencesIn(code: string): Reference[] {
  return tokensIn(code).flatMap(({ 1: name, index: at }) => (name ? { name, at } : []));
}

/** The tokens of `code`, without its comments and its regular expressions. */
export function withoutCommentsAndPatterns(code: string): string {
  return tokensIn(code)
    .flatMap(([token]) => (token.startsWith("/") ? [] : token))
    .join(" ");
}

/** A class is not hoisted, so each file must come after those that it imports. */
function sourcesInImportOrder(): string[] {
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

function partsOf(sources: readonly string[]): Map<string, string> {
  const parts = new Map<string, string>();
  for (const source of sources) {
    const starts = [...source.matchAll(DECLARATION)];
    for (const [at, { 1: name, index }] of starts.entries()) {
      const text = source
        .slice(index, starts[at + 1]?.index)
        .replace(/^export /m, "")
        .trim();
      // A name may have several declarations, such as a type and a value.
      parts.set(name!, parts.has(name!) ? `${parts.get(name!)}\n${text}` : text);
    }
  }
  return parts;
}

/** The text of each part, in an order in which they can be declared. */
export const PARTS: ReadonlyMap<string, string> = partsOf(sourcesInImportOrder());

export function partsNamedIn(code: string): string[] {
  const names = new Set(referencesIn(code).map(({ name }) => name));
  return [...names].filter((name) => PARTS.has(name));
}

/** For each part, the parts that it refers to. Its own name is among them. */
export const NEEDS: ReadonlyMap<string, readonly string[]> = new Map(
  [...PARTS].map(([part, text]) => [part, partsNamedIn(text)]),
);
