// The full editor. The canvas and the code fill the window. The palette, the run details and the
// inspector take room only while they are open.
import { ListTree } from "lucide-react";
import type { ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { Palette } from "../panels/palette/Palette";
import { Tray } from "../panels/palette/Tray";
import { showOverview, useIsInspecting } from "../state/inspecting";
import { showPanel, useView } from "../state/view";
import { ErrorBoundary } from "../ui/ErrorBoundary";
import { TabbedPane } from "../ui/TabbedPane";
import { DockPanel, DockRoot, DockTabs } from "./Dock";
import { Header } from "./Header";
import { InspectorSlot } from "./InspectorSlot";
import { PlaybackBar } from "./PlaybackBar";
import { GuideSlot, Stage } from "./Stage";
import { StorageNotice } from "./StorageNotice";
import { useSideTabs } from "./tabs";

const KEEPS_SIZE = { groupResizeBehavior: "preserve-pixel-size" } as const;

function StageAndDock(): ReactNode {
  const dockTab = useView((state) => state.dockTab);
  const canAdd = useView(({ stageTab }) => stageTab !== "calls" && stageTab !== "objects");
  const isPaletteOpen = useView((state) => state.isPaletteOpen);
  const palette = canAdd && isPaletteOpen && (
    <div className="palette-drawer">
      <ErrorBoundary>
        <Palette />
      </ErrorBoundary>
    </div>
  );
  return (
    <DockRoot className="pane">
      <main className="pane">
        <Group orientation="vertical" className="fill">
          <Panel id="stage" minSize={200}>
            <div className="pane">
              <Stage buttons={canAdd && <Tray />} aside={palette} />
              <GuideSlot />
            </div>
          </Panel>
          {dockTab && <Separator className="divider" aria-label="Height of the run details" />}
          {dockTab && (
            <Panel id="dock" {...KEEPS_SIZE} defaultSize={164} minSize={90}>
              <DockPanel open={dockTab} />
            </Panel>
          )}
        </Group>
        <ErrorBoundary>
          <PlaybackBar tabs={<DockTabs />} />
        </ErrorBoundary>
      </main>
    </DockRoot>
  );
}

function CodeAndInspector({ isUnderneath }: { isUnderneath: boolean }): ReactNode {
  const tabs = useSideTabs();
  const open = useView(({ sideTab }) => (sideTab in tabs ? sideTab : "code"));
  const isInspecting = useIsInspecting();
  const overview = (
    <button className="button quiet small" onClick={showOverview}>
      <ListTree /> Types and operations
    </button>
  );
  return (
    <Group orientation={isUnderneath ? "horizontal" : "vertical"}>
      <Panel id="side" collapsible minSize={110} collapsedSize={46}>
        <section className="pane side" aria-label="Code and tables">
          <TabbedPane
            label="Code and tables"
            tabs={tabs}
            open={open}
            onOpen={showPanel}
            buttons={overview}
          />
        </section>
      </Panel>
      {isInspecting && <Separator className="divider" aria-label="Size of the inspector" />}
      {isInspecting && (
        <Panel id="inspector" defaultSize="54%" minSize={140}>
          <InspectorSlot />
        </Panel>
      )}
    </Group>
  );
}

/** In pixels: 80 columns of code with their margins, and the canvas's tray and playback bar. */
const WANTED_WIDTH = { code: 632, left: 834 };

/** The code's share of the window, or more where that shows 80 columns and the left still fits. */
function codeWidth(): string {
  const spare = Math.min(WANTED_WIDTH.code, innerWidth - WANTED_WIDTH.left);
  return `${Math.max(39, (100 * spare) / innerWidth)}%`;
}

export function Workbench(): ReactNode {
  const isTall = useView((state) => state.screen === "tall");
  return (
    <div className="pane">
      <Header />
      <StorageNotice />
      <Group key={String(isTall)} className="fill" orientation={isTall ? "vertical" : "horizontal"}>
        <Panel minSize={380}>
          <StageAndDock />
        </Panel>
        <Separator className="divider" aria-label="Size of the code" />
        <Panel collapsible defaultSize={isTall ? "30%" : codeWidth()} minSize={isTall ? 140 : 250}>
          <CodeAndInspector isUnderneath={isTall} />
        </Panel>
      </Group>
    </div>
  );
}
