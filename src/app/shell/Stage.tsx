// What every layout has: the canvas and the other views of the playground, as tabs.
import "@xyflow/react/dist/style.css";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Guide } from "../panels/guide/Guide";
import { useEditor } from "../state/editor";
import { useReview } from "../state/teaching/class";
import { useView } from "../state/view";
import type { PanelName } from "../state/view";
import "../ui/canvas/canvas.css";
import "../ui/canvas/card.css";
import "../ui/canvas/wire.css";
import { ErrorBoundary } from "../ui/ErrorBoundary";
import { IconButton } from "../ui/controls";
import { TabbedPane } from "../ui/TabbedPane";
import type { Tab } from "../ui/TabbedPane";
import { CommandButton } from "./commands/CommandButton";
import { CommandMenu } from "./commands/CommandMenu";
import { NoticeBar } from "./NoticeBar";
import { STAGE_TABS, useFileQuestions } from "./tabs";

export function GuideSlot(): ReactNode {
  const isGuided = useEditor(({ playground }) =>
    Boolean(playground.steps?.length || playground.exercise),
  );
  const hasGuide = useReview() !== undefined || isGuided;
  return (
    hasGuide && (
      <div className="guide-slot">
        <ErrorBoundary>
          <Guide />
        </ErrorBoundary>
      </div>
    )
  );
}

function ViewButtons({ open }: { open: PanelName }): ReactNode {
  const isEditing = useView((state) => state.mode === "edit");
  if (open === "calls")
    return (
      <div className="row view-buttons">
        <CommandMenu groups={[["export-svg", "export-png", "export-mermaid"]]}>
          <IconButton icon={Download} label="Export the diagram" />
        </CommandMenu>
      </div>
    );
  return (
    open in STAGE_TABS && (
      <div className="row view-buttons">
        {isEditing && open === "flow" && <CommandButton id="tidy" />}
        <CommandButton id="zoom-out" />
        <CommandButton id="zoom-in" />
        <CommandButton id="fit" />
      </div>
    )
  );
}

interface Props {
  /** Tabs to go before and after the stage's own, for a layout without side panels. */
  before?: Partial<Record<PanelName, Tab>>;
  after?: Partial<Record<PanelName, Tab>>;
  buttons?: ReactNode;
  aside?: ReactNode;
}

export function Stage({ before, after, buttons, aside }: Props): ReactNode {
  const wanted = useView((state) => state.stageTab);
  const tabs = { ...before, ...STAGE_TABS, ...after } as Record<PanelName, Tab>;
  const open = wanted in tabs ? wanted : "flow";
  useFileQuestions();
  return (
    <div className="fill stage">
      <TabbedPane
        label="Canvas"
        tabs={tabs}
        open={open}
        buttons={buttons}
        aside={aside}
        onOpen={(stageTab) => useView.setState({ stageTab })}
      />
      <ViewButtons open={open} />
      <NoticeBar />
    </div>
  );
}
