// The layouts without side panels: embedded in another page, on a phone, and presented to a room.
import { ExternalLink } from "lucide-react";
import { lazy, useEffect } from "react";
import type { ReactNode } from "react";
import { fitView } from "./canvas/viewport";
import { PlainCode } from "./code/CodePane";
import { Problems } from "./dock/Dock";
import { Output } from "./dock/Output";
import { Why } from "./dock/Why";
import { CommandButton } from "./header/CommandButton";
import { CommandMenu } from "./header/CommandMenu";
import { shareLink } from "./share/link";
import { GuideSlot, Stage } from "./Stage";
import { StorageNotice } from "./storage/StorageNotice";
import { useEditor } from "./store/editor";
import { useView } from "./store/view";

const TableTab = lazy(() => import("./table/TableTab"));

function OpenInPlayground(): ReactNode {
  useEditor((state) => state.playground);
  return (
    <a className="button small" href={shareLink().link} target="_blank" rel="noopener">
      Open in the playground <ExternalLink />
    </a>
  );
}

/** The stage has what room the guide leaves, and that changes from step to step. */
function refitOnResize(stage: HTMLDivElement): () => void {
  // React Flow learns its new size in the same frame.
  const observer = new ResizeObserver(() => requestAnimationFrame(fitView));
  observer.observe(stage);
  return () => observer.disconnect();
}

export function Compact({ layout }: { layout: "embed" | "phone" | "present" }): ReactNode {
  const title = useEditor((state) => state.playground.title);
  // The full editor has none of the tabs below on its stage.
  useEffect(
    () => () => useView.setState(({ stageTab }) => ({ stageTab: stageTab === "types" ? stageTab : "flow" })),
    [],
  );
  const more = {
    code: { label: "Code", content: <PlainCode /> },
    why: { label: "Why", content: <Why /> },
    output: { label: "Output", content: <Output /> },
    problems: { label: "Problems", content: <Problems /> },
    table: { label: "Table", content: <TableTab /> },
  };
  return (
    <div className={`pane ${layout === "present" ? "presenting" : "compact"}`}>
      <header className="compact-header">
        <img src="./icon.svg" alt="" width={20} height={20} />
        <h1 className="grow clipped">{title || "Dispatch Playground"}</h1>
        {layout === "embed" && <OpenInPlayground />}
        {layout === "present" && <CommandButton id="stop-presenting" showsLabel />}
        {layout === "phone" && (
          <CommandMenu
            groups={[
              ["lessons", "mine"],
              ["undo", "share", "theme"],
            ]}
          >
            <button className="button small">Menu</button>
          </CommandMenu>
        )}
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
