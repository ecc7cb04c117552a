// "Predict, then run": the choices, the run's answer, and what the author says of the guess.
import { Check, X } from "lucide-react";
import { useMemo } from "react";
import type { ReactNode } from "react";
import type { Question as Asked } from "../../../document/teaching";
import { answerTo, letterOf } from "../../../library/questions";
import { reasonsIn } from "../../../replay/reasons";
import { goToStep, usePlayback } from "../../state/playback";
import { answerQuestion } from "../../state/teaching/moves";
import { useGuidePlace } from "../../state/teaching/place";
import type { Prediction } from "../../state/teaching/place";
import { useView } from "../../state/view";
import Markdown from "../../ui/Markdown";
import { Prose } from "../../ui/Prose";
import { WithCode } from "../../ui/WithCode";

function resultText({ guess, answer }: Prediction, choices: readonly string[]): string {
  if (answer === undefined) return "Running…";
  if (answer === guess) return "Right.";
  const at = choices.indexOf(answer);
  if (at < 0) return `None of these. The run says: ${answer}`;
  return guess === undefined ? `It is ${letterOf(at)}.` : `Not this time: it is ${letterOf(at)}.`;
}

/** An answer that was only revealed is neither right nor wrong. */
function stateOfGuess({ guess, answer }: Prediction): "chosen" | "failed" | undefined {
  if (answer === guess) return "chosen";
  return guess === undefined ? undefined : "failed";
}

function Feedback({
  question,
  prediction,
}: {
  question: Asked;
  prediction: Prediction;
}): ReactNode {
  const isEdited = useGuidePlace((state) => state.isEdited);
  const { choices, feedback = [] } = question;
  const { guess, answer } = prediction;
  const about = answer === undefined ? [] : [...new Set([guess, answer])];
  const notes = about.flatMap((choice) => feedback[choices.indexOf(choice!)]?.trim() || []);
  return (
    <div className="feedback" data-state={stateOfGuess(prediction)}>
      <strong>
        <Prose text={resultText(prediction, choices.filter(Boolean))} />
      </strong>{" "}
      {isEdited && notes.length > 0 && (
        <span className="muted">For the lesson as it was before your changes: </span>
      )}
      {notes.length > 0 && <Markdown text={notes.join(" ")} />}
    </div>
  );
}

/** Lists the dispatches that led to the answer, since Java may make many for one printed line. */
function Reasons({ question }: { question: Asked }): ReactNode {
  const run = usePlayback((state) => (state.isStale ? undefined : state.run));
  const reasons = useMemo(
    () => (run?.compiled.definitions.java ? reasonsIn(run, answerTo(question, run).shownAt) : []),
    [run, question],
  );
  return (
    reasons.length > 1 && (
      <details className="reasons">
        <summary>All {reasons.length} choices on the way</summary>
        <ol className="stack">
          {reasons.map(({ step, text }) => (
            <li key={step}>
              <button onClick={() => goToStep(step)}>
                <WithCode text={text} />
              </button>
            </li>
          ))}
        </ol>
      </details>
    )
  );
}

export function Question({
  question,
  guideIndex,
}: {
  question: Asked;
  guideIndex: number;
}): ReactNode {
  const prediction = useGuidePlace((state) => state.predictions[guideIndex]);
  const isPresenting = useView((state) => state.mode === "present");
  const { guess, answer } = prediction ?? {};

  function stateOf(choice: string): "chosen" | "failed" | undefined {
    if (choice === answer) return "chosen";
    return answer !== undefined && choice === guess ? "failed" : undefined;
  }

  return (
    <>
      <div className="row wrap" role="group" aria-label="Predict, then run">
        {question.choices.filter(Boolean).map((choice, at) => {
          const state = stateOf(choice);
          return (
            <button
              key={at}
              className="row choice"
              data-state={state}
              aria-pressed={choice === guess}
              onClick={() => answerQuestion(choice)}
            >
              <span className="letter" translate="no" aria-hidden>
                {letterOf(at)}
              </span>
              <span className="grow message" translate="no">
                {choice}
              </span>
              {state === "chosen" && <Check aria-label="what happened" />}
              {state === "failed" && <X aria-label="not what happened" />}
            </button>
          );
        })}
        {!prediction && !isPresenting && <p className="muted">Predict, and it runs.</p>}
        {!prediction && isPresenting && (
          <button className="button small" onClick={() => answerQuestion()}>
            Reveal
          </button>
        )}
      </div>
      <div className="feedback-slot" role="status">
        {prediction && <Feedback question={question} prediction={prediction} />}
      </div>
      {answer !== undefined && <Reasons question={question} />}
    </>
  );
}
