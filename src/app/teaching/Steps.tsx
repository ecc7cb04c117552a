// A lesson's steps, one at a time. Each points at what it discusses, and may ask for a prediction.
import { Check, ChevronLeft, ChevronRight, X } from "lucide-react";
import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { fixEdit, fixLabel } from "../../document/fixes";
import type { GuideStep } from "../../document/teaching";
import { answerTo } from "../../library/grading";
import { reveal } from "../canvas/viewport";
import { edit, useEditor } from "../store/editor";
import { usePlayback } from "../store/playback";
import { showDialog, useView } from "../store/view";
import { IconButton } from "../ui/controls";
import Markdown from "./Markdown";
import { markDone } from "./progress";

function pointAt({ at, tab }: GuideStep): void {
  useView.setState({
    pointed: at,
    stageTab: tab === "types" ? tab : "flow",
    sideTab: tab === "table" || tab === "compare" ? tab : "code",
  });
  if (tab === "why" || tab === "output" || tab === "problems" || tab === "files" || tab === "pipe")
    useView.setState({ dockTab: tab });
  if (at?.node !== undefined) reveal(at.node);
}

/** Plays from the start, with the step's edit made if it has one. */
function runWith({ try: trial }: GuideStep): void {
  usePlayback.setState({ isHeld: false, isPlaying: true, index: 0 });
  if (trial) edit(fixEdit(trial));
}

function Question({
  step,
  guess,
  onGuess,
}: {
  step: GuideStep;
  guess: string | undefined;
  onGuess(choice: string): void;
}): ReactNode {
  const question = step.question!;
  const run = usePlayback((state) => (state.isStale ? undefined : state.run));
  const printed = run?.outputAt.get(question.monitor)?.map(({ text }) => text) ?? [];
  const answer =
    run && guess !== undefined ? answerTo(question, run.compiled, printed, run.failure !== undefined) : undefined;
  return (
    <div className="stack" role="group" aria-label="Predict, then run">
      {question.choices.map((choice, at) => {
        const state =
          answer === undefined ? undefined : choice === answer ? "chosen" : choice === guess ? "failed" : undefined;
        return (
          <button
            key={at}
            className="row choice"
            data-state={state}
            aria-pressed={choice === guess}
            onClick={() => guess === undefined && onGuess(choice)}
          >
            <span className="grow message">{choice}</span>
            {state === "chosen" && <Check aria-label="what happened" />}
            {state === "failed" && <X aria-label="not what happened" />}
          </button>
        );
      })}
      <p className={guess === undefined ? "muted" : "message"} role="status">
        {guess === undefined
          ? "Predict, and it runs."
          : answer === undefined
            ? "Running…"
            : answer === guess
              ? "Right. Watch it happen."
              : `Not this time. The run says: ${answer}`}
      </p>
    </div>
  );
}

export function Steps({ steps }: { steps: readonly GuideStep[] }): ReactNode {
  const [wanted, setIndex] = useState(0);
  const [guesses, setGuesses] = useState<Record<number, string>>({});
  const title = useEditor((state) => state.playground.title);
  const index = Math.min(wanted, steps.length - 1);
  const step = steps[index]!;
  const isLast = index === steps.length - 1;
  // An answer would be given away by the lines that playback has yet to reach.
  const isPredicting = steps.some((each, at) => at >= index && each.question && !each.try && guesses[at] === undefined);

  const target = JSON.stringify([step.at, step.tab, index]);
  useEffect(() => {
    const [at, tab] = JSON.parse(target) as [GuideStep["at"] | null, GuideStep["tab"] | null];
    pointAt({ text: "", at: at ?? undefined, tab: tab ?? undefined });
    return () => useView.setState({ pointed: undefined });
  }, [target]);
  useEffect(() => {
    useView.setState({ hidesLaterLines: isPredicting });
    return () => useView.setState({ hidesLaterLines: false });
  }, [isPredicting]);
  useEffect(() => void (isLast && index > 0 && markDone(title)), [isLast, index, title]);

  function guess(choice: string): void {
    setGuesses({ ...guesses, [index]: choice });
    runWith(step);
  }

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
      {step.question && <Question step={step} guess={guesses[index]} onGuess={guess} />}
      {step.try && !step.question && (
        <button className="button trial" onClick={() => runWith(step)}>
          {fixLabel(step.try)}
        </button>
      )}
    </>
  );
}
