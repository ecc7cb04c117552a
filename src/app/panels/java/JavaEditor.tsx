// A Java file in Monaco, with its problems underlined and its running line lit.
import "monaco-editor/languages/definitions/java/register";
import { useEffect, useRef, useState } from "react";
import type { ReactNode, RefObject } from "react";
import { putJavaFile } from "../../../document/java-sources";
import type { JavaFile } from "../../../document/java-sources";
import type { Problem } from "../../../types/problem";
import { edit } from "../../state/editor";
import { leaveOnEscape, lightLines, shareHistory } from "../../ui/code/editing";
import { createModel, EDITOR_OPTIONS, markerSeverity, monaco } from "../../ui/code/monaco";
import { updateEditorText } from "../../ui/code/updating-text";
import { useActions } from "../../ui/contexts";

type Editor = monaco.editor.IStandaloneCodeEditor;

interface Props {
  file: JavaFile;
  problems: readonly Problem[];
  running: number | undefined;
  /** The line to show. Passing a new object scrolls to it again, even if the line is the same. */
  pointed: { line?: number } | undefined;
}

/** Gives a text the one kind of line ending that a model has. */
function asInModel(text: string, model: monaco.editor.ITextModel): string {
  return text.replace(/\r\n?|\n/g, model.getEOL());
}

/** A column past the end of any line. Monaco moves it back to the end. */
const LINE_END = 10_000;

/** The length of the name at `offset`, with any dot before it, or 1 where there is none. */
function nameLengthAt(text: string, offset: number): number {
  return /^\.?[\p{L}\p{N}_$]+/u.exec(text.slice(offset, offset + 80))?.[0].length ?? 1;
}

/** Underlines the name at the problem's offset, or the whole line if it has no offset. */
function markerOf(
  { line = 1, offset, message, severity }: Problem,
  text: string,
  model: monaco.editor.ITextModel,
): monaco.editor.IMarkerData {
  const lineNumber = Math.min(line, model.getLineCount());
  const start =
    offset === undefined
      ? model.getLineFirstNonWhitespaceColumn(lineNumber)
      : offset - text.lastIndexOf("\n", offset - 1);
  const end = offset === undefined ? LINE_END : start + nameLengthAt(text, offset);
  const range = model.validateRange(new monaco.Range(lineNumber, start, lineNumber, end));
  return { ...range, message, severity: markerSeverity(severity) };
}

/** Makes an editor in `host`, and keeps its text and the file's the same. Escape goes to `exit`. */
function useFileEditor(
  file: JavaFile,
  host: RefObject<HTMLElement | null>,
  exit: RefObject<HTMLElement | null>,
): Editor | undefined {
  const actions = useActions();
  const [editor, setEditor] = useState<Editor>();
  const model = editor?.getModel();
  const latest = useRef(file);
  latest.current = file;

  useEffect(() => {
    const newModel = createModel("java");
    newModel.setValue(latest.current.text);
    newModel.updateOptions({ tabSize: 4, indentSize: 4 });
    const newEditor = monaco.editor.create(host.current!, {
      ...EDITOR_OPTIONS,
      model: newModel,
      ariaLabel: `Java in ${latest.current.name}`,
      quickSuggestions: false,
      folding: false,
      lineDecorationsWidth: 10,
    });
    newModel.onDidChangeContent(() => {
      const typed = { name: latest.current.name, text: newModel.getValue() };
      if (typed.text === asInModel(latest.current.text, newModel)) return;
      latest.current = typed;
      edit(putJavaFile(typed), { gesture: `java ${typed.name}` });
    });
    shareHistory(newEditor, actions);
    leaveOnEscape(newEditor, () => exit.current);
    setEditor(newEditor);
    return () => {
      newEditor.dispose();
      newModel.dispose();
    };
  }, [actions, host, exit]);

  useEffect(() => {
    if (editor && model && !model.isDisposed())
      updateEditorText(editor, asInModel(latest.current.text, model));
  }, [editor, model, file]);
  return editor;
}

export default function JavaEditor({ file, problems, running, pointed }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const exit = useRef<HTMLSpanElement>(null);
  const editor = useFileEditor(file, host, exit);
  const model = editor?.getModel();

  useEffect(() => {
    if (model && !model.isDisposed())
      monaco.editor.setModelMarkers(
        model,
        "playground",
        problems.map((each) => markerOf(each, file.text, model)),
      );
  }, [model, problems, file]);
  useEffect(() => {
    // The text holds still for whoever is typing or reading in it.
    if (running !== undefined && !editor?.hasTextFocus() && !host.current?.matches(":hover"))
      editor?.revealLineInCenterIfOutsideViewport(running, monaco.editor.ScrollType.Immediate);
    return lightLines(editor, running === undefined ? [] : [running], "line-running");
  }, [editor, running]);
  useEffect(() => {
    if (pointed?.line !== undefined)
      editor?.revealLineInCenterIfOutsideViewport(pointed.line, monaco.editor.ScrollType.Immediate);
    return lightLines(editor, pointed?.line === undefined ? [] : [pointed.line], "line-selected");
  }, [editor, pointed]);

  return (
    <>
      <div className="code-host editable-code nokey" translate="no" ref={host} />
      <span className="unseen" tabIndex={-1} ref={exit}>
        End of the Java
      </span>
    </>
  );
}
