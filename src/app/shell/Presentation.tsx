// The layout for a projector: the canvas beside the code, in large type, with nothing to edit.
import type { ReactNode } from "react";
import { useEditor } from "../state/editor";
import { showPanel, useView } from "../state/view";
import type { SideTab } from "../state/view";
import { ErrorBoundary } from "../ui/ErrorBoundary";
import { TabbedPane } from "../ui/TabbedPane";
import { CommandButton } from "./commands/CommandButton";
import { DockPanel, DockRoot, DockTabs } from "./Dock";
import { PlaybackBar } from "./PlaybackBar";
import { GuideSlot, Stage } from "./Stage";
import { StorageNotice } from "./StorageNotice";
import { useSideTabs } from "./tabs";

export function Presentation(): ReactNode {
  const title = useEditor((state) => state.playground.title);
  const tabs = useSideTabs({ isPlain: true });
  // Java needs the whole height of its side, so with Java the guide goes under the canvas.
  const isJava = "java" in tabs;
  const sideTab = useView((state) => (state.sideTab in tabs ? state.sideTab : "code"));
  const dockTab = useView((state) => state.dockTab);
  return (
    <DockRoot className="pane presenting">
      <StorageNotice />
      <main className="fill across">
        <div className="pane presented-stage">
          <Stage buttons={<h1 className="clipped">{title || "Dispatch Playground"}</h1>} />
          {isJava && <GuideSlot />}
        </div>
        <div className="pane presented-side">
          {!isJava && <GuideSlot />}
          <section className="fill" aria-label="Code and tables">
            <TabbedPane<SideTab>
              label="Code and tables"
              tabs={tabs}
              open={sideTab}
              onOpen={showPanel}
              buttons={<CommandButton id="stop-presenting" showsLabel className="quiet small" />}
            />
          </section>
          {dockTab && <DockPanel open={dockTab} />}
        </div>
      </main>
      <ErrorBoundary>
        <PlaybackBar tabs={<DockTabs />} />
      </ErrorBoundary>
    </DockRoot>
  );
}
