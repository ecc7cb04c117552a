// Brings a Monaco model up to a new text with one small edit, so that the view does not jump.
import { monaco } from "./monaco";

/**
 * The one stretch of the model that differs from `text`, and what belongs there. The stretch is
 * widened to whole lines if `isByLines`, and otherwise to whole surrogate pairs.
 */
function difference(
  model: monaco.editor.ITextModel,
  text: string,
  isByLines: boolean,
): monaco.editor.ISingleEditOperation {
  const old = model.getValue();
  const most = Math.min(old.length, text.length);
  const splitsPair = (offset: number): boolean => /[\udc00-\udfff]/.test(old[offset] ?? "");
  let [head, tail] = [0, 0];
  while (head < most && old[head] === text[head]) head++;
  while (head > 0 && (isByLines ? old[head - 1] !== "\n" : splitsPair(head))) head--;
  while (tail < most - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  while (tail > 0 && (isByLines ? old.at(-tail) !== "\n" : splitsPair(old.length - tail))) tail--;
  const range = monaco.Range.fromPositions(
    model.getPositionAt(head),
    model.getPositionAt(old.length - tail),
  );
  return { range, text: text.slice(head, text.length - tail) };
}

/**
 * Bypasses the model's history, so it is only for a model that nobody types in. Folds and the
 * scroll position stay.
 */
export function updateReadOnlyText(model: monaco.editor.ITextModel, text: string): void {
  if (model.getValue() !== text) model.applyEdits([difference(model, text, true)]);
}

/** Brings an editor up to a change that was made elsewhere, and leaves the cursor after it. */
export function updateEditorText(editor: monaco.editor.ICodeEditor, text: string): void {
  const model = editor.getModel()!;
  if (model.getValue() === text) return;
  editor.pushUndoStop();
  editor.executeEdits("playground", [difference(model, text, false)], ([undone]) => [
    monaco.Selection.fromPositions(undone!.range.getEndPosition()),
  ]);
  editor.pushUndoStop();
}
