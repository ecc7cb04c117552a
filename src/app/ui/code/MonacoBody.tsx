// A body in Monaco, with completion and type errors for its narrowed parameters.
import { useEffect, useLayoutEffect, useRef, useState } from "react";
import type { ReactNode } from "react";
import { useActions } from "../host";
import { BODY_LANGUAGE, markTypeErrors, registerBodyLanguage, setContext } from "./body-language";
import type { BodyEditorProps } from "./BodyEditor";
import { leaveOnEscape, shareHistory } from "./editing";
import { createModel, EDITOR_OPTIONS, monaco, updateEditorText } from "./monaco";

const CHECK_DELAY_MS = 200;

registerBodyLanguage();

export default function MonacoBody({
  label,
  text,
  context,
  problems,
  onChange,
  focusing,
  onFocused,
}: BodyEditorProps): ReactNode {
  const actions = useActions();
  const host = useRef<HTMLDivElement>(null);
  const [shown, setShown] = useState<monaco.editor.ICodeEditor>();
  const model = shown?.getModel();
  const latest = useRef({ text, onChange, label, context });
  latest.current = { text, onChange, label, context };

  // Both happen as the plain box goes, so that no key falls between the two.
  useLayoutEffect(() => {
    const created = createModel(BODY_LANGUAGE);
    created.setValue(latest.current.text.replace(/\r\n?/g, "\n"));
    setContext(created, latest.current.context);
    const editor = monaco.editor.create(host.current!, {
      ...EDITOR_OPTIONS,
      model: created,
      ariaLabel: latest.current.label,
      folding: false,
      lineDecorationsWidth: 10,
      overviewRulerLanes: 0,
      wordBasedSuggestions: "off",
    });
    const fitHeight = (): void =>
      void (host.current!.style.height = `${Math.min(320, Math.max(56, editor.getContentHeight()))}px`);
    fitHeight();
    editor.onDidContentSizeChange(fitHeight);
    leaveOnEscape(editor, () =>
      host.current?.parentElement?.querySelector<HTMLElement>(".body-exit"),
    );
    created.onDidChangeContent(() => {
      const typed = created.getValue();
      if (typed !== latest.current.text.replace(/\r\n?/g, "\n"))
        latest.current.onChange((latest.current.text = typed));
    });
    shareHistory(editor, actions);
    setShown(editor);
    return () => {
      editor.dispose();
      created.dispose();
    };
  }, [actions]);

  useLayoutEffect(() => {
    if (!shown || !model || !focusing) return;
    shown.focus();
    shown.setSelection(
      focusing === "all" ? model.getFullModelRange() : model.getFullModelRange().collapseToEnd(),
    );
    onFocused?.();
  }, [shown, model, focusing, onFocused]);

  useEffect(() => {
    if (!shown || !model || model.isDisposed()) return;
    updateEditorText(shown, latest.current.text.replace(/\r\n?/g, "\n"));
    setContext(model, context);
    const timer = setTimeout(() => void markTypeErrors(model), CHECK_DELAY_MS);
    return () => clearTimeout(timer);
  }, [shown, model, text, context]);

  useEffect(() => {
    if (!model || model.isDisposed()) return;
    const markers = problems.flatMap(({ line, message, code, severity }) => {
      if (line === undefined || line > model.getLineCount() || code === "type-error") return [];
      const range = new monaco.Range(
        line,
        model.getLineFirstNonWhitespaceColumn(line),
        line,
        model.getLineMaxColumn(line),
      );
      return [
        {
          ...range,
          message,
          severity:
            severity === "error" ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
        },
      ];
    });
    monaco.editor.setModelMarkers(model, "playground", markers);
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
