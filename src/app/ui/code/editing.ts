// What the editors do alike: undo, the way out by keyboard, and lit lines.
import type { Actions } from "../contexts";
import { monaco } from "./monaco";

type Editor = monaco.editor.IStandaloneCodeEditor;

/**
 * Sends undo and redo to the playground's history. If the editor kept its own, the playground would
 * record each of its undos as a new edit.
 */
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

/** Returns the function that clears them again. */
export function lightLines(
  editor: Editor | undefined,
  lines: readonly number[],
  className: string,
): () => void {
  // The running line shows through a selection.
  const zIndex = className === "line-running" ? 1 : 0;
  const options = { isWholeLine: true, className, marginClassName: `${className}-margin`, zIndex };
  const decorations = editor?.createDecorationsCollection(
    lines.map((line) => ({ range: new monaco.Range(line, 1, line, 1), options })),
  );
  return () => decorations?.clear();
}
