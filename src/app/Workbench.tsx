// The panels around the stage, each of which resizes and folds.
import { lazy, Suspense, useEffect } from "react";
import type { ReactNode, RefObject } from "react";
import { Group, Panel, Separator, usePanelRef } from "react-resizable-panels";
import type { PanelImperativeHandle } from "react-resizable-panels";
import { fitView } from "./canvas/viewport";
import { CodePane } from "./code/CodePane";
import { Dock } from "./dock/Dock";
import { isWide, SIZES, usePaletteWidth } from "./FullEditor";
import { Header } from "./header/Header";
import { Palette } from "./palette/Palette";
import { GuideSlot } from "./Stage";
import { StorageNotice } from "./storage/StorageNotice";
import { useView } from "./store/view";
import { Contained } from "./ui/Contained";
import { TabbedPane } from "./ui/TabbedPane";

const Inspector = lazy(() => import("./inspector/Inspector"));
const TableTab = lazy(() => import("./table/TableTab"));
const CompareTab = lazy(() => import("./compare/CompareTab"));

function Side(): ReactNode {
  const open = useView((state) => state.sideTab);
  const tabs = {
    code: { label: "Code", content: <CodePane /> },
    table: { label: "Table", content: <TableTab /> },
    compare: { label: "Compare", content: <CompareTab /> },
  };
  return (
    <section className="pane" aria-label="Code and tables">
      <TabbedPane label="Code and tables" tabs={tabs} open={open} onOpen={(sideTab) => useView.setState({ sideTab })} />
    </section>
  );
}

/** While `least` is set, the panel is at least that large. Afterwards it goes back to its size before. */
function useRoom(
  least: number | undefined,
  unit: "%" | "px",
  refits: boolean,
): RefObject<PanelImperativeHandle | null> {
  const ref = usePanelRef();
  useEffect(() => {
    const panel = ref.current;
    if (!panel || least === undefined) return;
    const before = unit === "%" ? panel.getSize().asPercentage : panel.getSize().inPixels;
    const resize = (size: number): void => {
      // When the whole layout goes, the panel has gone first.
      if (ref.current) panel.resize(`${size}${unit}`);
      if (refits) setTimeout(fitView, 60);
    };
    if (before >= least - 1) return;
    resize(least);
    return () => resize(before);
  }, [least, unit, refits, ref]);
  return ref;
}

const FIXED = { collapsible: true, groupResizeBehavior: "preserve-pixel-size" } as const;

export function Workbench({ stage }: { stage: ReactNode }): ReactNode {
  const tab = useView((state) => state.sideTab);
  const paletteWidth = usePaletteWidth();
  const left = useRoom(paletteWidth > SIZES.palette ? paletteWidth : undefined, "px", true);
  const right = useRoom(tab === "compare" && isWide() ? 46 : undefined, "%", true);
  const upper = useRoom(tab === "code" ? undefined : 74, "%", false);
  return (
    <div className="pane">
      <Header />
      <StorageNotice />
      <Group className="fill">
        <Panel {...FIXED} panelRef={left} defaultSize={paletteWidth} minSize={130} maxSize={420}>
          <div className="pane">
            <GuideSlot />
            <div className="fill">
              <Contained>
                <Palette />
              </Contained>
            </div>
          </div>
        </Panel>
        <Separator className="divider" aria-label="Width of the palette" />
        <Panel minSize={260}>
          <Group orientation="vertical">
            <Panel minSize={220}>{stage}</Panel>
            <Separator className="divider" aria-label="Height of the run details" />
            <Panel {...FIXED} defaultSize={SIZES.dock} minSize={100} collapsedSize={36}>
              <section className="pane" aria-label="Run details">
                <Dock />
              </section>
            </Panel>
          </Group>
        </Panel>
        <Separator className="divider" aria-label="Width of the code and the inspector" />
        <Panel collapsible panelRef={right} defaultSize={SIZES.side} minSize={SIZES.leastSide}>
          <Group orientation="vertical">
            <Panel collapsible panelRef={upper} defaultSize="54%" minSize={120} collapsedSize={36}>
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
    </div>
  );
}
