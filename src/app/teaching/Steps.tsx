// A lesson's steps, one at a time. Each points at what it discusses, and may ask for a prediction.
import { ChevronLeft, ChevronRight } from "lucide-react";
import { useEffect, useRef } from "react";
import type { ReactNode } from "react";
import { fixEdit, fixLabel } from "../../document/fixes";
import type { GuideStep } from "../../document/teaching";
import { reveal } from "../canvas/viewport";
import { edit, useEditor } from "../store/editor";
import { usePlayback } from "../store/playback";
import { showDialog, useView } from "../store/view";
import { IconButton } from "../ui/controls";
import { Prose } from "../ui/Prose";
import Markdown from "./Markdown";
import { useGuidePlace } from "./place";
import { markDone } from "./progress";
import { Question } from "./Question";

/** A compact layout has these in place of the canvas. Why is left out, as it says nothing until the run is under way. */
const COMPACT_TABS: readonly GuideStep["tab"][] = ["code", "table", "output", "problems"];

/** With `resets`, panels that the step does not name go back to the flow and the code. */
function pointAt({ at, tab }: Pick<GuideStep, "at" | "tab">, isCompact: boolean, resets: boolean): void {
  useView.setState({ pointed: at, ...(resets && { stageTab: "flow", sideTab: "code" }) });
  if (isCompact && tab && COMPACT_TABS.includes(tab)) useView.setState({ stageTab: tab });
  else if (tab === "types" || at?.type !== undefined) useView.setState({ stageTab: "types" });
  if (tab === "code" || tab === "table" || tab === "compare") useView.setState({ sideTab: tab });
  if (tab === "why" || tab === "output" || tab === "problems" || tab === "files" || tab === "pipe")
    useView.setState({ dockTab: tab });
  if (at?.node !== undefined) reveal(at.node);
}

/** Plays from the start, with the step's edit made if it has one. */
function runWith({ try: trial, question }: GuideStep): void {
  usePlayback.setState({ wantedStep: undefined, isHeld: false, isPlaying: true, index: 0 });
  // The monitor that answers a question is on the flow.
  if (question) useView.setState({ stageTab: "flow" });
  if (trial) edit(fixEdit(trial));
}

const setIndex = (index: number): void => useGuidePlace.setState({ index });

export function Steps({ steps, isCompact }: { steps: readonly GuideStep[]; isCompact: boolean }): ReactNode {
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
  // The guide loads after the page, so on arrival it leaves alone the tabs that were opened in the meantime.
  const hasPointed = useRef(false);
  useEffect(() => {
    pointAt(JSON.parse(target) as Pick<GuideStep, "at" | "tab">, isCompact, hasPointed.current);
    hasPointed.current = true;
    return () => useView.setState({ pointed: undefined });
  }, [target, isCompact]);
  useEffect(() => void (isDone && markDone(title)), [isDone, title]);

  return (
    <>
      <div className="row guide-heading">
        <h2 className="caption grow">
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
      <div aria-live="polite">
        <Markdown text={step.text} />
      </div>
      {step.question && <Question question={step.question} step={index} onGuess={() => runWith(step)} />}
      {step.try && !step.question && (
        <button className="button trial" onClick={() => runWith(step)}>
          <Prose text={fixLabel(step.try)} />
        </button>
      )}
    </>
  );
}
