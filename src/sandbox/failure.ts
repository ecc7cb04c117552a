// Traces a failed run back to the user's own line or node.
import type { Program } from "../codegen/print";
import type { Playground } from "../document/schema";
import { callLabel } from "../mechanisms/operation";
import { titleOf } from "../nodes";
import { error } from "../types/problem";
import type { Place, Problem } from "../types/problem";
import type { Failure } from "./trace";

const CODES = new Map(Object.entries({ noMethod: "no-method", unhandled: "no-method", ambiguous: "ambiguous" }));

/** A body may throw any message, so a failed dispatch is known by the helper that threw. */
function codeOf({ kind, lines: [line = 0] }: Failure, { declarations }: Program): string {
  const thrower = declarations.find(
    ({ helper, firstLine, lastLine }) => helper && firstLine <= line && line <= lastLine,
  );
  return (kind === "error" && CODES.get(thrower?.helper ?? "")) || "run-failed";
}

/** `fallback` is where the trace last was, for failures that come without a stack. */
export function failureProblem(
  failure: Failure,
  program: Program,
  playground: Playground,
  fallback: Place = {},
): Problem {
  const places = failure.lines.flatMap((line) =>
    program.spans.filter((span) => span.line === line).map((span) => span.place),
  );
  const inBody = places.find((place) => place.line !== undefined);
  const inNodes = places.filter((place) => place.node !== undefined);
  // Where a call is written inside a monitor's line, it is the call that can fail.
  const atNode =
    inNodes.find(({ node }) => playground.nodes.find(({ id }) => id === node)?.kind !== "monitor") ?? inNodes[0];
  const place = { ...(inBody ? {} : fallback), ...atNode, ...inBody };
  const code = codeOf(failure, program);
  // A dispatch error names its call already, so it needs a place only when that call is inside a body.
  const needsPlace = code === "run-failed" || place.line !== undefined;
  const inJava = /^TypeError: cannot (read|set) property .*of null$/.test(failure.message)
    ? ". In Java this is a NullPointerException."
    : "";
  return error(code, (needsPlace ? placeLabel(place, playground) : "") + failure.message + inJava, place);
}

function placeLabel({ operation: name, method, line, node: id }: Place, playground: Playground): string {
  const where = line === undefined ? "" : `, line ${line}`;
  const operation = playground.operations.find((each) => each.name === name);
  const on = method === undefined ? undefined : operation?.methods[method]?.on;
  if (operation && on) return `${callLabel(operation, on)}${where}: `;
  const node = playground.nodes.find((each) => each.id === id);
  return node ? `${titleOf(node)}${where}: ` : "";
}
