// The layout without side panels, for an embed or a small screen. Every panel is a tab, and the
// palette and the inspector are sheets.
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Palette } from "../panels/palette/Palette";
import { useEditor } from "../state/editor";
import { useIsInspecting } from "../state/inspecting";
import { useView } from "../state/view";
import { ErrorBoundary } from "../ui/ErrorBoundary";
import { IconButton } from "../ui/controls";
import { CompactCommands } from "./CompactCommands";
import { InspectorSlot } from "./InspectorSlot";
import { PlaybackBar } from "./PlaybackBar";
import { GuideSlot, Stage } from "./Stage";
import { StorageNotice } from "./StorageNotice";
import { DOCK_TABS, useSideTabs } from "./tabs";

const { why, output, problems, ...otherDockTabs } = DOCK_TABS;

function Sheets(): ReactNode {
  const isPaletteOpen = useView((state) => state.isPaletteOpen);
  const isInspecting = useIsInspecting();
  if (!isPaletteOpen) return isInspecting && <div className="sheet" children={<InspectorSlot />} />;
  return (
    <div className="sheet">
      <ErrorBoundary>
        <Palette />
      </ErrorBoundary>
      <IconButton
        icon={X}
        className="sheet-close"
        label="Close the palette"
        onClick={() => useView.setState({ isPaletteOpen: false })}
      />
    </div>
  );
}

export function Compact(): ReactNode {
  const title = useEditor((state) => state.playground.title);
  const mode = useView((state) => state.mode);
  const { java, code, ...otherSideTabs } = useSideTabs({ isPlain: true });
  // Java's own tabs come first, since its canvas is mostly empty.
  const before = java ? { java, output, why } : {};
  const after = { code, why, output, problems, ...otherSideTabs, ...otherDockTabs };
  return (
    <div className="pane compact">
      <header className="compact-header">
        <img src="./icon.svg" alt="" width={20} height={20} />
        <h1 className="grow clipped">{title || "Dispatch Playground"}</h1>
        <CompactCommands />
      </header>
      {mode !== "embed" && <StorageNotice />}
      <main className="compact-body">
        <GuideSlot />
        <div className="pane">
          <Stage before={before} after={after} />
          <ErrorBoundary>
            <PlaybackBar />
          </ErrorBoundary>
        </div>
        {mode === "edit" && <Sheets />}
      </main>
    </div>
  );
}
