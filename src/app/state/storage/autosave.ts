// Saves the open playground as it changes. One that has only been looked at is not saved.
import { create } from "zustand";
import type { Playground } from "../../../document/schema";
import { messageOf } from "../../../types/wording";
import { setAddress } from "../address";
import { open, ownPlayground, useEditor } from "../editor";
import { useFiles } from "../files";
import { notify } from "../view";
import { hasUnwritten, newId, writeSaved } from "./database";
import type { Files, Saved } from "./database";
import { clearJournal, writeJournal } from "./journal";
import { checkProtection } from "./protection";

/** One opening of a playground: what is open, and where it came from. */
interface Session {
  /** As it was opened, or last handed to storage. */
  playground: Playground;
  files: Files;
  /** The hash that it was opened at, or was given since. */
  address: string;
  /** Absent until it is first changed. */
  record?: Pick<Saved, "id" | "revision" | "isFork">;
  /** The lesson that it is, for as long as it is unchanged. */
  lesson?: { slug: string; playground: Playground };
}

export const useStorage = create<{ fault?: string; status: "untouched" | "saving" | "saved" }>(
  () => ({
    status: "untouched",
  }),
);

const DELAY_MS = 300;

let session: Session | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let queue: Promise<void> = Promise.resolve();
let isAutosaveOn = false;
let hasAskedForProtection = false;

interface Write {
  owner: Session;
  playground: Playground;
  files: Files;
  haveFilesChanged: boolean;
  updatedAt: number;
}

/** The writes that are under way, oldest first. */
const pending = new Set<Write>();

export function reportStorageFailure(thrown: unknown): void {
  const isFull = thrown instanceof DOMException && thrown.name === "QuotaExceededError";
  useStorage.setState({
    fault: isFull
      ? "This browser's storage is full."
      : `This browser's storage cannot be used (${messageOf(thrown)})`,
  });
}

export function savedId(): string | undefined {
  return session?.record?.id;
}

/** The slug of the lesson that is open, if it has not been changed. */
export function uneditedLesson(): string | undefined {
  return session?.lesson?.playground === useEditor.getState().playground
    ? session.lesson.slug
    : undefined;
}

function recordOf({ owner, playground, updatedAt }: Write): Saved {
  return { ...owner.record!, title: playground.title, json: JSON.stringify(playground), updatedAt };
}

/**
 * Changes the address only while it is this session's. After Back or Forward it is another entry's,
 * even before that playground has opened.
 */
function pointAddressAt(owner: Session, id: string): void {
  if (owner !== session || owner.address !== location.hash) return;
  setAddress(`#mine=${id}`, "replace");
  owner.address = location.hash;
}

function ensureRecord(owner: Session): void {
  if (owner.record) return;
  owner.record = { id: newId(), revision: 0 };
  pointAddressAt(owner, owner.record.id);
}

async function performWrite(write: Write): Promise<void> {
  const { owner } = write;
  try {
    const wanted = owner.record!.id;
    const { id, revision, isFork } = await writeSaved(
      recordOf(write),
      write.files,
      write.haveFilesChanged,
    );
    if (id !== wanted && owner === session) {
      pointAddressAt(owner, id);
      notify({
        tone: "error",
        message:
          "This playground was changed in another tab too. Both versions are in My playgrounds; you are in your own.",
      });
    }
    owner.record = { id, revision, isFork };
    if (writesOf(owner).length === 1) clearJournal(wanted);
    if (!hasUnwritten()) useStorage.setState({ fault: undefined });
    if (owner === session && timer === undefined) useStorage.setState({ status: "saved" });
    void checkProtection(!hasAskedForProtection);
    hasAskedForProtection = true;
  } catch (thrown) {
    reportStorageFailure(thrown);
  } finally {
    pending.delete(write);
  }
}

function writesOf(owner: Session): Write[] {
  return [...pending].filter((write) => write.owner === owner);
}

