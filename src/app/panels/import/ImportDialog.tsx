// Asks for data, and then for a look at the type inferred from it.
import { FolderOpen } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { emptyPlayground } from "../../../document/schema";
import { isTable } from "../../../formats/data/infer";
import type { Arrival } from "../../state/data/arrival";
import { takeFiles } from "../../state/data/incoming";
import { pickFiles } from "../../state/downloads";
import { useEditor } from "../../state/editor";
import { uneditedLesson } from "../../state/storage/autosave";
import { showDialog } from "../../state/view";
import { Modal } from "../../ui/Modal";
import "./import.css";
import { ImportForm } from "./ImportForm";
import { useImport } from "./use-import";

const ENDINGS = ".csv,.tsv,.txt,.json,.jsonl,.ndjson,.geojson,.data";

function DataPrompt({ failed, fault }: { failed?: Arrival; fault?: string }): ReactNode {
  const [text, setText] = useState(failed?.name === undefined ? (failed?.text ?? "") : "");
  return (
    <>
      <p className="muted">
        Paste CSV, TSV, JSON or JSON Lines, or drop a file anywhere. Nothing is uploaded.
      </p>
      <textarea
        className="control mono"
        aria-label="Data"
        rows={10}
        wrap="off"
        spellCheck={false}
        placeholder={"kind,weight\napple,150\npear,180"}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      {fault !== undefined && (
        <p className="data-note" data-severity="error" role="alert">
          {failed?.name ?? "This text"} cannot be read: {fault}.
        </p>
      )}
      <div className="row">
        <button className="button" onClick={() => pickFiles(ENDINGS, takeFiles)}>
          <FolderOpen /> Choose a file…
        </button>
        <span className="grow" />
        <button
          className="button primary"
          disabled={text.trim() === ""}
          onClick={() => showDialog({ kind: "import-data", data: { text } })}
        >
          Continue
        </button>
      </div>
    </>
  );
}

function Contents({ data }: { data: Arrival }): ReactNode {
  const open = useEditor(({ playground }) => playground);
  // Data that is dropped on an unedited lesson is not meant for it, so it gets a new playground.
  const [fresh] = useState(() =>
    uneditedLesson() && !open.exercise ? emptyPlayground(data.name ?? "") : undefined,
  );
  const state = useImport(data, fresh ?? open);
  // A file that fails as a table still gets the form, since other settings may read it. Pasted
  // text goes back to its box, where it is easier to mend.
  const canGoOn =
    state.shape ||
    Object.keys(state.choices).length > 0 ||
    (data.name !== undefined && isTable(data.text));
  return canGoOn ? (
    <ImportForm {...{ data, state, fresh }} />
  ) : (
    <DataPrompt failed={data} fault={state.fault} />
  );
}

export default function ImportDialog({ data }: { data: Arrival | undefined }): ReactNode {
  // Other data, dropped on the open dialog, starts the form afresh.
  const [shown, setShown] = useState({ data, count: 0 });
  if (shown.data !== data) setShown({ data, count: shown.count + 1 });
  return (
    <Modal title={`Import ${data?.name ?? "data"}`} width={data ? 1040 : 720}>
      {shown.data ? <Contents key={shown.count} data={shown.data} /> : <DataPrompt />}
    </Modal>
  );
}
