// What the two sharing dialogs have in common: a text to copy, and a warning about a long link.
import { useCallback, useState } from "react";
import type { ReactNode } from "react";
import { withCommas } from "../../../types/wording";
import { copyText } from "../../state/downloads";

export function Copyable({
  label,
  text,
  onCopy,
}: {
  label: string;
  text: string;
  onCopy(text: string, label: string): void;
}): ReactNode {
  return (
    <div className="row">
      <input
        className="control grow mono"
        aria-label={label}
        readOnly
        value={text}
        onFocus={(event) => event.target.select()}
      />
      <button
        className="button"
        aria-label={`Copy the ${label.toLowerCase()}`}
        onClick={() => onCopy(text, label)}
      >
        Copy
      </button>
    </div>
  );
}

/** Chat and mail programs start to cut links at about this length. */
const SAFE_LENGTH = 2_000;

export function LengthWarning({ link }: { link: string }): ReactNode {
  return (
    link.length > SAFE_LENGTH && (
      <p className="too-long">
        Some chat and mail programs cut links of over {withCommas(SAFE_LENGTH)} characters short.
        The file is safer.
      </p>
    )
  );
}

/** A sentence on how the last copy went, and a function that copies. */
export function useCopying(): [status: string, copy: (text: string, label: string) => void] {
  const [status, setStatus] = useState("");
  const copy = useCallback((text: string, label: string): void => {
    void copyText(text).then((worked) =>
      setStatus(worked ? `${label} copied.` : "Select the text and copy it."),
    );
  }, []);
  return [status, copy];
}
