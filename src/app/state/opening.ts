// Opens what an address or a file holds. Whatever was open before is saved first, and never
// overwritten.
import { withJavaLoaded } from "../../compiler/load-java";
import { LoadError } from "../../document/load";
import { emptyPlayground } from "../../document/schema";
import type { Playground } from "../../document/schema";
import { playgroundFromJson } from "../../formats/file";
import { parseLink } from "../../formats/link";
import type { Link } from "../../formats/link";
import { decodeText, refuseIfTooLarge } from "../../formats/text";
import { FIRST_LESSON, loadLesson } from "../../library/lessons";
import { messageOf } from "../../types/wording";
import { onAddressChange, setAddress } from "./address";
import { useEditor } from "./editor";
import {
  followArrangements,
  openSession,
  reportStorageFailure,
  saveNow,
  startAutosave,
} from "./storage/autosave";
import { listSaved, readSaved } from "./storage/database";
import type { SavedWithFiles } from "./storage/database";
import { recoverJournals } from "./storage/journal";
import { startGuide } from "./teaching/guiding";
import { notify, showDialog, useView } from "./view";
import type { Mode } from "./view";

const NOT_SAVED_HERE =
  "This address names a playground saved in another browser, or one that has been deleted. To send a playground, use the link that Share gives.";

export function showCannotOpen(title: string, thrown: unknown): void {
  showDialog({ kind: "cannot-open", title, message: messageOf(thrown) });
}

async function storedAs(id: string): Promise<SavedWithFiles> {
  await saveNow();
  const stored = await readSaved(id);
  if (!stored) throw new LoadError(NOT_SAVED_HERE);
  return stored;
}

function linkIn(hash: string): Link {
  if (hash === "#new") return { playground: emptyPlayground("") };
  return parseLink(hash) ?? { lesson: FIRST_LESSON };
}

function modeOf({ embed, present }: Link): Mode {
  if (embed) return "embed";
  return present ? "present" : "edit";
}

function resetView(link: Link, { nodes, java, exercise }: Playground): void {
  // An empty canvas has room for the palette, and an exercise that names its entries needs it.
  const wantsPalette = (nodes.length === 0 && !java) || Boolean(exercise?.palette?.length);
  useView.setState(({ screen }) => ({
    mode: modeOf(link),
    inside: undefined,
    pipeDraft: undefined,
    notice: undefined,
    showsOverview: false,
    isAuthoring: false,
    isPaletteOpen: wantsPalette && screen === "wide",
  }));
}

/** Of several openings that overlap, only the latest shows. */
let latestRequest = 0;

async function openHash(hash: string, keepsDialog = false): Promise<void> {
  const request = ++latestRequest;
  const id = /^#mine=(\w+)$/.exec(hash)?.[1];
  try {
    const stored = id === undefined ? undefined : await storedAs(id);
    const link: Link = stored
      ? { playground: playgroundFromJson(stored.saved.json) }
      : linkIn(hash);
    const playground = await withJavaLoaded(link.playground ?? (await loadLesson(link.lesson)));
    if (request !== latestRequest) return;
    void saveNow();
    if (!keepsDialog) showDialog(undefined);
    resetView(link, playground);
    openSession(playground, { lesson: link.lesson, ...stored });
    startGuide({ ...link, isSaved: stored !== undefined });
  } catch (thrown) {
    if (useEditor.getState().openings === 0) {
      openSession(await loadLesson(FIRST_LESSON), { lesson: FIRST_LESSON });
      startGuide({});
    }
    showCannotOpen(`This ${id === undefined ? "link" : "playground"} cannot be opened`, thrown);
  }
}

/** Opens a hash as a new entry in the browser's history. */
export function openAddress(hash: string, keepsDialog = false): Promise<void> {
  void saveNow();
  if (hash !== location.hash) setAddress(hash, "push");
  return openHash(hash, keepsDialog);
}

/**
 * Starts saving, and opens what the address holds, now and whenever it changes. With no link to
 * follow, the page comes back to the playground last worked on.
 */
export async function followAddress(): Promise<void> {
  followArrangements();
  // An embedded playground is a part of someone else's page, and keeps nothing.
  const isEmbedded = /&embed\b/.test(location.hash);
  if (!isEmbedded) {
    startAutosave();
    await recoverJournals().catch(reportStorageFailure);
  }
  onAddressChange((hash) => void openHash(hash));
  // This is asked for even when a link is opened, so that storage that does not work is reported.
  const saved = isEmbedded ? [] : listSaved(reportStorageFailure);
  const [latest] = location.hash === "" ? await saved : [];
  if (latest) setAddress(`#mine=${latest.id}`, "replace");
  await openHash(latest ? `#mine=${latest.id}` : location.hash);
}

/** Opens a playground that has no address yet, and saves it. */
export async function openAsNew(playground: Playground): Promise<void> {
  await withJavaLoaded(playground);
  await openAddress("#new");
  openSession(playground);
  startGuide({});
  if (playground.java) useView.setState({ isPaletteOpen: false });
  await saveNow({ evenIfUnchanged: true });
}

export async function openFile(file: File): Promise<void> {
  try {
    refuseIfTooLarge(file.size);
    const { readAnything } = await import("../../library/read-anything");
    const { text, isLegacy } = decodeText(new Uint8Array(await file.arrayBuffer()));
    const { playground } = await readAnything(text, file.name);
    await openAsNew(playground);
    if (isLegacy)
      notify({
        tone: "info",
        message: `${file.name} is not UTF-8, so it was read as Windows-1252. Check its accented letters.`,
      });
  } catch (thrown) {
    showCannotOpen(`${file.name} cannot be opened`, thrown);
  }
}
