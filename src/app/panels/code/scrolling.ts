// Keeps the helpers folded, and the line that matters in view.
import { useEffect, useEffectEvent, useMemo, useRef } from "react";
import type { Place } from "../../../types/problem";
import { useEditor } from "../../state/editor";
import { monaco } from "../../ui/code/monaco";
import { linesOf } from "./highlights";

type Editor = monaco.editor.IStandaloneCodeEditor;

/** A fold can outlive the text that it was made for, so all are opened first. */
async function foldHelpers(editor: Editor | undefined): Promise<void> {
  for (const action of ["editor.unfoldAll", "editor.foldAllMarkerRegions"])
    await editor?.getAction(action)?.run();
}

/** The lit line of the plain text that stands in for the editor, and its place in its pane. */
function plainPosition(editor: Editor): { line: number; top: number } | undefined {
  const pane = editor.getContainerDomNode().parentElement!.querySelector(".plain-code");
  const lit = pane?.querySelector<HTMLElement>(".line-running, .line-selected");
  return lit ? { line: Number(lit.dataset.line), top: lit.offsetTop - pane!.scrollTop } : undefined;
}

/** `onReady` is called once the editor is folded and scrolled, and so fit to be shown. */
export function useScrolling(
  editor: Editor | undefined,
  selected: Place,
  running: number | undefined,
  onReady: () => void,
): void {
  const { program, playground } = useEditor((state) => state.compiled);
  const openings = useEditor((state) => state.openings);
  const helpers = useMemo(
    () => program.text.match(/\/\/#region[^]*?\/\/#endregion/g)?.join(),
    [program],
  );
  // Folding puts the scroll position back to what it was, so scrolling waits for it.
  const folded = useRef<Promise<unknown>>(Promise.resolve());
  useEffect(() => void (folded.current = foldHelpers(editor)), [editor, helpers]);

  const showStart = useEffectEvent(async (): Promise<void> => {
    const first = program.declarations.find(
      ({ role }) => role === "operation" || role === "flow" || (program.isJava && role === "type"),
    );
    await folded.current;
    if (!editor?.getModel()) return;
    const plain = plainPosition(editor);
    if (plain) editor.setScrollTop(editor.getTopForLineNumber(plain.line) - plain.top);
    else if (first) editor.setScrollTop(editor.getTopForLineNumber(first.firstLine) - 8);
    editor.render(true);
    onReady();
  });
  const mechanisms = playground.operations.map(({ mechanism }) => mechanism).join();
  useEffect(() => void showStart(), [editor, openings, mechanisms]);

  const show = useEffectEvent(async (line: number | undefined): Promise<void> => {
    // The code holds still under a reader's pointer, and while a drag needs the frames.
    const holdsStill = ".code-host:hover, .canvas[data-dragging=true]";
    if (line === undefined || document.querySelector(holdsStill)) return;
    await folded.current;
    editor?.revealLineInCenterIfOutsideViewport(line, monaco.editor.ScrollType.Immediate);
  });
  const showSelected = useEffectEvent(() =>
    show(linesOf(selected, useEditor.getState().compiled)[0]),
  );
  useEffect(() => void showSelected(), [editor, selected]);
  useEffect(() => void show(running), [editor, running]);
  useEffect(() => {
    // The inspector takes half the pane just after something is selected.
    const listener = editor?.onDidLayoutChange(() => void showSelected());
    return () => listener?.dispose();
  }, [editor]);
}
