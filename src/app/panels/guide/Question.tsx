// "Predict, then run": the choices, and the verdict of the run that a guess starts.
import { Check, X } from "lucide-react";
import { useEffect } from "react";
import type { ReactNode } from "react";
import type { GuideStep } from "../../../document/teaching";
import { answerTo } from "../../../library/grading";
import { usePlayback } from "../../state/playback";
import { predict, useGuidePlace } from "../../state/teaching/place";
import { Prose } from "../../ui/Prose";

function statusOf(guess: string | undefined, answer: string | undefined): string {
  if (guess === undefined) return "Predict, and it runs.";
  if (answer === undefined) return "Running…";
  return answer === guess ? "Right. Watch it happen." : `Not this time. The run says: ${answer}`;
}

export function Question({
  question,
  step,
  onGuess,
}: {
  question: NonNullable<GuideStep["question"]>;
  step: number;
  onGuess(): void;
}): ReactNode {
  const { guess, answer } = useGuidePlace((state) => state.predictions[step]) ?? {};
  const run = usePlayback((state) => (state.isStale ? undefined : state.run));
  useEffect(() => {
    if (!run || guess === undefined || answer !== undefined) return;
    const printed = run.outputAt.get(question.monitor)?.map(({ text }) => text) ?? [];
    predict(step, { guess, answer: answerTo(question, run.compiled, printed, run.failure !== undefined) });
  }, [run, guess, answer, question, step]);

  function stateOf(choice: string): "chosen" | "failed" | undefined {
    if (choice === answer) return "chosen";
    return answer !== undefined && choice === guess ? "failed" : undefined;
  }

  function choose(choice: string): void {
    if (guess !== undefined) return;
    onGuess();
    predict(step, { guess: choice });
  }

  return (
    <div className="row wrap" role="group" aria-label="Predict, then run">
      {question.choices.filter(Boolean).map((choice, at) => {
        const state = stateOf(choice);
        return (
          <button
            key={at}
            className="row choice"
            data-state={state}
            aria-pressed={choice === guess}
            onClick={() => choose(choice)}
          >
            <span className="grow message" translate="no">
              {choice}
            </span>
            {state === "chosen" && <Check aria-label="what happened" />}
            {state === "failed" && <X aria-label="not what happened" />}
          </button>
        );
      })}
      <p className={guess === undefined ? "muted" : "message"} role="status">
        <Prose text={statusOf(guess, answer)} />
      </p>
    </div>
  );
}
