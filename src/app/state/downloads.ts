// Files in and out of the page, and text out to the clipboard.
import type { Playground } from "../../document/schema";
import { playgroundToJson } from "../../formats/file";
import { ownPlayground } from "./editor";

export function download(name: string, content: BlobPart, type: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function fileStem({ title }: Pick<Playground, "title">): string {
  return (title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["playground"]).join("-").slice(0, 60);
}

export function savePlayground(playground = ownPlayground()): void {
  download(`${fileStem(playground)}.json`, playgroundToJson(playground), "application/json");
}

type PickerSettings = { accept: string; multiple: boolean } | { webkitdirectory: true };

function openPicker(settings: PickerSettings, take: (files: File[]) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", ...settings });
  input.onchange = () => take([...(input.files ?? [])]);
  input.click();
}

export function pickFiles(accept: string, take: (files: File[]) => void, multiple = false): void {
  openPicker({ accept, multiple }, take);
}

export function pickFolder(take: (files: File[]) => void): void {
  openPicker({ webkitdirectory: true }, take);
}

/**
 * Resolves to whether it worked. Plain http has no clipboard API, so there the old command is used.
 */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const supply = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    window.addEventListener("copy", supply, true);
    const worked = document.execCommand("copy");
    window.removeEventListener("copy", supply, true);
    return worked;
  }
}
