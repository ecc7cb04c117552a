// Whichever dialog is open.
import type { ReactNode } from "react";
import { ShareDialog } from "./share/ShareDialog";
import { showDialog } from "./store/view";
import type { Dialog } from "./store/view";
import { Modal } from "./ui/Modal";

export default function Dialogs({ dialog }: { dialog: Dialog }): ReactNode {
  switch (dialog.kind) {
    case "share":
      return <ShareDialog />;
    case "cannot-open":
      return (
        <Modal title={dialog.title}>
          <p className="message">{dialog.message}</p>
          <div className="row">
            <button className="button primary" onClick={() => showDialog(undefined)}>
              Go on without it
            </button>
          </div>
        </Modal>
      );
  }
}
