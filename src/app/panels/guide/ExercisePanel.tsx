// An exercise's goal, its hints, and its checks applied to the playground as it stands.
import { Check, X } from "lucide-react";
import { useCallback, useEffect, useState } from "react";
import type { ReactNode } from "react";
import type { Compiled } from "../../../compiler";
import type { Exercise } from "../../../document/teaching";
import { grade } from "../../../library/grading";
import type { CheckResult } from "../../../library/grading";
import { lacksBuiltInChecks } from "../../../library/lessons";
import { useEditor } from "../../state/editor";
import { useReview } from "../../state/teaching/class";
import { useGuidePlace } from "../../state/teaching/place";
import { markDone } from "../../state/teaching/progress";
import { showDialog } from "../../state/view";
import { withSandbox } from "../../state/with-sandbox";
import Markdown from "../../ui/Markdown";
import { Prose } from "../../ui/Prose";
import { SavedAttempt } from "./SavedAttempt";

export function ExercisePanel({
  exercise: { goal, hints: lines, checks },
}: {
  exercise: Exercise;
}): ReactNode {
  const hints = lines.filter((line) => line.trim() !== "");
  const compiled = useEditor((state) => state.compiled);
  const shownHints = useGuidePlace((state) => state.shownHints);
  const [checked, setChecked] = useState<{
    of: Compiled;
    results?: CheckResult[];
    isAltered?: boolean;
  }>();
  const isReviewed = useReview() !== undefined;
  const isHandedIn = compiled.playground.handIn !== undefined;
  const isOwn = !isReviewed && !isHandedIn;
  const results = checked?.of === compiled ? checked.results : undefined;
  const isChecking = checked?.of === compiled && !results;
  const passed = results?.filter(({ fault }) => fault === undefined).length;

  const check = useCallback(async (): Promise<void> => {
    const { compiled: of } = useEditor.getState();
    setChecked({ of });
    const found = await withSandbox((sandbox) => grade(checks, of.playground, sandbox));
    const isAltered = !isReviewed && (await lacksBuiltInChecks(of.playground));
    setChecked({ of, results: found, isAltered });
    if (isOwn && !isAltered && found.every(({ fault }) => fault === undefined))
      markDone(of.playground.title);
  }, [checks, isOwn, isReviewed]);
  useEffect(() => void (isReviewed && Promise.resolve().then(check)), [isReviewed, check]);

  function summary(count: number): string {
    const tally = `${passed} of ${count} checks pass.`;
    if (checked?.isAltered)
      return `${tally} But this copy lacks checks that the exercise comes with.`;
    return passed === count && isOwn ? "Solved." : tally;
  }

  return (
    <>
      {isOwn && <SavedAttempt goal={goal} />}
      <div className="guide-step">
        <div className="stack grow">
          <Markdown text={goal} />
          {hints.slice(0, shownHints).map((hint, at) => (
            <div className="hint" key={at}>
              <Markdown text={hint} />
            </div>
          ))}
        </div>
        <div className="row guide-heading">
          <h2 className="caption">Exercise</h2>
          <button
            className="button primary"
            disabled={isChecking || checks.length === 0 || (isHandedIn && !isReviewed)}
            onClick={() => void check()}
          >
            Check
          </button>
          {shownHints < hints.length && (
            <button
              className="button"
              onClick={() => useGuidePlace.setState({ shownHints: shownHints + 1 })}
            >
              {shownHints === 0 ? "Hint" : "Another hint"}
            </button>
          )}
          {isOwn && (
            <button className="button" onClick={() => showDialog({ kind: "hand-in" })}>
              Hand in
            </button>
          )}
        </div>
      </div>
      <div className="stack results" role="status">
        {results && <strong>{summary(results.length)}</strong>}
        {results?.map(({ title, fault }, at) => (
          <div key={at} className="result" data-state={fault === undefined ? "chosen" : "failed"}>
            {fault === undefined ? <Check aria-label="passes" /> : <X aria-label="fails" />}
            <span className="message">
              <Prose text={title} />
              {fault !== undefined && (
                <span className="muted">
                  <Prose text={`\n${fault}`} />
                </span>
              )}
            </span>
          </div>
        ))}
      </div>
    </>
  );
}
