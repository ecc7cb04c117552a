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

/** TypeScript's code for an argument that does not fit its parameter. */
const ARGUMENT_DOES_NOT_FIT = 2345;

/** An error of TypeScript's, and where in the program it starts. Lines and columns count from 1. */
export interface Diagnostic {
  line: number;
  column: number;
  code: number;
  message: string;
}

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
 * Whether TypeScript rejects the function that a mechanism wraps around a body and passes to a
 * helper. A short body shares that function's line, so only the column tells the two apart.
 */
function rejectsWrapper({ line, column, code }: Diagnostic, { program }: Compiled): boolean {
  const span = program.spans.find(
    (each) => each.line === line && each.from <= column && column < each.to,
  );
  return code === ARGUMENT_DOES_NOT_FIT && span !== undefined && span.place.line === undefined;
}

/**
 * Returns the problem for a diagnostic, or nothing if its line belongs to no body or has such a
 * problem already. Types are stripped before a run, so a type error does not stop it, and counts as
 * a warning.
 */
export function typeErrorOf(diagnostic: Diagnostic, compiled: Compiled): Problem | undefined {
  const { line, message } = diagnostic;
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
  const isAboutResult = place.line === undefined || rejectsWrapper(diagnostic, compiled);
  const result = withArticle(resultOf(operation, place.method));
  const reason = isAboutResult ? `The body must return ${result} on every path.` : message;
  return warning("type-error", `${where}: ${reason}`, place);
}
