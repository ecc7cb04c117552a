// Opens what the address bar or a file holds.
import { LoadError } from "../../document/load";
import { parseLink } from "../../formats/link";
import { decodeText, refuseIfTooLarge } from "../../formats/text";
import { FIRST_LESSON, loadLesson } from "../../library/lessons";
import { startNextRunAt } from "../playback/runner";
import { open, useEditor } from "../store/editor";
import { showDialog } from "../store/view";

function refuse(title: string, thrown: unknown): void {
  if (!(thrown instanceof LoadError)) throw thrown;
  showDialog({ kind: "cannot-open", title, message: thrown.message });
}

function openAddress(): void {
  try {
    const link = parseLink(location.hash) ?? { lesson: FIRST_LESSON };
    const playground = link.playground ?? loadLesson(link.lesson);
    showDialog(undefined);
    startNextRunAt(link.step);
    open(playground);
  } catch (thrown) {
    refuse("This link cannot be opened", thrown);
    if (useEditor.getState().openings === 0) open(loadLesson(FIRST_LESSON));
  }
}

export function followAddress(): void {
  openAddress();
  addEventListener("hashchange", openAddress);
}

export async function openFile(file: File): Promise<void> {
  try {
    refuseIfTooLarge(file.size);
    const { readAnything } = await import("../../library/reading");
    open(readAnything(decodeText(new Uint8Array(await file.arrayBuffer())).text, file.name).playground);
  } catch (thrown) {
    refuse(`${file.name} cannot be opened`, thrown);
  }
}
