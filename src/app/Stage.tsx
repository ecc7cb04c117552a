// What every layout has: the canvas with its playback bar, and a place for the guide.
import { lazy, Suspense } from "react";
import type { ReactNode } from "react";
import { Canvas } from "./canvas/Canvas";
import "./playback/playback.css";
import { useEditor } from "./store/editor";
import { useTools } from "./store/tools";
import { useView } from "./store/view";
import { Contained } from "./ui/Contained";
import { NoticeBar } from "./ui/NoticeBar";
import { TabbedPane } from "./ui/TabbedPane";
import type { Tab } from "./ui/TabbedPane";

const Diagram = lazy(() => import("./diagram/Diagram"));
const Guide = lazy(() => import("./teaching/Guide"));

export function useHasGuide(): boolean {
  return useEditor(({ playground }) => Boolean(playground.steps?.length || playground.exercise));
}

export function GuideSlot({ isCompact = false }: { isCompact?: boolean }): ReactNode {
  const tools = useTools();
  return (
    useHasGuide() &&
    tools && (
      <div className="guide-slot">
        <Contained>
          <Suspense>
            <Guide isCompact={isCompact} />
          </Suspense>
        </Contained>
      </div>
    )
  );
}

/** As high as the bar, so that the canvas keeps its size. */
function PlaybackBarToCome(): ReactNode {
  return (
    <div className="playback" aria-busy>
      <p className="sentence">Starting…</p>
      <div className="transport" />
    </div>
  );
}

/** A layout without side panels passes what they would hold as `more` tabs. */
export function Stage({ more }: { more?: Record<string, Tab> }): ReactNode {
  const wanted = useView((state) => state.stageTab);
  const tabs: Record<string, Tab> = {
    flow: { label: "Flow", content: <Canvas /> },
    types: { label: "Types", content: <Diagram /> },
    ...more,
  };
  const open = wanted in tabs ? wanted : "flow";
  const tools = useTools();
  const buttons = tools && (
    <>
      {!more && open === "flow" && <tools.CommandButton id="tidy" />}
      {!more && <tools.CommandButton id="zoom-out" />}
      {!more && <tools.CommandButton id="zoom-in" />}
      <tools.CommandButton id="fit" />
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
          buttons={buttons}
        />
        <NoticeBar />
      </div>
      <Contained>{tools ? <tools.PlaybackBar /> : <PlaybackBarToCome />}</Contained>
    </main>
  );
}
