// Writes an exercise's checks. Expected results are recorded from a good run, and can then be edited.
import { X } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { compile } from "../../../compiler";
import type { Playground } from "../../../document/schema";
import type { Check as ExerciseCheck } from "../../../document/teaching";
import { callingFlow, printedBy, withItems } from "../../../library/grading";
import { LIMITS } from "../../../types/limits";
import { messageOf } from "../../../types/wording";
import { edit, useEditor } from "../../state/editor";
import { withSandbox } from "../../state/teaching/with-sandbox";
import { AddButton, IconButton, TextField } from "../../ui/controls";
import { CheckForm, sampleCall } from "./CheckForm";

/** The check with what the playground does now as what it expects. Rejects if that is not a good run. */
async function recorded(check: ExerciseCheck, playground: Playground): Promise<ExerciseCheck> {
  if (check.kind !== "prints" && check.kind !== "call") return check;
  const flow = check.kind === "call" ? callingFlow(playground, check) : withItems(playground, check.given);
  const { lines, fault } = flow
    ? await withSandbox((sandbox) => printedBy(compile(flow), sandbox))
    : { lines: [], fault: "What it names is gone." };
  if (fault !== undefined) throw new Error(`This run cannot be recorded. ${fault}`);
  if (lines.length === 0)
    throw new Error("This run cannot be recorded. It prints nothing: wire something to a monitor.");
  return check.kind === "call" ? { ...check, gives: lines[0] ?? "" } : { ...check, lines };
}

/** Works on the checks as they are by now: they may have changed, or gone, while a run was being recorded. */
function changeChecks(change: (checks: ExerciseCheck[]) => ExerciseCheck[], gesture?: string): void {
  const { exercise } = useEditor.getState().playground;
  if (!exercise) return;
  const checks = change(exercise.checks).slice(0, LIMITS.checks);
  edit((playground) => ({ ...playground, exercise: { ...exercise, checks } }), { gesture });
}

function replace(check: ExerciseCheck, changed: ExerciseCheck, gesture?: string): void {
  changeChecks((checks) => checks.map((each) => (each === check ? changed : each)), gesture);
}

export function ChecksEditor({ checks }: { checks: readonly ExerciseCheck[] }): ReactNode {
  const [firstOperation] = useEditor((state) => state.compiled.definitions.wellTyped);
  const [fault, setFault] = useState<string>();
  function record(check: ExerciseCheck, keep: (done: ExerciseCheck) => void): void {
    setFault(undefined);
    recorded(check, useEditor.getState().playground).then(keep, (thrown: unknown) => setFault(messageOf(thrown)));
  }
  const add = (check: ExerciseCheck): void => record(check, (done) => changeChecks((all) => [...all, done]));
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
              <button className="button" onClick={() => record(check, (done) => replace(check, done))}>
                Record again
              </button>
            )}
            <IconButton
              icon={X}
              label={`Remove check ${at + 1}`}
              onClick={() => changeChecks((all) => all.toSpliced(at, 1))}
            />
          </div>
          <CheckForm check={check} number={at + 1} onChange={(changed) => replace(check, changed, `check ${at}`)} />
        </div>
      ))}
      {fault !== undefined && (
        <p className="fault" role="alert">
          {fault}
        </p>
      )}
      {checks.length < LIMITS.checks && (
        <div className="row wrap">
          <AddButton onClick={() => add({ kind: "prints", title: "It prints the right lines", lines: [] })}>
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
          <AddButton onClick={() => add({ kind: "avoids", title: "The code has no instanceof", word: "instanceof" })}>
            Forbid a word
          </AddButton>
        </div>
      )}
    </>
  );
}
