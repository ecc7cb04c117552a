// Edits a playground's guided steps and its recap. The guide shows the step that is being edited.
import { ArrowUp, Eye, X } from "lucide-react";
import type { ReactNode } from "react";
import type { GuideStep } from "../../../document/teaching";
import { LIMITS } from "../../../types/limits";
import { edit } from "../../state/editor";
import { setGuideSteps, useOwnPlayground } from "../../state/teaching/authoring";
import { goToGuideStep } from "../../state/teaching/moves";
import { useGuidePlace } from "../../state/teaching/place";
import { AddButton, IconButton, Labelled, TextArea } from "../../ui/controls";
import { withChanges } from "../../ui/forms/with-changes";
import { GuideStepForm } from "./GuideStepForm";

function GuideStepCard({ steps, at }: { steps: readonly GuideStep[]; at: number }): ReactNode {
  const shown = useGuidePlace((state) => state.index);
  const step = steps[at]!;
  const moveUp = (): void =>
    setGuideSteps(steps.toSpliced(at - 1, 2, step, steps[at - 1]!), at - 1);
  function change(changes: Partial<GuideStep>, gesture?: string): void {
    const changed = steps.with(at, withChanges(step, changes));
    setGuideSteps(changed, at, gesture && `step ${at} ${gesture}`);
  }
  return (
    <div className="stack authored" aria-current={at === shown && "step"}>
      <div className="row">
        <h3 className="caption grow">Step {at + 1}</h3>
        <IconButton
          icon={Eye}
          className="small"
          label={`Show step ${at + 1}`}
          onClick={() => goToGuideStep(at)}
        />
        <IconButton
          icon={ArrowUp}
          className="small"
          label={`Move step ${at + 1} up`}
          disabled={at === 0}
          onClick={moveUp}
        />
        <IconButton
          icon={X}
          className="small"
          label={`Remove step ${at + 1}`}
          onClick={() => setGuideSteps(steps.toSpliced(at, 1), at)}
        />
      </div>
      <GuideStepForm step={step} number={at + 1} onChange={change} />
    </div>
  );
}

export function GuideStepsEditor(): ReactNode {
  const { steps = [], recap = "", exercise } = useOwnPlayground();
  const setRecap = (text: string): void =>
    edit((playground) => withChanges(playground, { recap: text || undefined }), {
      gesture: "recap",
    });
  return (
    <>
      {steps.map((_, at) => (
        <GuideStepCard key={at} steps={steps} at={at} />
      ))}
      {steps.length < LIMITS.guideSteps && (
        <AddButton onClick={() => setGuideSteps([...steps, { text: "" }], steps.length)}>
          Add step
        </AddButton>
      )}
      {steps.length > 0 && !exercise && (
        <Labelled label="Recap">
          <TextArea
            label="Recap"
            placeholder="What to remember"
            value={recap}
            onChange={setRecap}
          />
        </Labelled>
      )}
    </>
  );
}
