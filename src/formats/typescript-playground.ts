// A link that opens a program on typescriptlang.org.
import lzString from "lz-string";

/**
 * The target is ES2023, because bodies may use its library. The module is CommonJS, because the
 * site's Run button evaluates the output, and would throw on `export`.
 */
const OPTIONS = "target=10&module=1";

/** The code is in the fragment, which a browser does not send to the server. */
export function typeScriptPlaygroundLink(program: string): string {
  const code = lzString.compressToEncodedURIComponent(program);
  return `https://www.typescriptlang.org/play/?${OPTIONS}#code/${code}`;
}
