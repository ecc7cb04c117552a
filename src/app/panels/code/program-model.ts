// The program as a Monaco model, kept up to date, with its problems marked and its bodies type-checked.
import type { Compiled } from "../../../compiler";
import { callLabel, resultOf } from "../../../mechanisms/operation";
import { titleOf } from "../../../nodes";
import { warning } from "../../../types/problem";
import type { Problem } from "../../../types/problem";
import { withArticle } from "../../../types/wording";
import { useEditor } from "../../state/editor";
import {
  createModel,
  diagnosticText,
  monaco,
  typeScriptFor,
  updateReadOnlyText,
} from "../../ui/code/monaco";
import { spansOf } from "./highlights";

const CHECK_DELAY_MS = 400;
const MOST_MARKERS = 100;
const SAID_BY_TYPESCRIPT_TOO = new Set([
  "type-mismatch",
  "argument-count",
  "argument-type",
  "not-in-sandbox",
  "may-be-blank",
]);

export const programModel = createModel("typescript", "file:///program.ts");

function markerSeverity({ severity }: Problem): monaco.MarkerSeverity {
  return severity === "error" ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning;
}

export function markProblems(problems: readonly Problem[], compiled: Compiled): void {
  const markers = problems.slice(0, MOST_MARKERS).flatMap((problem) => {
    if (problem.file !== undefined) return [];
    const { node, type, operation, method, line, row } = problem;
    const places = [
      method !== undefined && { operation, method, line },
      type !== undefined && { type },
      node !== undefined && { node, row },
      { operation },
    ];
    const found = places.flatMap((place) => (place ? spansOf(place, compiled) : []));
    const marked = compiled.program.marks.find(
      (mark) => "node" in mark && mark.node === node && node !== undefined,
    )?.line;
    const first =
      (method === undefined && type === undefined
        ? found.find((span) => span.line === marked)
        : undefined) ??
      found.find(
        (span) => method !== undefined || type !== undefined || span.place.node === node,
      ) ??
      found[0];
    if (!first) return [];
    const last = found.findLast((span) => span.line === first.line)!;
    const range = {
      startLineNumber: first.line,
      startColumn: first.from,
      endLineNumber: first.line,
      endColumn: Math.max(first.to, last.to),
    };
    return [{ ...range, message: problem.message, severity: markerSeverity(problem) }];
  });
  monaco.editor.setModelMarkers(programModel, "playground", markers);
}

/** Types are stripped before a run, so a type error does not stop it and counts as a warning. */
async function checkBodies(compiled: Compiled): Promise<void> {
  const diagnostics = await (
    await typeScriptFor(programModel)
  ).getSemanticDiagnostics(programModel.uri.toString());
  if (useEditor.getState().compiled !== compiled) return;
  const typeErrors = diagnostics.flatMap((diagnostic) => {
    const { lineNumber } = programModel.getPositionAt(diagnostic.start ?? 0);
    const places = compiled.program.spans
      .filter((span) => span.line === lineNumber)
      .map((span) => span.place);
    const place =
      places.find((each) => each.line !== undefined) ??
      places.find((each) => each.method !== undefined);
    const isHere = ({ operation, method, node, line }: Problem): boolean =>
      line === place?.line &&
      (operation === undefined
        ? node === place?.node
        : operation === place?.operation && method === place.method);
    if (
      compiled.problems.some(
        (problem) => SAID_BY_TYPESCRIPT_TOO.has(problem.code) && isHere(problem),
      )
    )
      return [];
    const operation = compiled.definitions.operations.get(place?.operation ?? "");
    const inline =
      place?.node === undefined ? undefined : compiled.graph.nodes.get(place.node)?.node;
    if (inline && place)
      return [
        warning(
          "type-error",
          `${titleOf(inline)}, line ${place.line}: ${diagnosticText(diagnostic)}`,
          place,
        ),
      ];
    if (!place || !operation) return [];
    // Around a body, TypeScript would speak of the generated code's own types.
    const isAboutResult =
      place.line === undefined || diagnosticText(diagnostic).includes("MethodBody<");
    const label =
      callLabel(operation, operation.methods[place.method!]!.on) +
      (place.line === undefined ? "" : `, line ${place.line}`);
    return [
      warning(
        "type-error",
        `${label}: ${isAboutResult ? `The body must return ${withArticle(resultOf(operation, place.method))} on every path.` : diagnosticText(diagnostic)}`,
        place,
      ),
    ];
  });
  if (typeErrors.length + useEditor.getState().typeErrors.length > 0)
    useEditor.setState({ typeErrors });
}

let timer: ReturnType<typeof setTimeout> | undefined;

function follow(compiled: Compiled): void {
  updateReadOnlyText(programModel, compiled.program.text);
  clearTimeout(timer);
  const { operations, nodes } = compiled.playground;
  const hasBodies = operations.length + nodes.length + useEditor.getState().typeErrors.length > 0;
  if (hasBodies || !compiled.definitions.java)
    timer = setTimeout(() => void checkBodies(compiled), CHECK_DELAY_MS);
}

/** Call once. The model outlives the pane, so that type errors are found while another tab is open. */
export function followProgram(): void {
  follow(useEditor.getState().compiled);
  useEditor.subscribe(({ compiled }, before) => compiled !== before.compiled && follow(compiled));
}
