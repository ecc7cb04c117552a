// From TypeScript to the JavaScript that QuickJS runs.
import { transform } from "sucrase";

/** Sucrase keeps every line in its place, so an error's line is the same line in the code pane. */
export function stripTypes(source: string): string {
  const { code } = transform(source, { transforms: ["typescript"], disableESTransforms: true });
  // QuickJS takes a field with one of these names for the start of a method.
  return code.replace(/^([ \t]*)(async|get|set|static)(?=\s*;[ \t]*$)/gm, '$1"$2"');
}
