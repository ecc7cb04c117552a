// From TypeScript to the JavaScript that QuickJS runs.
import { transform } from "sucrase";

const LIBRARY_START = "//#region Java's library\n";
const LIBRARY = new RegExp(`^${LIBRARY_START}[^]*?^//#endregion\n`, "m");

/** Java's library is most of a program, and seldom changes from one keystroke to the next. */
let latestLibrary = { source: "", stripped: "" };

function stripped(source: string): string {
  const { code } = transform(source, { transforms: ["typescript"], disableESTransforms: true });
  // QuickJS takes a field with one of these names for the start of a method.
  return code.replace(/^([ \t]*)(async|get|set|static)(?=\s*;[ \t]*$)/gm, '$1"$2"');
}

/** Sucrase keeps every line in its place, so an error's line is the same line in the code pane. */
export function stripTypes(source: string, isJava = false): string {
  const library = isJava ? LIBRARY.exec(source)?.[0] : undefined;
  if (library === undefined) return stripped(source);
  if (library !== latestLibrary.source)
    latestLibrary = { source: library, stripped: stripped(library) };
  // Blank lines hold the library's place, so that Sucrase's own errors name the right line too.
  const gap = LIBRARY_START + "\n".repeat(library.split("\n").length - 2);
  const rest = stripped(source.replace(library, () => gap));
  return rest.replace(gap, () => latestLibrary.stripped);
}
