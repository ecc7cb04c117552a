// The page: palette, stage and side, each of which resizes and folds.
import { lazy, Suspense, useEffect } from "react";
import type { ReactNode, RefObject } from "react";
import { Group, Panel, Separator, usePanelRef } from "react-resizable-panels";
import type { PanelImperativeHandle } from "react-resizable-panels";
import { Canvas } from "./canvas/Canvas";
import { fitView } from "./canvas/viewport";
import { CodePane } from "./code/CodePane";
import { Dock } from "./dock/Dock";
import { CommandButton } from "./header/CommandButton";
import { Header } from "./header/Header";
import { Palette } from "./palette/Palette";
import { PlaybackBar } from "./playback/PlaybackBar";
import { useView } from "./store/view";
import { Contained } from "./ui/Contained";
import { NoticeBar } from "./ui/NoticeBar";
import { TabbedPane } from "./ui/TabbedPane";
import { StorageNotice } from "./storage/StorageNotice";

const Inspector = lazy(() => import("./inspector/Inspector"));
const Dialogs = lazy(() => import("./Dialogs"));
const Diagram = lazy(() => import("./diagram/Diagram"));
const TableTab = lazy(() => import("./table/TableTab"));
const CompareTab = lazy(() => import("./compare/CompareTab"));

function Stage(): ReactNode {
  const open = useView((state) => state.stageTab);
  const tabs = { flow: { label: "Flow", content: <Canvas /> }, types: { label: "Types", content: <Diagram /> } };
  const tools = (
    <>
      {open === "flow" && <CommandButton id="tidy" />}
      <CommandButton id="zoom-out" />
      <CommandButton id="zoom-in" />
      <CommandButton id="fit" />
    </>
  );
  return (
    <main className="pane">
      <div className="fill">
        <TabbedPane
          label="Canvas"
          tabs={tabs}
          open={open}
          onOpen={(stageTab) => useView.setState({ stageTab })}
          tools={tools}
        />
        <NoticeBar />
      </div>
      <Contained>
        <PlaybackBar />
      </Contained>
    </main>
  );
}

function Side(): ReactNode {
  const open = useView((state) => state.sideTab);
  const tabs = {
    code: { label: "Code", content: <CodePane /> },
    table: { label: "Table", content: <TableTab /> },
    compare: { label: "Compare", content: <CompareTab /> },
  };
  return (
    <TabbedPane label="Code and tables" tabs={tabs} open={open} onOpen={(sideTab) => useView.setState({ sideTab })} />
  );
}

function OpenDialog(): ReactNode {
  const dialog = useView((state) => state.dialog);
  return <Suspense>{dialog && <Dialogs dialog={dialog} />}</Suspense>;
}

const FIXED = { collapsible: true, groupResizeBehavior: "preserve-pixel-size" } as const;

/** The tables need more room than the code, so the side grows while one of them is open. */
function useRoomForTab(): {
  width: RefObject<PanelImperativeHandle | null>;
  height: RefObject<PanelImperativeHandle | null>;
} {
  const [width, height] = [usePanelRef(), usePanelRef()];
  const tab = useView((state) => state.sideTab);
  useEffect(() => {
    if (tab === "code") return;
    const grown = [
      { panel: height.current, least: 74 },
      { panel: tab === "compare" ? width.current : null, least: 48 },
    ].flatMap(({ panel, least }) => (panel ? [{ panel, least, before: panel.getSize().asPercentage }] : []));
    const resize = (size: (each: (typeof grown)[number]) => number): void => {
      for (const each of grown) each.panel.resize(`${size(each)}%`);
      if (tab === "compare") setTimeout(fitView, 60);
    };
    resize(({ least, before }) => Math.max(least, before));
    return () => resize(({ before }) => before);
  }, [tab, width, height]);
  return { width, height };
}

export function App(): ReactNode {
  const side = useRoomForTab();
  return (
    <div className="pane">
      <Header />
      <StorageNotice />
      <Group className="fill">
        <Panel {...FIXED} defaultSize={176} minSize={130} maxSize={320}>
          <Contained>
            <Palette />
          </Contained>
        </Panel>
        <Separator className="divider" aria-label="Width of the palette" />
        <Panel minSize={300}>
          <Group orientation="vertical">
            <Panel minSize={220}>
              <Stage />
            </Panel>
            <Separator className="divider" aria-label="Height of the run details" />
            <Panel {...FIXED} defaultSize={190} minSize={100} collapsedSize={36}>
              <Dock />
            </Panel>
          </Group>
        </Panel>
        <Separator className="divider" aria-label="Width of the code and the inspector" />
        <Panel collapsible panelRef={side.width} defaultSize="32%" minSize={300}>
          <Group orientation="vertical">
            <Panel collapsible panelRef={side.height} defaultSize="54%" minSize={120} collapsedSize={36}>
              <Side />
            </Panel>
            <Separator className="divider" aria-label="Height of the inspector" />
            <Panel collapsible minSize={120} collapsedSize={36}>
              <Contained>
                <Suspense>
                  <Inspector />
                </Suspense>
              </Contained>
            </Panel>
          </Group>
        </Panel>
      </Group>
      <Contained>
        <OpenDialog />
      </Contained>
    </div>
  );
}
