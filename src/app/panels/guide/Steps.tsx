// A lesson's steps, one at a time. Each points at what it discusses, and may ask for a prediction.
import { ChevronLeft, ChevronRight } from "lucide-react";
import { useEffect } from "react";
import type { ReactNode } from "react";
import { fixEdit, fixLabel } from "../../../document/fixes";
import { JAVA_OUTPUT } from "../../../document/java";
import type { GuideStep } from "../../../document/teaching";
import { reveal } from "../../state/canvas/viewport";
import { edit, useEditor } from "../../state/editor";
import { showFirstPanels } from "../../state/first-panels";
import { usePlayback } from "../../state/playback";
import { useGuidePlace } from "../../state/teaching/place";
import { markDone } from "../../state/teaching/progress";
import { isCompact, showDialog, showPanel, useView } from "../../state/view";
import { IconButton } from "../../ui/controls";
import Markdown from "../../ui/Markdown";
import { Prose } from "../../ui/Prose";
import { Question } from "./Question";

/** Panels that the step does not name go back to the flow and the code. */
function pointAt({ at, tab }: Pick<GuideStep, "at" | "tab">): void {
  showFirstPanels();
  useView.setState({ pointed: at, ...(at?.type !== undefined && { stageTab: "types" }) });
  // In a compact layout Why would hide the canvas, and it says nothing until the run is under way.
  if (tab && !(tab === "why" && isCompact(useView.getState()))) showPanel(tab);
  const { wires } = useEditor.getState().compiled.graph;
  const node = at?.node ?? wires.find(({ index }) => index === at?.wire)?.to.node.id;
  if (node !== undefined) reveal(node);
}

/** Plays from the start, with the step's edit made if it has one. */
function runWith({ try: trial, question }: GuideStep): void {
  usePlayback.setState({ wantedStep: undefined, isHeld: false, isPlaying: true, index: 0 });
  // The monitor that answers a question is on the flow.
  if (question?.monitor === JAVA_OUTPUT) useView.setState({ dockTab: "output" });
  else if (question && useView.getState().stageTab !== "calls") useView.setState({ stageTab: "flow" });
  if (trial) edit(fixEdit(trial));
}

const setIndex = (index: number): void => useGuidePlace.setState({ index });

export function Steps({ steps }: { steps: readonly GuideStep[] }): ReactNode {
  const { index: wanted, predictions } = useGuidePlace();
  const title = useEditor((state) => state.playground.title);
  const isExercise = useEditor((state) => state.playground.exercise !== undefined);
  const index = Math.min(wanted, steps.length - 1);
  const step = steps[index]!;
  const isLast = index === steps.length - 1;
  // An exercise is done when its checks pass.
  const isDone = isLast && !isExercise && (step.question ? index in predictions : index > 0);

  // As text, so that an edit which leaves the step as it was does not point again.
  const target = JSON.stringify({ at: step.at, tab: step.tab, index });
  useEffect(() => {
    pointAt(JSON.parse(target) as Pick<GuideStep, "at" | "tab">);
    return () => useView.setState({ pointed: undefined });
  }, [target]);
  useEffect(() => void (isDone && markDone(title)), [isDone, title]);

  return (
    <div className="guide-step">
      <div className="stack grow">
        <div aria-live="polite">
          <Markdown text={step.text} />
        </div>
        {step.question && <Question question={step.question} step={index} onGuess={() => runWith(step)} />}
        {step.try && !step.question && (
          <button className="button trial" onClick={() => runWith(step)}>
            <Prose text={fixLabel(step.try)} />
          </button>
        )}
      </div>
      <div className="row guide-heading">
        <h2 className="caption">
          Step {index + 1} of {steps.length}
        </h2>
        <IconButton
          icon={ChevronLeft}
          className="small"
          label="Previous step of the lesson"
          disabled={index === 0}
          onClick={() => setIndex(index - 1)}
        />
        {isLast ? (
          <button className="button small" onClick={() => showDialog({ kind: "lessons" })}>
            More lessons
          </button>
        ) : (
          <button
            className="button small primary"
            aria-label="Next step of the lesson"
            onClick={() => setIndex(index + 1)}
          >
            Next <ChevronRight />
          </button>
        )}
      </div>
    </div>
  );
}
