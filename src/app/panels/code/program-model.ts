// The program as a Monaco model, kept up to date, with its problems marked and its bodies checked
// by TypeScript.
import type { Compiled } from "../../../compiler";
import type { Problem } from "../../../types/problem";
import { useEditor } from "../../state/editor";
import {
  createModel,
  diagnosticText,
  markerSeverity,
  monaco,
  typeScriptFor,
} from "../../ui/code/monaco";
import { updateReadOnlyText } from "../../ui/code/updating-text";
import { rangeOfProblem } from "./highlights";
import { typeErrorAt } from "./type-errors";

const CHECK_DELAY_MS = 400;
const MOST_MARKERS = 100;

export const programModel = createModel("typescript", "file:///program.ts");

export function markProblems(problems: readonly Problem[], compiled: Compiled): void {
  const markers = problems.slice(0, MOST_MARKERS).flatMap((problem) => {
    const found = rangeOfProblem(problem, compiled);
    if (!found) return [];
    const range = new monaco.Range(found.line, found.from, found.line, found.to);
    return [{ ...range, message: problem.message, severity: markerSeverity(problem.severity) }];
  });
  monaco.editor.setModelMarkers(programModel, "playground", markers);
}

async function checkBodies(compiled: Compiled): Promise<void> {
  const worker = await typeScriptFor(programModel);
  const diagnostics = await worker.getSemanticDiagnostics(programModel.uri.toString());
  if (useEditor.getState().compiled !== compiled) return;
  const typeErrors = diagnostics.flatMap((diagnostic) => {
    const { lineNumber } = programModel.getPositionAt(diagnostic.start ?? 0);
    return typeErrorAt(lineNumber, diagnosticText(diagnostic), compiled) ?? [];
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

/** Call it once. The model outlives the pane, so type errors are found under any tab. */
export function followProgram(): void {
  follow(useEditor.getState().compiled);
  useEditor.subscribe(({ compiled }, before) => compiled !== before.compiled && follow(compiled));
}
