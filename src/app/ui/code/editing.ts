// What every editor that can be typed in does alike.
import type { Actions } from "../host";
import { monaco } from "./monaco";

type Editor = monaco.editor.IStandaloneCodeEditor;

/** The playground has one history. With a second, each would undo the other's undoing. */
export function shareHistory(editor: Editor, { undo, redo }: Actions): void {
  const { KeyMod, KeyCode } = monaco;
  const precondition = "editorTextFocus";
  const redoKeys = [KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.KeyZ, KeyMod.CtrlCmd | KeyCode.KeyY];
  editor.addAction({
    id: "undo-edit",
    label: "Undo",
    precondition,
    keybindings: [KeyMod.CtrlCmd | KeyCode.KeyZ],
    run: undo,
  });
  editor.addAction({
    id: "redo-edit",
    label: "Redo",
    precondition,
    keybindings: redoKeys,
    run: redo,
  });
}

/** Tab indents, so Escape is the keyboard's way out. */
export function leaveOnEscape(editor: Editor, exit: () => HTMLElement | null | undefined): void {
  editor.addAction({
    id: "leave-body",
    label: "Leave the editor",
    keybindings: [monaco.KeyCode.Escape],
    precondition: "!suggestWidgetVisible && !findWidgetVisible",
    run: () => exit()?.focus(),
  });
}

export function lightLines(
  editor: Editor | undefined,
  lines: readonly number[],
  className: string,
): () => void {
  const options = { isWholeLine: true, className, marginClassName: `${className}-margin` };
  const decorations = editor?.createDecorationsCollection(
    lines.map((line) => ({ range: new monaco.Range(line, 1, line, 1), options })),
  );
  return () => decorations?.clear();
}
