// Edits an exercise's checks. Expected results are recorded from a run, and can then be changed.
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

/** Reads the checks afresh, since they may have changed or gone while a run was being recorded. */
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

function isRecorded(check: ExerciseCheck): check is RecordedCheck {
  return check.kind === "prints" || check.kind === "call";
}

function expectedBy(check: RecordedCheck): string {
  return check.kind === "call" ? check.gives : check.lines.join("\n");
}

/**
 * Warns when the playground runs well and gives another result than the recorded one. That is right
 * for the start of an exercise, and wrong for a solution, so only the author can tell.
 */
function StaleWarning({ check }: { check: RecordedCheck }): ReactNode {
  const { playground } = useEditor((state) => state.compiled);
  const fresh = useSettled(
    useCallback((sandbox) => recorded(check, playground, sandbox), [check, playground]),
  );
  if (!fresh || expectedBy(fresh) === expectedBy(check)) return <Warnings messages={[]} />;
  const result = shortened(expectedBy(fresh).replaceAll("\n", " / "), 80);
  const advice = "If this is a solution, the recorded result is stale: record again.";
  return <Warnings messages={[`The playground now gives “${result}”. ${advice}`]} />;
}

function CheckCard({
  check,
  at,
  onRecord,
}: {
  check: ExerciseCheck;
  at: number;
  onRecord(): void;
}): ReactNode {
  return (
    <div className="stack authored">
      <div className="row">
        <TextField
          className="grow"
          label={`Title of check ${at + 1}`}
          value={check.title}
          onCommit={(title) => replace(check, { ...check, title })}
        />
        {isRecorded(check) && (
          <button className="button" onClick={onRecord}>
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
      {isRecorded(check) && <StaleWarning check={check} />}
    </div>
  );
}

function AddButtons({ onAdd }: { onAdd(check: ExerciseCheck): void }): ReactNode {
  const firstOperation = useEditor(
    ({ playground, compiled }) =>
      playground.operations.find(({ name }) => compiled.definitions.wellTyped.has(name))?.name,
  );
  const addCall = (name: string): void =>
    onAdd({
      kind: "call",
      title: `${name} gives the right result`,
      gives: "",
      ...sampleCall(name),
    });
  return (
    <div className="row wrap">
      <AddButton
        onClick={() => onAdd({ kind: "prints", title: "It prints the right lines", lines: [] })}
      >
        Record this run
      </AddButton>
      {firstOperation !== undefined && (
        <AddButton onClick={() => addCall(firstOperation)}>Record a call</AddButton>
      )}
      <AddButton onClick={() => onAdd({ kind: "no-problems", title: "There are no problems" })}>
        Require no problems
      </AddButton>
      <AddButton
        onClick={() =>
          onAdd({ kind: "avoids", title: "The code has no instanceof", word: "instanceof" })
        }
      >
        Forbid a word
      </AddButton>
    </div>
  );
}

export function ChecksEditor({ checks }: { checks: readonly ExerciseCheck[] }): ReactNode {
  const [fault, setFault] = useState<string>();
  function record(check: ExerciseCheck, keep: (done: ExerciseCheck) => void): void {
    setFault(undefined);
    if (!isRecorded(check)) return keep(check);
    withSandbox((sandbox) => recorded(check, useEditor.getState().playground, sandbox)).then(
      keep,
      (thrown: unknown) => setFault(messageOf(thrown)),
    );
  }
  const add = (check: ExerciseCheck): void =>
    record(check, (done) => changeChecks((all) => [...all, done]));
  const recordAgain = (check: ExerciseCheck): void => record(check, (done) => replace(check, done));
  return (
    <>
      {checks.map((check, at) => (
        <CheckCard key={at} check={check} at={at} onRecord={() => recordAgain(check)} />
      ))}
      {fault !== undefined && (
        <p className="fault" role="alert">
          {fault}
        </p>
      )}
      {checks.length < LIMITS.checks && <AddButtons onAdd={add} />}
    </>
  );
}
