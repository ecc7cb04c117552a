// The layouts without side panels: embedded in another page, on a phone, and presented to a room.
import { lazy, useEffect } from "react";
import type { ReactNode } from "react";
import { fitView } from "./canvas/viewport";
import { GuideSlot, Stage } from "./Stage";
import { StorageNotice } from "./storage/StorageNotice";
import { useEditor } from "./store/editor";
import { useTools } from "./store/tools";
import { useView } from "./store/view";

const TableTab = lazy(() => import("./table/TableTab"));

export type CompactLayout = "embed" | "phone" | "present";

/** The stage has what room the guide leaves, and that changes from step to step. */
function refitOnResize(stage: HTMLDivElement): () => void {
  // React Flow learns its new size in the same frame.
  const observer = new ResizeObserver(() => requestAnimationFrame(fitView));
  observer.observe(stage);
  return () => observer.disconnect();
}

export function Compact({ layout }: { layout: CompactLayout }): ReactNode {
  const title = useEditor((state) => state.playground.title);
  const tools = useTools();
  // The full editor has none of the tabs below on its stage.
  useEffect(
    () => () => useView.setState(({ stageTab }) => ({ stageTab: stageTab === "types" ? stageTab : "flow" })),
    [],
  );
  const more = {
    code: { label: "Code", content: tools && <tools.PlainCode /> },
    why: { label: "Why", content: tools && <tools.Why /> },
    output: { label: "Output", content: tools && <tools.Output /> },
    problems: { label: "Problems", content: tools && <tools.Problems /> },
    table: { label: "Table", content: <TableTab /> },
  };
  return (
    <div className={`pane ${layout === "present" ? "presenting" : "compact"}`}>
      <header className="compact-header">
        <img src="./icon.svg" alt="" width={20} height={20} />
        <h1 className="grow clipped">{title || "Dispatch Playground"}</h1>
        {tools && <tools.CompactCommands layout={layout} />}
      </header>
      {layout !== "embed" && <StorageNotice />}
      <div className="compact-body">
        <GuideSlot isCompact />
        <div className="fill" ref={refitOnResize}>
          <Stage more={more} />
        </div>
      </div>
    </div>
  );
}
