// Whichever dialog is open.
import { lazy } from "react";
import type { ReactNode } from "react";
import { showDialog } from "./store/view";
import type { Dialog } from "./store/view";
import { Modal } from "./ui/Modal";

const ShareDialog = lazy(() => import("./share/ShareDialog"));
const Gallery = lazy(() => import("./teaching/Gallery"));
const TeachDialog = lazy(() => import("./teaching/TeachDialog"));
const ShortcutSheet = lazy(() => import("./header/ShortcutSheet"));
const QuickPick = lazy(() => import("./palette/QuickPick"));
const MyPlaygrounds = lazy(() => import("./storage/MyPlaygrounds"));

const ImportDialog = lazy(() => import("./data/ImportDialog"));

export default function Dialogs({ dialog }: { dialog: Dialog }): ReactNode {
  switch (dialog.kind) {
    case "share":
      return <ShareDialog />;
    case "lessons":
      return <Gallery />;
    case "teach":
      return <TeachDialog />;
    case "shortcuts":
      return <ShortcutSheet />;
    case "quick-pick":
      return <QuickPick wire={dialog.wire} />;
    case "mine":
      return <MyPlaygrounds />;
    case "import-data":
      return <ImportDialog data={dialog.data} />;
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
