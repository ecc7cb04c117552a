// A body in Monaco, with completion and type errors for its narrowed parameters.
import { useEffect, useLayoutEffect, useRef, useState } from "react";
import type { ReactNode, RefObject } from "react";
import { clamp } from "../../../types/numbers";
import type { Problem } from "../../../types/problem";
import { useActions } from "../contexts";
import { BODY_LANGUAGE } from "./body-language";
import { setContext } from "./body-questions";
import { markTypeErrors } from "./body-type-errors";
import type { BodyEditorProps } from "./BodyEditor";
import { leaveOnEscape, shareHistory } from "./editing";
import { createModel, EDITOR_OPTIONS, markerSeverity, monaco } from "./monaco";
import { updateEditorText } from "./updating-text";

export { registerBodyLanguage } from "./body-language";

const CHECK_DELAY_MS = 200;
/** The editor is as high as its text, within these bounds. */
const HEIGHT = { least: 56, most: 320 };

/** A body's model has one kind of line ending. */
function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

function createEditor(
  host: HTMLElement,
  model: monaco.editor.ITextModel,
  label: string,
): monaco.editor.IStandaloneCodeEditor {
  const editor = monaco.editor.create(host, {
    ...EDITOR_OPTIONS,
    model,
    ariaLabel: label,
    folding: false,
    lineDecorationsWidth: 10,
    overviewRulerLanes: 0,
    wordBasedSuggestions: "off",
  });
  const fitHeight = (): void => {
    const height = clamp(editor.getContentHeight(), HEIGHT.least, HEIGHT.most);
    host.style.height = `${height}px`;
  };
  fitHeight();
  editor.onDidContentSizeChange(fitHeight);
  leaveOnEscape(editor, () => host.parentElement?.querySelector<HTMLElement>(".body-exit"));
  return editor;
}

/** Underlines each problem's line. TypeScript's errors are left to `markTypeErrors`. */
function markProblems(model: monaco.editor.ITextModel, problems: readonly Problem[]): void {
  const markers = problems.flatMap(({ line, message, code, severity }) => {
    if (line === undefined || line > model.getLineCount() || code === "type-error") return [];
    const start = model.getLineFirstNonWhitespaceColumn(line);
    const range = new monaco.Range(line, start, line, model.getLineMaxColumn(line));
    return [{ ...range, message, severity: markerSeverity(severity) }];
  });
  monaco.editor.setModelMarkers(model, "playground", markers);
}

/** Whoever is in the plain box when Monaco has loaded goes on in Monaco, at the same place. */
function takeOver(editor: monaco.editor.ICodeEditor, box: HTMLTextAreaElement): void {
  const model = editor.getModel()!;
  const [start, end] = [box.selectionStart, box.selectionEnd].map((at) => model.getPositionAt(at));
  const [anchor, cursor] = box.selectionDirection === "backward" ? [end, start] : [start, end];
  editor.focus();
  editor.setSelection(monaco.Selection.fromPositions(anchor!, cursor));
}

interface Props extends BodyEditorProps {
  /** The plain box that stood in for this editor, if the focus was in it. */
  boxInUse: RefObject<HTMLTextAreaElement | null>;
}

export default function MonacoBody(props: Props): ReactNode {
  const { label, text, context, problems, onChange, wantsFocus, onFocused, boxInUse } = props;
  const actions = useActions();
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<monaco.editor.ICodeEditor>();
  const model = editor?.getModel();
  const latest = useRef({ text, onChange, label, context });
  latest.current = { text, onChange, label, context };

  // These two are layout effects, so that the editor is made and focused in the frame in which the
  // plain box goes, and no key is lost between them.
  useLayoutEffect(() => {
    const newModel = createModel(BODY_LANGUAGE);
    newModel.setValue(withLineFeeds(latest.current.text));
    setContext(newModel, latest.current.context);
    const newEditor = createEditor(host.current!, newModel, latest.current.label);
    newModel.onDidChangeContent(() => {
      const typed = newModel.getValue();
      if (typed === withLineFeeds(latest.current.text)) return;
      latest.current.text = typed;
      latest.current.onChange(typed);
    });
    shareHistory(newEditor, actions);
    if (boxInUse.current) takeOver(newEditor, boxInUse.current);
    setEditor(newEditor);
    return () => {
      newEditor.dispose();
      newModel.dispose();
    };
  }, [actions, boxInUse]);

  useLayoutEffect(() => {
    if (!editor || !model || !wantsFocus) return;
    editor.focus();
    editor.setSelection(model.getFullModelRange());
    onFocused?.();
  }, [editor, model, wantsFocus, onFocused]);

  useEffect(() => {
    if (!editor || !model || model.isDisposed()) return;
    updateEditorText(editor, withLineFeeds(latest.current.text));
    setContext(model, context);
    const timer = setTimeout(() => void markTypeErrors(model), CHECK_DELAY_MS);
    return () => clearTimeout(timer);
  }, [editor, model, text, context]);

  useEffect(() => {
    if (model && !model.isDisposed()) markProblems(model, problems);
  }, [model, problems]);

  return (
    <div className="body-editor">
      <div className="editable-code nokey" translate="no" ref={host} />
      <span className="body-exit unseen" tabIndex={-1}>
        End of the body
      </span>
    </div>
  );
}
