// What the playground's author has to say: steps, an exercise, or both.
import type { ReactNode } from "react";
import { edit, useEditor } from "../../state/editor";
import { useReview } from "../../state/teaching/class";
import { showDialog } from "../../state/view";
import { ExercisePanel } from "./ExercisePanel";
import { GuideSteps } from "./GuideSteps";
import "./teaching.css";

/** Says whose work this is, if it was handed in or is under review. */
function HandInNote(): ReactNode {
  const handIn = useEditor((state) => state.playground.handIn);
  const review = useReview();
  const takeBack = (): void => edit((playground) => ({ ...playground, handIn: undefined }));
  if (review)
    return (
      <div className="row wrap guide-note">
        <span className="grow">
          The answer of <bdi translate="no">{review.name}</bdi>, by your own checks.
        </span>
        <button className="button small" onClick={() => showDialog({ kind: "class" })}>
          Back to the class
        </button>
      </div>
    );
  return (
    handIn && (
      <div className="row wrap guide-note">
        <span className="grow">
          Handed in by <bdi translate="no">{handIn.name}</bdi>. Its own checks prove nothing: open
          your exercise, and choose File → Grade a class.
        </span>
        <button className="button small" onClick={takeBack}>
          It is mine: work on
        </button>
      </div>
    )
  );
}

export function Guide(): ReactNode {
  const steps = useEditor((state) => state.playground.steps);
  const exercise = useEditor((state) => state.playground.exercise);
  const openings = useEditor((state) => state.openings);
  const shown = useReview()?.own.exercise ?? exercise;
  return (
    <section className="stack guide" aria-label="Guide" key={openings} tabIndex={0}>
      <HandInNote />
      {steps && steps.length > 0 && <GuideSteps steps={steps} />}
      {shown && <ExercisePanel exercise={shown} />}
    </section>
  );
}
