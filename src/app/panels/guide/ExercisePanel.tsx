// An exercise's goal, its hints, and its checks applied to the playground as it stands.
import { Check, X } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import type { Compiled } from "../../../compiler";
import type { Exercise } from "../../../document/teaching";
import { grade } from "../../../library/grading";
import type { CheckResult } from "../../../library/grading";
import { useEditor } from "../../state/editor";
import { useGuidePlace } from "../../state/teaching/place";
import { markDone } from "../../state/teaching/progress";
import { withSandbox } from "../../state/teaching/with-sandbox";
import Markdown from "../../ui/Markdown";
import { Prose } from "../../ui/Prose";

export function ExercisePanel({ exercise: { goal, hints: lines, checks } }: { exercise: Exercise }): ReactNode {
  const hints = lines.filter((line) => line.trim() !== "");
  const compiled = useEditor((state) => state.compiled);
  const shownHints = useGuidePlace((state) => state.shownHints);
  const [checked, setChecked] = useState<{ of: Compiled; results?: CheckResult[] }>();
  const results = checked?.of === compiled ? checked.results : undefined;
  const isChecking = checked?.of === compiled && !results;
  const passed = results?.filter(({ fault }) => fault === undefined).length;

  async function check(): Promise<void> {
    setChecked({ of: compiled });
    const found = await withSandbox((sandbox) => grade(checks, compiled.playground, sandbox));
    setChecked({ of: compiled, results: found });
    if (found.every(({ fault }) => fault === undefined)) markDone(compiled.playground.title);
  }

  return (
    <>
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
          <button className="button primary" disabled={isChecking || checks.length === 0} onClick={() => void check()}>
            Check
          </button>
          {shownHints < hints.length && (
            <button className="button" onClick={() => useGuidePlace.setState({ shownHints: shownHints + 1 })}>
              {shownHints === 0 ? "Hint" : "Another hint"}
            </button>
          )}
        </div>
      </div>
      <div className="stack results" role="status">
        {results && (
          <strong>
            {passed === results.length
              ? "Solved. Share gives the link to hand in."
              : `${passed} of ${results.length} checks pass.`}
          </strong>
        )}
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
