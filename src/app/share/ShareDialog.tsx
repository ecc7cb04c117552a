// Shows the link, which opening this dialog has copied.
import { useEffect, useMemo, useState } from "react";
import type { ReactNode } from "react";
import { linkHash } from "../../formats/link";
import { useEditor } from "../store/editor";
import { Modal } from "../ui/Modal";
import { copyText } from "./files";

export function ShareDialog(): ReactNode {
  const playground = useEditor((state) => state.playground);
  const link = useMemo(() => location.href.split("#")[0] + linkHash({ playground }), [playground]);
  const [copied, setCopied] = useState<boolean>();
  useEffect(() => void copyText(link).then(setCopied), [link]);
  return (
    <Modal title="Share this playground">
      <p className="muted">The link holds the whole playground. Nothing is uploaded.</p>
      <div className="row">
        <input
          className="control grow mono"
          aria-label="Link"
          readOnly
          value={link}
          onFocus={(event) => event.target.select()}
        />
        <button className="button primary" onClick={() => void copyText(link).then(setCopied)}>
          Copy
        </button>
      </div>
      <p role="status">{copied === undefined ? "" : copied ? "Link copied." : "Select the link and copy it."}</p>
    </Modal>
  );
}
