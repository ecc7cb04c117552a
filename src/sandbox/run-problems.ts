// Traces a failed run back to the user's own line or node.
import type { Program } from "../codegen/program";
import type { Playground } from "../document/schema";
import { callLabel } from "../mechanisms/operation";
import { titleOf } from "../nodes";
import { error, warning } from "../types/problem";
import type { Place, Problem } from "../types/problem";
import { linesInStack } from "./trace";
import type { Failure, Note } from "./trace";

/** The problem's code for an error from each of the helpers that report a failed dispatch. */
const CODES_BY_HELPER = new Map([
  ["noMethod", "no-method"],
  ["unhandled", "no-method"],
  ["ambiguous", "ambiguous"],
]);

/** A body may throw any message, so a failed dispatch is known by the helper that threw. */
function codeOf({ kind, lines: [line = 0] }: Failure, { declarations }: Program): string {
  const thrower = declarations.find(
    ({ helper, firstLine, lastLine }) => helper && firstLine <= line && line <= lastLine,
  );
  return (kind === "error" && CODES_BY_HELPER.get(thrower?.helper ?? "")) || "run-failed";
}

function placesOf(lines: readonly number[], { spans }: Program): Place[] {
  return lines.flatMap((line) =>
    spans.filter((span) => span.line === line).map((span) => span.place),
  );
}

function javaProblem({ kind, message }: Failure, { file, line }: Place): Problem {
  // Java's stack is far deeper than the sandbox's, so a full one proves nothing about the program.
  if (kind === "stack")
    return error(
      "unsupported",
      "Calls nested more than about 400 deep are not supported here. If they never end, Java throws a StackOverflowError.",
      { file, line },
    );
  return error(kind === "unsupported" ? kind : "run-failed", message, { file, line });
}

/** A warning that Java's library gave during the run. */
export function noteProblem({ type, text, stack }: Note, program: Program): Problem {
  return warning(
    type,
    text,
    placesOf(linesInStack(stack), program).find(({ file }) => file !== undefined),
  );
}

/** `fallback` is where the trace last was, for failures that come without a stack. */
export function failureProblem(
  failure: Failure,
  program: Program,
  playground: Playground,
  fallback: Place = {},
): Problem {
  if (failure.kind === "stopped") return warning("stopped", failure.message);
  const places = placesOf(failure.lines, program);
  const inBody = places.find((place) => place.line !== undefined);
  if (inBody?.file !== undefined || (!inBody && fallback.file !== undefined))
    return javaProblem(failure, inBody ?? fallback);
  const inNodes = places.filter((place) => place.node !== undefined);
  // Where a call is written inside a monitor's line, it is the call that can fail.
  const isMonitor = ({ node }: Place): boolean =>
    playground.nodes.find(({ id }) => id === node)?.kind === "monitor";
  const atNode = inNodes.find((place) => !isMonitor(place)) ?? inNodes[0];
  const place = { ...(inBody ? {} : fallback), ...atNode, ...inBody };
  const code = codeOf(failure, program);
  // A dispatch error names its call already, so it needs a place only when that call is inside a
  // body.
  const needsPlace = code === "run-failed" || place.line !== undefined;
  const inJava = failure.usedNull ? ". In Java this is a NullPointerException." : "";
  const label = needsPlace ? placeLabel(place, playground) : "";
  return error(code, label + failure.message + inJava + itemNote(failure), place);
}

function itemNote({ item }: Failure): string {
  if (!item) return "";
  const which =
    item.file === undefined
      ? "The latest item was"
      : `Item ${item.number}, on line ${item.line} of ${item.file}:`;
  return `\n${which} ${item.text}`;
}

function placeLabel(
  { operation: name, method, line, node: id }: Place,
  playground: Playground,
): string {
  const where = line === undefined ? "" : `, line ${line}`;
  const operation = playground.operations.find((each) => each.name === name);
  const on = method === undefined ? undefined : operation?.methods[method]?.on;
  if (operation && on) return `${callLabel(operation, on)}${where}: `;
  const node = playground.nodes.find((each) => each.id === id);
  return node ? `${titleOf(node)}${where}: ` : "";
}
