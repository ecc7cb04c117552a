// A lesson's steps, one at a time. Each points at what it discusses, and may ask for a prediction.
import { ChevronLeft, ChevronRight } from "lucide-react";
import { lazy, Suspense, useEffect } from "react";
import type { ReactNode } from "react";
import type { GuideStep } from "../../../document/teaching";
import { trialLabel } from "../../../document/trials";
import { javaPlayground, nameForJava } from "../../../formats/java-files";
import { puzzleFromTitle } from "../../../library/practice/slugs";
import { reveal } from "../../state/canvas/viewport";
import { useEditor } from "../../state/editor";
import { openAsNew } from "../../state/opening";
import { goToGuideStep, lastGuideIndex, applyCurrentTrial } from "../../state/teaching/moves";
import { useGuidePlace } from "../../state/teaching/place";
import { markDone } from "../../state/teaching/progress";
import { useView } from "../../state/view";
import { IconButton } from "../../ui/controls";
import Markdown from "../../ui/Markdown";
import { Prose } from "../../ui/Prose";
import { PuzzleNavigation } from "./PuzzleNavigation";
import { Question } from "./Question";

const Recap = lazy(() => import("./Recap"));

/** Opens a block of Java as a new playground. The browser's Back returns to the same step. */
function runJava(text: string): void {
  void openAsNew(javaPlayground([{ name: nameForJava(text), text }]));
}

function GuideStepBody({ step, index }: { step: GuideStep; index: number }): ReactNode {
  const hasTried = useGuidePlace((state) => state.hasTried);
  const isEditing = useView((state) => state.mode === "edit");
  const { node, wire } = step.at ?? {};
  useEffect(() => {
    const { wires } = useEditor.getState().compiled.graph;
    const target = node ?? wires.find((each) => each.index === wire)?.to.node.id;
    if (target !== undefined) reveal(target);
  }, [node, wire, index]);
  return (
    <>
      <div aria-live="polite">
        <Markdown text={step.text} onRunJava={isEditing ? runJava : undefined} />
      </div>
      {step.question && <Question key={index} question={step.question} guideIndex={index} />}
      {step.try && !step.question && (
        <button className="button trial" aria-pressed={hasTried} onClick={applyCurrentTrial}>
          <Prose text={trialLabel(step.try)} />
        </button>
      )}
    </>
  );
}

export function GuideSteps({ steps }: { steps: readonly GuideStep[] }): ReactNode {
  const { index: wanted, predictions } = useGuidePlace();
  const title = useEditor((state) => state.playground.title);
  const last = useEditor((state) => lastGuideIndex(state.playground));
  const index = Math.min(wanted, last);
  const step = steps[index];
  const puzzle = puzzleFromTitle(title);
  const hasReachedEnd =
    index >= steps.length - 1 && (step?.question ? index in predictions : index > 0);
  // With an exercise there is no recap after the last step, and only its checks make it done.
  const hasRecap = last === steps.length;
  const isDone = hasReachedEnd && hasRecap && !puzzle;
  useEffect(() => void (isDone && markDone(title)), [isDone, title]);

  const navigation = (
    <>
      <h2 className="caption">{step ? `Step ${index + 1} of ${steps.length}` : "Recap"}</h2>
      <IconButton
        icon={ChevronLeft}
        className="small"
        label="Previous step of the lesson"
        disabled={index === 0}
        onClick={() => goToGuideStep(index - 1)}
      />
      {index < last && (
        <button
          className="button small primary"
          aria-label="Next step of the lesson"
          onClick={() => goToGuideStep(index + 1)}
        >
          Next <ChevronRight />
        </button>
      )}
    </>
  );
  return (
    <div className="guide-step">
      <div className="stack grow">
        {step ? <GuideStepBody step={step} index={index} /> : <Suspense children={<Recap />} />}
      </div>
      <div className="row guide-heading">
        {puzzle ? <PuzzleNavigation puzzle={puzzle} /> : navigation}
      </div>
    </div>
  );
}
