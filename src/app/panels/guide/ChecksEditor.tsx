// Writes an exercise's checks. Expected results are recorded from a good run, and can then be edited.
import { X } from "lucide-react";
import { useCallback, useState } from "react";
import type { ReactNode } from "react";
import type { Check as ExerciseCheck } from "../../../document/teaching";
import { recorded } from "../../../library/grading";
import type { RecordedCheck } from "../../../library/grading";
import { LIMITS } from "../../../types/limits";
import { messageOf, shortened } from "../../../types/wording";
import { edit, useEditor } from "../../state/editor";
import { useSettled } from "../../state/use-settled";
import { withSandbox } from "../../state/with-sandbox";
import { AddButton, IconButton, TextField } from "../../ui/controls";
import { Warnings } from "../../ui/Warnings";
import { CheckForm, sampleCall } from "./CheckForm";

/** Works on the checks as they are by now: they may have changed, or gone, while a run was being recorded. */
function changeChecks(
  change: (checks: ExerciseCheck[]) => ExerciseCheck[],
  gesture?: string,
): void {
  const { exercise } = useEditor.getState().playground;
  if (!exercise) return;
  const checks = change(exercise.checks).slice(0, LIMITS.checks);
  edit((playground) => ({ ...playground, exercise: { ...exercise, checks } }), { gesture });
}

function replace(check: ExerciseCheck, changed: ExerciseCheck, gesture?: string): void {
  changeChecks((checks) => checks.map((each) => (each === check ? changed : each)), gesture);
}

/** A playground that runs well and gives another result is either the start of the exercise, or a solution that has moved on. */
function Drift({ check }: { check: RecordedCheck }): ReactNode {
  const { playground } = useEditor((state) => state.compiled);
  const fresh = useSettled(
    useCallback((sandbox) => recorded(check, playground, sandbox), [check, playground]),
  );
  const resultOf = (each: RecordedCheck): string =>
    each.kind === "call" ? each.gives : each.lines.join("\n");
  const now =
    fresh && resultOf(fresh) !== resultOf(check)
      ? resultOf(fresh).replaceAll("\n", " / ")
      : undefined;
  const message = `The playground now gives “${shortened(now ?? "", 80)}”. If this is a solution, the recorded result is stale: record again.`;
  return <Warnings messages={now === undefined ? [] : [message]} />;
}

export function ChecksEditor({ checks }: { checks: readonly ExerciseCheck[] }): ReactNode {
  const firstOperation = useEditor(
    (state) =>
      state.playground.operations.find(({ name }) => state.compiled.definitions.wellTyped.has(name))
        ?.name,
  );
  const [fault, setFault] = useState<string>();
  function record(check: ExerciseCheck, keep: (done: ExerciseCheck) => void): void {
    setFault(undefined);
    if (check.kind !== "prints" && check.kind !== "call") return keep(check);
    withSandbox((sandbox) => recorded(check, useEditor.getState().playground, sandbox)).then(
      keep,
      (thrown: unknown) => setFault(messageOf(thrown)),
    );
  }
  const add = (check: ExerciseCheck): void =>
    record(check, (done) => changeChecks((all) => [...all, done]));
  return (
    <>
      {checks.map((check, at) => (
        <div className="stack authored" key={at}>
          <div className="row">
            <TextField
              className="grow"
              label={`Title of check ${at + 1}`}
              value={check.title}
              onCommit={(title) => replace(check, { ...check, title })}
            />
            {(check.kind === "prints" || check.kind === "call") && (
              <button
                className="button"
                onClick={() => record(check, (done) => replace(check, done))}
              >
                Record again
              </button>
            )}
            <IconButton
              icon={X}
              label={`Remove check ${at + 1}`}
              onClick={() => changeChecks((all) => all.toSpliced(at, 1))}
            />
          </div>
          <CheckForm
            check={check}
            number={at + 1}
            onChange={(changed) => replace(check, changed, `check ${at}`)}
          />
          {(check.kind === "prints" || check.kind === "call") && <Drift check={check} />}
        </div>
      ))}
      {fault !== undefined && (
        <p className="fault" role="alert">
          {fault}
        </p>
      )}
      {checks.length < LIMITS.checks && (
        <div className="row wrap">
          <AddButton
            onClick={() => add({ kind: "prints", title: "It prints the right lines", lines: [] })}
          >
            Record this run
          </AddButton>
          {firstOperation !== undefined && (
            <AddButton
              onClick={() =>
                add({
                  kind: "call",
                  title: `${firstOperation} gives the right result`,
                  gives: "",
                  ...sampleCall(firstOperation),
                })
              }
            >
              Record a call
            </AddButton>
          )}
          <AddButton onClick={() => add({ kind: "no-problems", title: "There are no problems" })}>
            Require no problems
          </AddButton>
          <AddButton
            onClick={() =>
              add({ kind: "avoids", title: "The code has no instanceof", word: "instanceof" })
            }
          >
            Forbid a word
          </AddButton>
        </div>
      )}
    </>
  );
}
