// Saved playgrounds in IndexedDB. What cannot be written is kept in memory, so that it can still be
// listed and downloaded.
import { openDB } from "idb";
import type { IDBPDatabase } from "idb";

export interface Saved {
  id: string;
  title: string;
  /** The playground as it would be in a file. It is read through the same loader. */
  json: string;
  updatedAt: number;
  /** Goes up with each write, which is how a tab finds that another has written meanwhile. */
  revision: number;
  /** Made because two tabs edited one playground. */
  isFork?: boolean;
}

export type Files = ReadonlyMap<string, string>;

export interface SavedWithFiles {
  saved: Saved;
  files: Files;
}

const PLAYGROUNDS = "playgrounds";
const FILES = "files";
/** A browser whose storage is damaged may never answer. */
const TIMEOUT_MS = 4_000;

/** What could not be written, by id. */
const unwritten = new Map<string, SavedWithFiles>();
let connection: Promise<IDBPDatabase> | undefined;

async function connect(): Promise<IDBPDatabase> {
  const forget = (): void => void (connection = undefined);
  const opening = openDB("dispatch-playground", 1, {
    upgrade(created) {
      created.createObjectStore(PLAYGROUNDS, { keyPath: "id" });
      created.createObjectStore(FILES);
    },
    blocking() {
      void opening.then((open) => open.close());
      forget();
    },
    terminated: forget,
  });
  return Promise.race([
    opening,
    new Promise<never>((_, reject) =>
      setTimeout(() => reject(new Error("It does not answer.")), TIMEOUT_MS),
    ),
  ]);
}

async function database(): Promise<IDBPDatabase> {
  try {
    return await (connection ??= connect());
  } catch (thrown) {
    connection = undefined;
    throw thrown;
  }
}

/** `crypto.randomUUID` is missing on plain http. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");
}

/**
 * A record that is not as we wrote it is still listed, so that whatever it holds can be downloaded.
 */
function asSaved(record: Partial<Record<keyof Saved, unknown>>): Saved {
  const { id, title, json, updatedAt, revision, isFork } = record;
  return {
    id: String(id),
    title: typeof title === "string" ? title : "",
    json: typeof json === "string" ? json : JSON.stringify(record),
    updatedAt: Number(updatedAt) || 0,
    revision: Number(revision) || 0,
    isFork: isFork === true,
  };
}

export function hasUnwritten(): boolean {
  return unwritten.size > 0;
}

/** Newest first. `onFailure` hears why storage could not be read. */
export async function listSaved(onFailure: (thrown: unknown) => void): Promise<Saved[]> {
  let stored: Saved[] = [];
  try {
    const open = await database();
    stored = (await open.getAll(PLAYGROUNDS)).map(asSaved);
  } catch (thrown) {
    onFailure(thrown);
  }
  const inMemory = [...unwritten.values()].map(({ saved }) => saved);
  return [...stored.filter(({ id }) => !unwritten.has(id)), ...inMemory].sort(
    (a, b) => b.updatedAt - a.updatedAt,
  );
}

export async function readSaved(id: string): Promise<SavedWithFiles | undefined> {
  if (unwritten.has(id)) return unwritten.get(id);
  const open = await database();
  const [record, files]: unknown[] = await Promise.all([
    open.get(PLAYGROUNDS, id),
    open.get(FILES, id),
  ]);
  const texts =
    files instanceof Map
      ? [...files].filter((entry) => entry.every((part) => typeof part === "string"))
      : [];
  return record ? { saved: asSaved(record), files: new Map(texts) } : undefined;
}

/**
 * Writes over the revision that `saved` names. If another tab has moved on from there, this becomes
 * a playground of its own and both survive. Resolves to what was written.
 */
export async function writeSaved(
  saved: Saved,
  files: Files,
  haveFilesChanged = true,
): Promise<Saved> {
  const isRetry = unwritten.has(saved.id);
  try {
    const transaction = (await database()).transaction([PLAYGROUNDS, FILES], "readwrite");
    // The failure reaches the caller through the request or through `done`, whichever comes first.
    transaction.done.catch(() => undefined);
    const current: Saved | undefined = await transaction.objectStore(PLAYGROUNDS).get(saved.id);
    const isFork = current !== undefined && asSaved(current).revision !== saved.revision;
    const written = {
      ...saved,
      ...(isFork && { id: newId(), isFork }),
      revision: saved.revision + 1,
    };
    if (haveFilesChanged || isFork || isRetry || !current)
      await transaction.objectStore(FILES).put(files, written.id);
    await transaction.objectStore(PLAYGROUNDS).put(written);
    await transaction.done;
    unwritten.delete(saved.id);
    return written;
  } catch (thrown) {
    unwritten.set(saved.id, { saved, files });
    throw thrown;
  }
}

export async function deleteSaved(id: string): Promise<void> {
  const wasUnwritten = unwritten.delete(id);
  try {
    const open = await database();
    await Promise.all([open.delete(PLAYGROUNDS, id), open.delete(FILES, id)]);
  } catch (thrown) {
    if (!wasUnwritten) throw thrown;
  }
}
