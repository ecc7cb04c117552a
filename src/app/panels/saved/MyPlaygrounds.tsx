// The playgrounds saved in this browser.
import { Copy, Download, Pencil, Trash2 } from "lucide-react";
import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { messageOf } from "../../../types/wording";
import { openAddress } from "../../state/opening";
import { reportStorageFailure, savedId, saveNow } from "../../state/storage/autosave";
import { deleteSaved, listSaved, readSaved, writeSaved } from "../../state/storage/database";
import type { Saved, SavedWithFiles } from "../../state/storage/database";
import { checkProtection, useIsProtected } from "../../state/storage/protection";
import { IconButton, TextField } from "../../ui/controls";
import { dateAndTime } from "../../ui/date-and-time";
import { Modal } from "../../ui/Modal";
import { downloadSaved, duplicate, exportAll, rename } from "./saved-actions";
import "./saved.css";

function detailsOf({ id, updatedAt, isFork }: Saved): string {
  return [
    dateAndTime(updatedAt),
    id === savedId() && "open now",
    isFork && "a second tab's version",
  ]
    .filter(Boolean)
    .join(" · ");
}

function Unprotected(): ReactNode {
  const [hasAsked, setAsked] = useState(false);
  useEffect(() => void checkProtection(false), []);
  const response = hasAsked ? "declined" : "has not promised";
  return (
    useIsProtected() === false && (
      <div className="row banner unprotected" data-severity="warning" role="status">
        <span className="grow">
          <strong>Not protected.</strong> This browser {response} to keep these. It may erase them
          to make room, and Safari does after seven days without a visit.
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

interface SavedList {
  /** Absent until the list has been read. */
  all: Saved[] | undefined;
  /** Why the last action failed, if it did. */
  fault: string | undefined;
  /** Carries out an action, and then reads the list again. */
  perform(action: () => Promise<unknown>): Promise<void>;
}

function useSavedList(): SavedList {
  const [all, setAll] = useState<Saved[]>();
  const [fault, setFault] = useState<string>();
  async function perform(action: () => Promise<unknown>): Promise<void> {
    setFault(undefined);
    await action().catch((thrown: unknown) => setFault(messageOf(thrown)));
    await saveNow();
    setAll(await listSaved(reportStorageFailure));
  }
  useEffect(() => void perform(saveNow), []);
  return { all, fault, perform };
}

interface RowProps extends Pick<SavedList, "perform"> {
  saved: Saved;
  isRenaming: boolean;
  setRenaming(id: string | undefined): void;
  onDelete(): void;
}

function SavedRow({ saved, isRenaming, setRenaming, perform, onDelete }: RowProps): ReactNode {
  const { id, title } = saved;
  const name = title || "Untitled";
  return (
    <li className="row">
      {isRenaming ? (
        <TextField
          autoFocus
          className="grow"
          label="New title"
          value={title}
          onCommit={(to) => void perform(() => rename(id, to))}
          onLeave={() => setRenaming(undefined)}
        />
      ) : (
        <button className="grow saved-title" onClick={() => void openAddress(`#mine=${id}`)}>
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
      <IconButton icon={Download} label={`Download ${name}`} onClick={() => downloadSaved(saved)} />
      <IconButton icon={Trash2} label={`Delete ${name}`} onClick={onDelete} />
    </li>
  );
}

function Footer({ all, perform }: Pick<SavedList, "all" | "perform">): ReactNode {
  return (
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
      <button className="button primary" onClick={() => void openAddress("#new")}>
        New playground
      </button>
    </div>
  );
}

export default function MyPlaygrounds(): ReactNode {
  const { all, fault, perform } = useSavedList();
  const [renaming, setRenaming] = useState<string>();
  const [deleted, setDeleted] = useState<SavedWithFiles[]>([]);

  async function remove(id: string): Promise<void> {
    const whole = await readSaved(id);
    if (id === savedId()) await openAddress("#new", true);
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
        {all?.map((saved) => (
          <SavedRow
            key={saved.id}
            {...{ saved, setRenaming, perform }}
            isRenaming={renaming === saved.id}
            onDelete={() => void perform(() => remove(saved.id))}
          />
        ))}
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
      <Footer all={all} perform={perform} />
    </Modal>
  );
}