/** Resolves once all changes so far are in storage, or known not to be. */
export function saveNow({ evenIfUnchanged = false } = {}): Promise<void> {
  const wasDue = timer !== undefined;
  clearTimeout(timer);
  timer = undefined;
  const owner = session;
  if (!isAutosaveOn || !owner) return queue;
  const { playground } = useEditor.getState();
  const { files } = useFiles.getState();
  const haveFilesChanged = owner.files !== files;
  const needsSaving =
    owner.playground !== playground || (haveFilesChanged && owner.record !== undefined);
  if (!needsSaving && !evenIfUnchanged && !wasDue) return queue;
  ensureRecord(owner);
  Object.assign(owner, { playground, files });
  // The time tells a tab's writes apart.
  const updatedAt = Math.max(
    Date.now(),
    ...writesOf(owner).map((earlier) => earlier.updatedAt + 1),
  );
  const write = { owner, playground: ownPlayground(), files, haveFilesChanged, updatedAt };
  pending.add(write);
  queue = queue.then(() => performWrite(write));
  return queue;
}

/** For a page that may be gone before its writes end. Answers whether all is safe. */
function saveBeforeLeaving(): boolean {
  // A text field commits its draft on losing the focus.
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  void saveNow();
  const owners = [...new Set([...pending].map(({ owner }) => owner))];
  const kept = owners.map((owner) => {
    const writes = writesOf(owner);
    const needsFiles =
      owner.record!.revision === 0 || writes.some(({ haveFilesChanged }) => haveFilesChanged);
    const follows = writes.map(({ updatedAt }) => updatedAt);
    return writeJournal(recordOf(writes.at(-1)!), needsFiles ? owner.files : undefined, follows);
  });
  return !kept.includes(false) && !hasUnwritten();
}

/**
 * Opens a playground in place of the current one. Call `saveNow` first, while the address is still
 * the current one's.
 */
export function openSession(
  playground: Playground,
  from: { lesson?: string; saved?: Saved; files?: Files } = {},
): void {
  const { lesson, saved, files = new Map<string, string>() } = from;
  session = undefined;
  useFiles.setState({ files, answers: new Map() });
  open(playground);
  const opened = useEditor.getState().playground;
  const record = saved && { id: saved.id, revision: saved.revision, isFork: saved.isFork };
  session = {
    playground: opened,
    files,
    address: location.hash,
    record,
    lesson: lesson === undefined ? undefined : { slug: lesson, playground: opened },
  };
  useStorage.setState({ status: saved ? "saved" : "untouched" });
}

/**
 * A playground that was only arranged, for the screen or for a step of its guide, still counts as
 * the one that was opened.
 */
export function followArrangements(): void {
  useEditor.subscribe(({ playground, arrangements }, before) => {
    if (arrangements === before.arrangements || !session) return;
    if (session.lesson?.playground === before.playground) session.lesson.playground = playground;
    if (!session.record) session.playground = playground;
  });
}

function saveSoon(): void {
  if (!session) return;
  // At once, so that a reload in the next moment asks for this playground, and not for the link
  // that it came from.
  ensureRecord(session);
  useStorage.setState({ status: "saving" });
  // Further edits do not put the timer off, so that steady typing is saved too.
  timer ??= setTimeout(() => void saveNow({ evenIfUnchanged: true }), DELAY_MS);
}

export function startAutosave(): void {
  isAutosaveOn = true;
  useEditor.subscribe(({ playground, arrangements }, before) => {
    const isEdit = arrangements === before.arrangements;
    if (playground !== before.playground && (isEdit || session?.record)) saveSoon();
  });
  useFiles.subscribe(({ files, changes }, before) => {
    // What a run writes is no reason to keep a playground that was only looked at. An upload is.
    const isUsersChange = changes !== before.changes;
    if (files !== before.files && (isUsersChange || session?.record)) saveSoon();
  });
  document.addEventListener("visibilitychange", () => void saveNow());
  addEventListener("beforeunload", (event) => {
    if (!saveBeforeLeaving()) event.preventDefault();
  });
  // Safari on a phone sends only this one.
  addEventListener("pagehide", saveBeforeLeaving);
}
