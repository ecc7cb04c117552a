// Sends a dropped file or a pasted text where it belongs.
import { decodeBytes } from "../../../codegen/runtime/decoding";
import { isPlaygroundText, mayBeData } from "../../../formats/data/sniff";
import { isJavaFileName, looksLikeJava } from "../../../formats/java-files";
import { refuseIfDataTooLarge } from "../../../formats/text";
import { fileNameFault } from "../../../nodes/save-and-load";
import { listed } from "../../../types/wording";
import { useEditor } from "../editor";
import { putFile, useFiles } from "../files";
import { openJavaFiles, openPastedJava } from "../java/open-java";
import { openFile, showCannotOpen } from "../opening";
import { notify, showDialog } from "../view";
import { javaFilesIn } from "./folders";

const SLOW_BYTES = 4_000_000;

/** Whether the playground reads a file of this name and lacks it, as one from a link does. */
function isAwaited(name: string): boolean {
  const isRead = useEditor
    .getState()
    .compiled.program.files.some(({ file, writes }) => file === name && !writes);
  return isRead && !useFiles.getState().files.has(name);
}

/**
 * Adds a file to the playground's own, or else opens or imports it, which only one of several files
 * may be. Resolves to whether it was a file to open or import.
 */
async function receiveFile(file: File, mayOpen: boolean): Promise<boolean> {
  const { name } = file;
  refuseIfDataTooLarge(file.size);
  if (file.size > SLOW_BYTES)
    notify({ tone: "info", message: `Reading ${name}. A file of this size takes some seconds.` });
  const { text, isLegacy } = decodeBytes(new Uint8Array(await file.arrayBuffer()));
  if (/\.sav$/i.test(name) || isAwaited(name)) {
    const fault = fileNameFault(name);
    if (fault !== undefined) throw new Error(fault);
    putFile(name, text);
    if (mayOpen) showDialog(undefined);
    notify({ tone: "info", message: `${name} is now one of this playground's files.` });
    return false;
  }
  if (!mayOpen)
    notify({ tone: "info", message: `${name} was left out. Import one file at a time.` });
  else if (/\.pipe$/i.test(name) || isPlaygroundText(text)) await openFile(file);
  else if (/\.txt$/i.test(name) && looksLikeJava(text)) await openPastedJava(text);
  else showDialog({ kind: "import-data", data: { name, text, isLegacy } });
  return true;
}

export async function receiveJava(files: readonly File[]): Promise<void> {
  try {
    if (files.length === 0) throw new Error("There is no .java file in this folder.");
    await openJavaFiles(files);
  } catch (thrown) {
    showCannotOpen("This Java cannot be opened", thrown);
  }
}

export async function receiveFolders(entries: readonly FileSystemEntry[]): Promise<void> {
  await receiveJava(await javaFilesIn(entries));
}

export async function receiveFiles(files: readonly File[]): Promise<void> {
  const java = files.filter(({ name }) => isJavaFileName(name));
  if (java.length > 0) {
    await receiveJava(java);
    const others = files.filter((file) => !java.includes(file)).map(({ name }) => name);
    const message = `Only the Java was opened, and not ${listed(others, "or", 3)}.`;
    if (others.length > 0) notify({ tone: "info", message });
    return;
  }
  let hasOpened = false;
  for (const file of files) {
    try {
      if (await receiveFile(file, !hasOpened)) hasOpened = true;
    } catch (thrown) {
      return showCannotOpen(`${file.name} cannot be read`, thrown);
    }
  }
}

export async function receiveText(text: string): Promise<void> {
  refuseIfDataTooLarge(text.length);
  if (isPlaygroundText(text)) await openFile(new File([text], "The pasted playground"));
  else if (looksLikeJava(text)) await openPastedJava(text);
  else if (mayBeData(text)) showDialog({ kind: "import-data", data: { text } });
}
