// Tells whether work is being saved: a word in the top bar, and a banner for as long as it is not.
import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { savePlayground } from "../state/downloads";
import { useStorage } from "../state/storage/autosave";

export function StorageNotice(): ReactNode {
  const fault = useStorage((state) => state.fault);
  return (
    fault !== undefined && (
      <div className="row banner" role="alert" data-severity="error">
        <CircleAlert />
        <span className="grow">
          <strong>Not saved.</strong> {fault} You can go on working, but download your playground
          before you close this tab.
        </span>
        <button className="button small" onClick={() => savePlayground()}>
          Download
        </button>
      </div>
    )
  );
}

const STATUS_WORDS = { untouched: "", saving: "Saving…", saved: "Saved" };

export function SaveStatus(): ReactNode {
  const { fault, status } = useStorage();
  return <span className="muted save-status">{fault === undefined && STATUS_WORDS[status]}</span>;
}
