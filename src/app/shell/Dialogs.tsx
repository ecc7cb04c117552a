// Whichever dialog is open.
import { lazy } from "react";
import type { ReactNode } from "react";
import type { PickedCommand } from "../panels/palette/QuickPick";
import { showDialog } from "../state/view";
import type { Dialog } from "../state/view";
import { Modal } from "../ui/Modal";
import { ALL_COMMANDS, isEnabledNow } from "./commands/commands";
import { shortcutLabel } from "./commands/shortcuts";

const ShareDialog = lazy(() => import("../panels/share/ShareDialog"));
const Gallery = lazy(() => import("../panels/guide/Gallery"));
const HandInDialog = lazy(() => import("../panels/share/HandInDialog"));
const ClassDialog = lazy(() => import("../panels/class/ClassDialog"));
const PuzzleSheet = lazy(() => import("../panels/guide/PuzzleSheet"));
const ShortcutSheet = lazy(() => import("./commands/ShortcutSheet"));
const QuickPick = lazy(() => import("../panels/palette/QuickPick"));
const MyPlaygrounds = lazy(() => import("../panels/saved/MyPlaygrounds"));
const ImportDialog = lazy(() => import("../panels/import/ImportDialog"));

function enabledCommands(): PickedCommand[] {
  return ALL_COMMANDS.filter(isEnabledNow).map(({ keys, ...command }) => ({
    ...command,
    shortcut: keys?.[0] && shortcutLabel(keys[0]),
  }));
}

export default function Dialogs({ dialog }: { dialog: Dialog }): ReactNode {
  switch (dialog.kind) {
    case "share":
      return <ShareDialog />;
    case "lessons":
      return <Gallery />;
    case "hand-in":
      return <HandInDialog />;
    case "class":
      return <ClassDialog />;
    case "sheet":
      return <PuzzleSheet />;
    case "shortcuts":
      return <ShortcutSheet />;
    case "quick-pick":
      return <QuickPick wire={dialog.wire} commands={enabledCommands()} />;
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
