// Saves the open playground as it changes. One that has only been looked at is not saved.
import { create } from "zustand";
import type { Playground } from "../../document/schema";
import { messageOf } from "../../types/wording";
import { setAddress } from "../share/address";
import { open, useEditor } from "../store/editor";
import { useFiles } from "../store/files";
import { notify } from "../store/view";
import { hasUnwritten, newId, writeSaved } from "./database";
import type { Files, Saved } from "./database";

/** What is open, and where it came from. */
interface Session {
  /** As it was opened, or last handed to storage. */
  playground: Playground;
  files: Files;
  /** Absent until it is first saved. */
  record?: Pick<Saved, "id" | "revision" | "isFork">;
  /** The lesson that it is, for as long as it is unchanged. */
  lesson?: { slug: string; playground: Playground };
}

export const useStorage = create<{ fault?: string; status: "untouched" | "saving" | "saved" }>(() => ({
  status: "untouched",
}));

const DELAY_MS = 300;

let session: Session | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let queue: Promise<void> = Promise.resolve();
let isOn = false;

export function reportStorageFailure(thrown: unknown): void {
  const isFull = thrown instanceof DOMException && thrown.name === "QuotaExceededError";
  useStorage.setState({
    fault: isFull ? "This browser's storage is full." : `This browser's storage cannot be used (${messageOf(thrown)})`,
  });
}

export function savedId(): string | undefined {
  return session?.record?.id;
}

export function uneditedLesson(): string | undefined {
  return session?.lesson?.playground === useEditor.getState().playground ? session.lesson.slug : undefined;
}

async function write(owner: Session, playground: Playground, files: Files, haveFilesChanged: boolean): Promise<void> {
  try {
    const json = JSON.stringify(playground);
    const { id, revision, isFork } = await writeSaved(
      { ...owner.record!, title: playground.title, json, updatedAt: Date.now() },
      files,
      haveFilesChanged,
    );
    if (id !== owner.record!.id && owner === session) {
      setAddress(`#mine=${id}`, "replace");
      notify({
        tone: "error",
        message:
          "This playground was changed in another tab too. Both versions are in My playgrounds; you are in your own.",
      });
    }
    owner.record = { id, revision, isFork };
    if (!hasUnwritten()) useStorage.setState({ fault: undefined });
    if (owner === session && timer === undefined) useStorage.setState({ status: "saved" });
  } catch (thrown) {
    reportStorageFailure(thrown);
  }
}

/** Resolves once all changes so far are in storage, or known not to be. With `always`, an unchanged playground is saved too. */
export function saveNow(always = false): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const owner = session;
  if (!isOn || !owner) return queue;
  const { playground } = useEditor.getState();
  const { files } = useFiles.getState();
  const haveFilesChanged = owner.files !== files;
  const needsSaving = owner.playground !== playground || (haveFilesChanged && owner.record !== undefined);
  if (!needsSaving && !always) return queue;
  if (!owner.record) {
    owner.record = { id: newId(), revision: 0 };
    setAddress(`#mine=${owner.record.id}`, "replace");
  }
  Object.assign(owner, { playground, files });
  queue = queue.then(() => write(owner, playground, files, haveFilesChanged));
  return queue;
}

/** Opens a playground in place of the current one. Call `saveNow` first, while the address is still the current one's. */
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
    record,
    lesson: lesson === undefined ? undefined : { slug: lesson, playground: opened },
  };
  useStorage.setState({ status: saved ? "saved" : "untouched" });
}

export function startAutosave(): void {
  isOn = true;
  // Not put off by further edits, so that steady typing is saved too.
  const soon = (always: boolean): void => {
    if (!session || (!always && !session.record)) return;
    useStorage.setState({ status: "saving" });
    timer ??= setTimeout(() => void saveNow(true), DELAY_MS);
  };
  useEditor.subscribe(({ playground }, before) => playground !== before.playground && soon(true));
  // What a run writes is no reason to keep a playground that was only looked at. An upload is.
  useFiles.subscribe(({ files, changes }, before) => files !== before.files && soon(changes !== before.changes));
  document.addEventListener("visibilitychange", () => void saveNow());
  addEventListener("beforeunload", (event) => {
    void saveNow();
    if (hasUnwritten()) event.preventDefault();
  });
}
