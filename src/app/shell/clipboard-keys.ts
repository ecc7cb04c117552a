// Ties the browser's copy, cut and paste to the canvas.
import { remove } from "../../document/flow-edits";
import { COPIED_NODES, pasteText, selectionText } from "../state/canvas/clipboard";
import { edit, useEditor } from "../state/editor";
import { isTyping } from "../ui/focus";

export function listenForClipboard(): void {
  const isOnCanvas = ({ target }: Event): boolean =>
    !isTyping(target) &&
    !(target instanceof Element && target.closest(".monaco-editor, [role=dialog]"));
  for (const kind of ["copy", "cut"] as const) {
    addEventListener(kind, (event) => {
      const { nodes } = useEditor.getState().selection;
      if (!isOnCanvas(event) || nodes.length === 0 || String(getSelection()) !== "") return;
      event.clipboardData?.setData("text/plain", selectionText());
      event.preventDefault();
      if (kind === "cut") edit(remove(nodes), { select: {} });
    });
  }
  // Ahead of the listener that takes any other text for data.
  addEventListener(
    "paste",
    (event) => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      if (!isOnCanvas(event) || !text.startsWith(COPIED_NODES)) return;
      event.preventDefault();
      pasteText(text);
    },
    { capture: true },
  );
}
