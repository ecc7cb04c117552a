// The generated program in Monaco, with the running line lit. Selecting a node lights its lines,
// and clicking a line selects its node.
import { useEffect, useMemo, useRef, useState } from "react";
import type { ReactNode } from "react";
import { reveal } from "../../state/canvas/viewport";
import { hover, select, useEditor } from "../../state/editor";
import { useProblems } from "../../state/use-problems";
import { useView } from "../../state/view";
import { lightLines } from "../../ui/code/editing";
import { EDITOR_OPTIONS, monaco } from "../../ui/code/monaco";
import { linesOf, placeAt } from "./highlights";
import { markProblems, programModel } from "./program-model";
import { useRunningLine } from "./running-line";
import { useScrolling } from "./scrolling";

export { followProgram } from "./program-model";

type Editor = monaco.editor.IStandaloneCodeEditor;

function useLitLines(
  editor: Editor | undefined,
  lines: readonly number[],
  className: string,
): void {
  useEffect(() => lightLines(editor, lines, className), [editor, lines, className]);
}

function linkToPlayground(editor: Editor): void {
  const placeOf = ({ target }: monaco.editor.IEditorMouseEvent): ReturnType<typeof placeAt> =>
    target.position
      ? placeAt(target.position.lineNumber, target.position.column, useEditor.getState().compiled)
      : undefined;
  editor.onMouseMove((event) => {
    const place = placeOf(event);
    if (JSON.stringify(place) !== JSON.stringify(useEditor.getState().hovered)) hover(place);
  });
  editor.onMouseLeave(() => hover(undefined));
  editor.onMouseUp((event) => {
    const place = editor.getSelection()?.isEmpty() ? placeOf(event) : undefined;
    if (place) select(place);
    if (place?.node !== undefined) reveal(place.node);
  });
}

export default function ProgramEditor({
  isShown,
  onReady,
}: {
  isShown: boolean;
  onReady(): void;
}): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<Editor>();
  const compiled = useEditor((state) => state.compiled);
  const own = useEditor((state) => state.selection.place);
  const pointed = useView((state) => state.pointed);
  const selected = Object.keys(own).length === 0 && pointed ? pointed : own;
  const hovered = useEditor((state) => state.hovered);
  const problems = useProblems();
  const running = useRunningLine();
  const selectedLines = useMemo(() => linesOf(selected, compiled), [selected, compiled]);
  const hoveredLines = useMemo(() => linesOf(hovered, compiled), [hovered, compiled]);
  const runningLines = useMemo(() => (running === undefined ? [] : [running]), [running]);

  useEffect(() => {
    const created = monaco.editor.create(host.current!, {
      ...EDITOR_OPTIONS,
      model: programModel,
      readOnly: true,
      readOnlyMessage: {
        value: "This code is generated. Click a method to edit its body in the inspector.",
      },
      renderValidationDecorations: "on",
      ariaLabel: "Generated TypeScript",
      tabFocusMode: true,
    });
    created.layout();
    linkToPlayground(created);
    setEditor(created);
    return () => created.dispose();
  }, []);

  useScrolling(editor, selected, running, onReady);
  useEffect(() => markProblems(problems, compiled), [problems, compiled]);
  useLitLines(editor, selectedLines, "line-selected");
  useLitLines(editor, hoveredLines, "line-hovered");
  useLitLines(editor, runningLines, "line-running");

  return <div className="code-host nokey" translate="no" data-waiting={!isShown} ref={host} />;
}
