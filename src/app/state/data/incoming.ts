// Notices files that are dropped on the page, and text that is pasted into it.
import { isJavaFileName } from "../../../formats/java-files";
import { messageOf } from "../../../types/wording";
import { notify, useView } from "../view";
import type * as Receiving from "./receiving";

function isInTextField({ target }: Event): boolean {
  return (
    target instanceof Element &&
    target.closest("input, textarea, [contenteditable], .monaco-editor") !== null
  );
}

/** Another dialog may hold work that an import would throw away. */
function isOtherDialogOpen(): boolean {
  const { dialog } = useView.getState();
  return dialog !== undefined && dialog.kind !== "import-data" && dialog.kind !== "cannot-open";
}

/** The code that reads what arrives loads only once something does. */
function receive(take: (receiving: typeof Receiving) => Promise<void>): void {
  import("./receiving")
    .then(take)
    .catch((thrown: unknown) => notify({ tone: "error", message: messageOf(thrown) }));
}

export function takeFiles(files: File[]): void {
  receive(({ receiveFiles }) => receiveFiles(files));
}

export function listenForDropsAndPastes(): void {
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0 || event.defaultPrevented) return;
    // Left to itself, the browser would leave the page for the file.
    event.preventDefault();
    // Entries can be had only during the event.
    const entries = [...event.dataTransfer!.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
    if (isOtherDialogOpen()) return;
    if (entries.some(({ isDirectory }) => isDirectory))
      receive(({ receiveFolders }) => receiveFolders(entries));
    else takeFiles(files);
  });
  addEventListener("paste", (event) => {
    if (event.defaultPrevented || isInTextField(event) || isOtherDialogOpen()) return;
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const files = [...(event.clipboardData?.files ?? [])];
    // A spreadsheet offers a picture of the cells beside their text, so text comes first.
    if (text.trim() !== "") receive(({ receiveText }) => receiveText(text));
    else if (files.length > 0) takeFiles(files);
  });
}

/** `files` are all that a chosen folder holds. */
export function takeFolder(files: File[]): void {
  const isJava = ({ name, webkitRelativePath }: File): boolean =>
    isJavaFileName(name) && !webkitRelativePath.includes("/.");
  receive(({ receiveJava }) => receiveJava(files.filter(isJava)));
}
