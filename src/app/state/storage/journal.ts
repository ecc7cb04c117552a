// What a closing page had yet to save. IndexedDB does not finish a write once the page has gone,
// and localStorage does.
import { readSaved, writeSaved } from "./database";
import type { Files, Saved } from "./database";

const PREFIX = "dispatch-playground:unsaved:";

interface Entry {
  saved: Saved;
  /** Absent if storage has them already. */
  files?: [string, string][];
  /**
   * The `updatedAt` of this tab's earlier writes that were under way. To find one of those stored
   * is no conflict.
   */
  follows: number[];
}

/** Answers whether the entry could be kept. */
export function writeJournal(saved: Saved, files: Files | undefined, follows: number[]): boolean {
  try {
    localStorage.setItem(
      PREFIX + saved.id,
      JSON.stringify({ saved, files: files && [...files], follows }),
    );
    return true;
  } catch {
    return false;
  }
}

export function clearJournal(id: string): void {
  try {
    localStorage.removeItem(PREFIX + id);
  } catch {
    // Blocked storage holds nothing to clear.
  }
}

/** Undefined if the entry is damaged. It is left where it is, and does not hold up the others. */
function entryAt(key: string): Entry | undefined {
  try {
    const entry = JSON.parse(localStorage.getItem(key)!) as Entry;
    return typeof entry.saved.id === "string" ? entry : undefined;
  } catch {
    return undefined;
  }
}

function journals(): Entry[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.flatMap((key) => entryAt(key) ?? []);
  } catch {
    return [];
  }
}

/**
 * Moves what closed pages left into the database. An entry that cannot be moved stays for the next
 * visit.
 */
export async function recoverJournals(): Promise<void> {
  for (const { saved, files, follows } of journals()) {
    const stored = await readSaved(saved.id);
    const isOwn = stored !== undefined && follows.includes(stored.saved.updatedAt);
    const revision = isOwn ? stored.saved.revision : saved.revision;
    if (stored?.saved.updatedAt !== saved.updatedAt)
      await writeSaved({ ...saved, revision }, new Map(files ?? stored?.files));
    clearJournal(saved.id);
  }
}
