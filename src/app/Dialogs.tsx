// Whichever dialog is open.
import type { ReactNode } from "react";
import { showDialog } from "./store/view";
import type { Dialog } from "./store/view";
import { Modal } from "./ui/Modal";
import { lazy } from "react";

const ShareDialog = lazy(() => import("./share/ShareDialog"));
const MyPlaygrounds = lazy(() => import("./storage/MyPlaygrounds"));

export default function Dialogs({ dialog }: { dialog: Dialog }): ReactNode {
  switch (dialog.kind) {
    case "share":
      return <ShareDialog />;
    case "mine":
      return <MyPlaygrounds />;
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
