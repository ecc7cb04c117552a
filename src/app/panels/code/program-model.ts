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
import { typeErrorOf } from "./type-errors";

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
    const { lineNumber: line, column } = programModel.getPositionAt(diagnostic.start ?? 0);
    const message = diagnosticText(diagnostic);
    return typeErrorOf({ line, column, code: diagnostic.code, message }, compiled) ?? [];
  });
  if (typeErrors.length + useEditor.getState().typeErrors.length > 0)
    useEditor.setState({ typeErrors });
}

let timer: ReturnType<typeof setTimeout> | undefined;

function follow(compiled: Compiled): void {
  updateReadOnlyText(programModel, compiled.program.text);
  clearTimeout(timer);
  const { operations, nodes } = compiled.playground;
  // Java has a checker of its own. With nothing else there, only old errors are left to clear.
  const isOnlyJava = compiled.definitions.java && operations.length + nodes.length === 0;
  if (isOnlyJava && useEditor.getState().typeErrors.length === 0) return;
  timer = setTimeout(() => void checkBodies(compiled), CHECK_DELAY_MS);
}

/**
 * Keeps the model up to date from now on, and is to be called only once. The model outlives the
 * pane, so type errors are found under any tab.
 */
export function followProgram(): void {
  follow(useEditor.getState().compiled);
  useEditor.subscribe(({ compiled }, before) => compiled !== before.compiled && follow(compiled));
}
