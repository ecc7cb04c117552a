// A link that opens a program on typescriptlang.org.
import lzString from "lz-string";

/** ES2023, whose library bodies may use, and CommonJS, since Run there evaluates the output and would throw on `export`. */
const OPTIONS = "target=10&module=1";

/** The code is in the fragment, which a browser does not send to the server. */
export function typeScriptPlaygroundLink(program: string): string {
  return `https://www.typescriptlang.org/play/?${OPTIONS}#code/${lzString.compressToEncodedURIComponent(program)}`;
}
