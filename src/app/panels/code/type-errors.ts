// What TypeScript says of the generated program, as problems in the playground's bodies.
import type { Compiled } from "../../../compiler";
import { callLabel, onOf, resultOf } from "../../../mechanisms/operation";
import { titleOf } from "../../../nodes";
import { warning } from "../../../types/problem";
import type { Place, Problem } from "../../../types/problem";
import { withArticle } from "../../../types/wording";

/** Our compiler's problems that TypeScript would report again in its own words. */
const SAID_BY_TYPESCRIPT_TOO = new Set([
  "type-mismatch",
  "argument-count",
  "argument-type",
  "not-in-sandbox",
  "may-be-blank",
]);

/** The line of a body that a line of the program holds, or else the method that it is part of. */
function bodyPlaceAt(line: number, { program }: Compiled): Place | undefined {
  const places = program.spans.filter((span) => span.line === line).map((span) => span.place);
  return (
    places.find((place) => place.line !== undefined) ??
    places.find((place) => place.method !== undefined)
  );
}

function isReportedAt(place: Place, { code, operation, method, node, line }: Problem): boolean {
  if (!SAID_BY_TYPESCRIPT_TOO.has(code) || line !== place.line) return false;
  if (operation === undefined) return node === place.node;
  return operation === place.operation && method === place.method;
}

/**
 * The problem for TypeScript's `message` about a line of the program. There is none for a line that
 * belongs to no body, or that has such a problem already. Types are stripped before a run, so a
 * type error does not stop it, and counts as a warning.
 */
export function typeErrorAt(
  line: number,
  message: string,
  compiled: Compiled,
): Problem | undefined {
  const place = bodyPlaceAt(line, compiled);
  if (!place || compiled.problems.some((problem) => isReportedAt(place, problem))) return undefined;
  const node = place.node === undefined ? undefined : compiled.graph.nodes.get(place.node)?.node;
  if (node) return warning("type-error", `${titleOf(node)}, line ${place.line}: ${message}`, place);

  const operation = compiled.definitions.operations.get(place.operation ?? "");
  if (!operation) return undefined;
  const method = callLabel(operation, onOf(operation, place.method!));
  const where = place.line === undefined ? method : `${method}, line ${place.line}`;
  // An error about the function around a body is about its result. TypeScript words it in the
  // generated code's own types, such as the helper `MethodBody`, which the user never wrote.
  const isAboutResult = place.line === undefined || message.includes("MethodBody<");
  const result = withArticle(resultOf(operation, place.method));
  const reason = isAboutResult ? `The body must return ${result} on every path.` : message;
  return warning("type-error", `${where}: ${reason}`, place);
}
