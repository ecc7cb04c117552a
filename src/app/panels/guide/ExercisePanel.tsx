// An exercise's goal, its hints, and its checks applied to the playground as it stands.
import { Check, X } from "lucide-react";
import { useCallback, useEffect, useRef, useState } from "react";
import type { ReactNode } from "react";
import type { Compiled } from "../../../compiler";
import type { Exercise } from "../../../document/teaching";
import { grade } from "../../../library/grading";
import type { CheckResult } from "../../../library/grading";
import { lacksBuiltInChecks } from "../../../library/lessons";
import { messageOf } from "../../../types/wording";
import { useEditor } from "../../state/editor";
import { useReview } from "../../state/teaching/class";
import { useGuidePlace } from "../../state/teaching/place";
import { markDone } from "../../state/teaching/progress";
import { notify, showDialog } from "../../state/view";
import { withSandbox } from "../../state/with-sandbox";
import { bringIntoView } from "../../ui/bring-into-view";
import Markdown from "../../ui/Markdown";
import { Prose } from "../../ui/Prose";
import { SavedAttempt } from "./SavedAttempt";

interface Grades {
  results: CheckResult[];
  /** The playground is a copy of a built-in exercise that lacks some of its checks. */
  isAltered: boolean;
}

interface Grading {
  /** Absent until the playground as it stands has been checked. */
  grades: Grades | undefined;
  isChecking: boolean;
  check(): Promise<void>;
}

/** An answer under review is checked at once. Only one's own work counts as progress. */
function useGrading(checks: Exercise["checks"], isOwn: boolean, isReviewed: boolean): Grading {
  const compiled = useEditor((state) => state.compiled);
  const [latest, setLatest] = useState<{ graded: Compiled; grades?: Grades }>();
  const check = useCallback(async (): Promise<void> => {
    const { compiled: graded } = useEditor.getState();
    const { playground } = graded;
    setLatest({ graded });
    try {
      const results = await withSandbox((sandbox) => grade(checks, playground, sandbox));
      const isAltered = !isReviewed && (await lacksBuiltInChecks(playground));
      setLatest({ graded, grades: { results, isAltered } });
      if (isOwn && !isAltered && results.every(({ fault }) => fault === undefined))
        markDone(playground.title);
    } catch (thrown) {
      setLatest(undefined);
      notify({ tone: "error", message: `The checks could not be run. ${messageOf(thrown)}` });
    }
  }, [checks, isOwn, isReviewed]);
  useEffect(() => void (isReviewed && Promise.resolve().then(check)), [isReviewed, check]);
  const current = latest?.graded === compiled ? latest : undefined;
  return { grades: current?.grades, isChecking: current !== undefined && !current.grades, check };
}

function summaryOf({ results, isAltered }: Grades, isOwn: boolean): string {
  const passed = results.filter(({ fault }) => fault === undefined).length;
  const tally = `${passed} of ${results.length} checks pass.`;
  if (isAltered) return `${tally} But this copy lacks checks that the exercise comes with.`;
  return passed === results.length && isOwn ? "Solved." : tally;
}

function Result({ result: { title, fault } }: { result: CheckResult }): ReactNode {
  return (
    <div className="result" data-state={fault === undefined ? "chosen" : "failed"}>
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
  );
}

export function ExercisePanel({ exercise }: { exercise: Exercise }): ReactNode {
  const { goal, checks } = exercise;
  const hints = exercise.hints.filter((hint) => hint.trim() !== "");
  const shownHints = useGuidePlace((state) => state.shownHints);
  const isReviewed = useReview() !== undefined;
  const isHandedIn = useEditor((state) => state.compiled.playground.handIn !== undefined);
  const isOwn = !isReviewed && !isHandedIn;
  const { grades, isChecking, check } = useGrading(checks, isOwn, isReviewed);
  const results = useRef<HTMLDivElement>(null);
  useEffect(() => grades && bringIntoView(results.current), [grades]);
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
      <div className="stack results" role="status" ref={results}>
        {grades && <strong>{summaryOf(grades, isOwn)}</strong>}
        {grades?.results.map((result, at) => (
          <Result key={at} result={result} />
        ))}
      </div>
    </>
  );
}
