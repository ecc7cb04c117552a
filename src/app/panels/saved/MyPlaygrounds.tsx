// The playgrounds saved in this browser.
import { strToU8, zipSync } from "fflate";
import { Copy, Download, Pencil, Trash2 } from "lucide-react";
import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { setTitle } from "../../../document/flow-edits";
import { playgroundFromJson, playgroundToJson } from "../../../formats/file";
import { firstFree } from "../../../types/identifiers";
import { messageOf } from "../../../types/wording";
import { download, fileStem } from "../../state/downloads";
import { edit } from "../../state/editor";
import { goTo } from "../../state/opening";
import { reportStorageFailure, savedId, saveNow } from "../../state/storage/autosave";
import { deleteSaved, listSaved, newId, readSaved, writeSaved } from "../../state/storage/database";
import type { Saved, SavedWithFiles } from "../../state/storage/database";
import { checkProtection, useIsProtected } from "../../state/storage/protection";
import { IconButton, TextField } from "../../ui/controls";
import { Modal } from "../../ui/Modal";
import "./storage.css";

/** What cannot be read goes out exactly as it is stored. */
function fileText({ json }: Saved): string {
  try {
    return playgroundToJson(playgroundFromJson(json));
  } catch {
    return json;
  }
}

async function exportAll(all: readonly Saved[]): Promise<void> {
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

async function rename(id: string, title: string): Promise<void> {
  if (id === savedId()) return edit(setTitle(title));
  const { saved, files } = (await readSaved(id))!;
  await writeSaved(retitled(saved, title), files);
}

async function duplicate(id: string, title: string): Promise<void> {
  const { saved, files } = (await readSaved(id))!;
  await writeSaved(
    { ...retitled(saved, title), id: newId(), revision: 0, updatedAt: Date.now() },
    files,
  );
}

function detailsOf({ id, updatedAt, isFork }: Saved): string {
  const time = new Date(updatedAt).toLocaleString(undefined, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  return [time, id === savedId() && "open now", isFork && "a second tab's version"]
    .filter(Boolean)
    .join(" · ");
}

function Unprotected(): ReactNode {
  const [hasAsked, setAsked] = useState(false);
  useEffect(() => void checkProtection(false), []);
  return (
    useIsProtected() === false && (
      <div className="row banner unprotected" data-severity="warning" role="status">
        <span className="grow">
          <strong>Not protected.</strong> This browser {hasAsked ? "declined" : "has not promised"}{" "}
          to keep these. It may erase them to make room, and Safari does after seven days without a
          visit.
        </span>
        {!hasAsked && (
          <button
            className="button small"
            onClick={() => void checkProtection(true).then(() => setAsked(true))}
          >
            Ask it to
          </button>
        )}
      </div>
    )
  );
}

export default function MyPlaygrounds(): ReactNode {
  const [all, setAll] = useState<Saved[]>();
  const [renaming, setRenaming] = useState<string>();
  const [deleted, setDeleted] = useState<SavedWithFiles[]>([]);
  const [fault, setFault] = useState<string>();

  async function perform(action: () => Promise<unknown>): Promise<void> {
    setFault(undefined);
    await action().catch((thrown: unknown) => setFault(messageOf(thrown)));
    await saveNow();
    setAll(await listSaved(reportStorageFailure));
  }
  useEffect(() => void perform(saveNow), []);

  async function remove(id: string): Promise<void> {
    const whole = await readSaved(id);
    if (id === savedId()) await goTo("#new", true);
    await deleteSaved(id);
    if (whole) setDeleted([...deleted, whole]);
  }

  async function restore(): Promise<void> {
    const { saved, files } = deleted.at(-1)!;
    setDeleted(deleted.slice(0, -1));
    await writeSaved(saved, files);
  }

  return (
    <Modal title="My playgrounds" width={640}>
      <ul className="saved-list">
        {all?.map((saved) => {
          const { id, title } = saved;
          const name = title || "Untitled";
          return (
            <li className="row" key={id}>
              {renaming === id ? (
                <TextField
                  autoFocus
                  className="grow"
                  label="New title"
                  value={title}
                  onCommit={(to) => void perform(() => rename(id, to))}
                  onLeave={() => setRenaming(undefined)}
                />
              ) : (
                <button className="grow saved-title" onClick={() => void goTo(`#mine=${id}`)}>
                  <strong className="clipped">{name}</strong>
                  <span className="muted">{detailsOf(saved)}</span>
                </button>
              )}
              <IconButton icon={Pencil} label={`Rename ${name}`} onClick={() => setRenaming(id)} />
              <IconButton
                icon={Copy}
                label={`Duplicate ${name}`}
                onClick={() => void perform(() => duplicate(id, `${name} (copy)`))}
              />
              <IconButton
                icon={Download}
                label={`Download ${name}`}
                onClick={() =>
                  download(`${fileStem(saved)}.json`, fileText(saved), "application/json")
                }
              />
              <IconButton
                icon={Trash2}
                label={`Delete ${name}`}
                onClick={() => void perform(() => remove(id))}
              />
            </li>
          );
        })}
      </ul>
      {all?.length === 0 && (
        <p className="muted">Nothing yet. A playground is saved here as soon as you change it.</p>
      )}
      {fault !== undefined && (
        <p className="fault" role="alert">
          {fault}
        </p>
      )}
      {deleted.length > 0 && (
        <div className="row" role="status">
          <span className="clipped">{deleted.at(-1)!.saved.title || "Untitled"} was deleted.</span>
          <button className="button small" onClick={() => void perform(restore)}>
            Undo the deletion
          </button>
        </div>
      )}
      {all !== undefined && all.length > 0 && <Unprotected />}
      <div className="row">
        <span className="muted grow">
          These live in this browser only. Export them to keep them elsewhere.
        </span>
        <button
          className="button"
          disabled={!all?.length}
          onClick={() => void perform(() => exportAll(all!))}
        >
          Export all
        </button>
        <button className="button primary" onClick={() => void goTo("#new")}>
          New playground
        </button>
      </div>
    </Modal>
  );
}
