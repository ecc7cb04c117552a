// Links between the lines of the program and the parts of the playground.
import type { Span } from "../../../codegen/program";
import type { Compiled } from "../../../compiler";
import { kindOf } from "../../../nodes";
import type { Place, Problem } from "../../../types/problem";

/**
 * Whether code that `owner` owns lights up for `place`. A node also lights the operations that it
 * calls. A wire owns no code: its lines are those of its marks.
 */
function belongsTo(owner: Place, place: Place, { graph }: Compiled): boolean {
  if (place.file !== undefined) return owner.file === place.file && owner.line === place.line;
  if (place.method !== undefined) {
    return (
      owner.operation === place.operation &&
      owner.method === place.method &&
      (place.line === undefined || owner.line === place.line)
    );
  }
  if (place.wire !== undefined) return false;
  const node = place.node === undefined ? undefined : graph.nodes.get(place.node)?.node;
  if (node && owner.node === node.id)
    return place.row === undefined || node.kind !== "factory" || owner.row === place.row;
  const operations = node ? (kindOf(node).needs?.(node) ?? []) : [place.operation];
  return (
    (owner.operation !== undefined && operations.includes(owner.operation)) ||
    (!node && owner.type !== undefined && owner.type === place.type)
  );
}

function spansOf(place: Place, compiled: Compiled): Span[] {
  return compiled.program.spans.filter((span) => belongsTo(span.place, place, compiled));
}

export function linesOf(place: Place | undefined, compiled: Compiled): number[] {
  if (!place) return [];
  const wireLines = compiled.program.marks.filter(
    (mark) => mark.kind === "wire" && mark.wire === place.wire,
  );
  return [...new Set([...spansOf(place, compiled), ...wireLines].map(({ line }) => line))];
}

/** The part of the playground at a position. A method comes with a node that calls it, if any. */
export function placeAt(
  line: number,
  column: number,
  { program, playground }: Compiled,
): Place | undefined {
  const onLine = program.spans.filter((span) => span.line === line);
  const span =
    onLine.find(({ from, to }) => from <= column && column < to) ??
    (column < (onLine[0]?.from ?? 0) ? onLine[0] : onLine.at(-1));
  if (!span) return undefined;
  const { node, row, type, operation, method } = span.place;
  const caller = playground.nodes.find(
    (each) => operation !== undefined && kindOf(each).needs?.(each).includes(operation),
  );
  return { node: node ?? caller?.id, row, type, operation, method };
}

/** Of a node's spans, the first on the line where it runs, or else the first that is its own. */
function mainSpanOf(
  node: string | undefined,
  spans: Span[],
  { program }: Compiled,
): Span | undefined {
  const mark = program.marks.find(
    (each) => node !== undefined && "node" in each && each.node === node,
  );
  return (
    spans.find(({ line }) => line === mark?.line) ?? spans.find(({ place }) => place.node === node)
  );
}

/** The part of a line to underline. A problem in Java has none: it is marked in the Java. */
export function rangeOfProblem(
  { file, node, type, operation, method, line, row }: Problem,
  compiled: Compiled,
): Pick<Span, "line" | "from" | "to"> | undefined {
  if (file !== undefined) return undefined;
  const places = [
    method !== undefined && { operation, method, line },
    type !== undefined && { type },
    node !== undefined && { node, row },
    { operation },
  ];
  const spans = places.flatMap((place) => (place ? spansOf(place, compiled) : []));
  const isInDeclaration = method !== undefined || type !== undefined;
  const first = (isInDeclaration ? undefined : mainSpanOf(node, spans, compiled)) ?? spans[0];
  if (!first) return undefined;
  const last = spans.findLast((span) => span.line === first.line)!;
  return { line: first.line, from: first.from, to: Math.max(first.to, last.to) };
}
