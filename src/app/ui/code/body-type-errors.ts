// Underlines TypeScript's errors in a body.
import { shadowOf, typedIn } from "../../../compiler/body-shadow";
import type { Shadow } from "../../../compiler/body-shadow";
import { askTypeScript, contextOf, rangeIn, SHADOW_FILE } from "./body-questions";
import type { Model } from "./body-questions";
import { diagnosticText, monaco } from "./monaco";
import type { typescript } from "./monaco";

/** An error outside the body's own text, such as a missing return, goes on its last line. */
function markedRange(
  model: Model,
  shadow: Shadow,
  { start = 0, length = 1 }: typescript.Diagnostic,
): monaco.Range {
  const [from, to = 0] = [shadow.toBody(start), shadow.toBody(start + length - 1)];
  const lastLine = model.getLineCount();
  if (from === undefined)
    return new monaco.Range(lastLine, 1, lastLine, model.getLineMaxColumn(lastLine));
  const wordLength = model.getWordAtPosition(model.getPositionAt(from))?.word.length ?? 1;
  return rangeIn(model, from, to > from ? to + 1 : from + wordLength);
}

export async function markTypeErrors(model: Model): Promise<void> {
  const version = model.getVersionId();
  const context = contextOf(model);
  const text = model.getValue();
  const { body, problems } = typedIn(context, text);
  const shadow = shadowOf(context, text);
  const found = body.syntaxFault
    ? []
    : await askTypeScript(shadow, (worker) => worker.getSemanticDiagnostics(SHADOW_FILE));
  if (model.isDisposed() || model.getVersionId() !== version) return;
  const markers = found.flatMap((diagnostic) => {
    const range = markedRange(model, shadow, diagnostic);
    // The compiler's own problems are marked already.
    const isMarked = problems.some(
      ({ code, line }) =>
        ["type-mismatch", "not-in-sandbox"].includes(code) && line === range.startLineNumber,
    );
    if ((diagnostic.start ?? 0) > shadow.end || isMarked) return [];
    return [
      { ...range, message: diagnosticText(diagnostic), severity: monaco.MarkerSeverity.Error },
    ];
  });
  monaco.editor.setModelMarkers(model, "typescript", markers);
}
