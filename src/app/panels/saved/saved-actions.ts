// What can be done to a saved playground without opening it.
import { strToU8, zipSync } from "fflate";
import { setTitle } from "../../../document/flow-edits";
import { playgroundFromJson, playgroundToJson } from "../../../formats/file";
import { firstFree } from "../../../types/identifiers";
import { download, fileStem } from "../../state/downloads";
import { edit } from "../../state/editor";
import { savedId } from "../../state/storage/autosave";
import { newId, readSaved, writeSaved } from "../../state/storage/database";
import type { Saved, SavedWithFiles } from "../../state/storage/database";

/** What cannot be read goes out exactly as it is stored. */
function fileText({ json }: Saved): string {
  try {
    return playgroundToJson(playgroundFromJson(json));
  } catch {
    return json;
  }
}

export function downloadSaved(saved: Saved): void {
  download(`${fileStem(saved)}.json`, fileText(saved), "application/json");
}

export async function exportAll(all: readonly Saved[]): Promise<void> {
  const entries = new Map<string, Uint8Array>();
  for (const saved of all) {
    const stem = firstFree(fileStem(saved), (name) => entries.has(`${name}.json`));
    entries.set(`${stem}.json`, strToU8(fileText(saved)));
    for (const [name, text] of (await readSaved(saved.id))?.files ?? [])
      entries.set(`${stem}-files/${name}`, strToU8(text));
  }
  download(
    "my-playgrounds.zip",
    new Uint8Array(zipSync(Object.fromEntries(entries))),
    "application/zip",
  );
}

function retitled(saved: Saved, title: string): Saved {
  return {
    ...saved,
    title,
    json: JSON.stringify(setTitle(title)(playgroundFromJson(saved.json))),
    isFork: false,
  };
}

/** The list on the screen may be older than what another tab has done. */
async function readListed(id: string): Promise<SavedWithFiles> {
  const found = await readSaved(id);
  if (!found) throw new Error("That playground has been deleted in another tab.");
  return found;
}

export async function rename(id: string, title: string): Promise<void> {
  if (id === savedId()) return edit(setTitle(title));
  const { saved, files } = await readListed(id);
  await writeSaved(retitled(saved, title), files);
}

export async function duplicate(id: string, title: string): Promise<void> {
  const { saved, files } = await readListed(id);
  await writeSaved(
    { ...retitled(saved, title), id: newId(), revision: 0, updatedAt: Date.now() },
    files,
  );
}
