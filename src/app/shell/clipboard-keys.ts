// Ties the browser's copy, cut and paste to the canvas.
import { removeNodesAndWires } from "../../document/flow-edits";
import { COPIED_NODES, pasteText, selectionText } from "../state/canvas/clipboard";
import { edit, useEditor } from "../state/editor";
import { isTyping } from "../ui/focus";

function isOnCanvas({ target }: Event): boolean {
  if (isTyping(target)) return false;
  return !(target instanceof Element && target.closest(".monaco-editor, [role=dialog]"));
}

function copyOrCut(event: ClipboardEvent): void {
  const { nodes } = useEditor.getState().selection;
  const hasSelectedText = String(getSelection()) !== "";
  if (!isOnCanvas(event) || nodes.length === 0 || hasSelectedText) return;
  event.clipboardData?.setData("text/plain", selectionText());
  event.preventDefault();
  if (event.type === "cut") edit(removeNodesAndWires(nodes), { select: {} });
}

function paste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (!isOnCanvas(event) || !text.startsWith(COPIED_NODES)) return;
  event.preventDefault();
  pasteText(text);
}

export function listenForClipboard(): void {
  addEventListener("copy", copyOrCut);
  addEventListener("cut", copyOrCut);
  // Capturing puts this ahead of `listenForDropsAndPastes`, which takes any other text for data.
  addEventListener("paste", paste, { capture: true });
}
