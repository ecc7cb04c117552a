// A link that opens a program on typescriptlang.org.
import lzString from "lz-string";

const ES2022 = 9;

/** The code is in the fragment, which a browser does not send to the server. */
export function typeScriptPlaygroundLink(program: string): string {
  return `https://www.typescriptlang.org/play/?target=${ES2022}#code/${lzString.compressToEncodedURIComponent(program)}`;
}
