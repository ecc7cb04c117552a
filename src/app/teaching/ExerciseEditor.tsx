// Writes a playground's exercise. Expected results are recorded from a good run, and can then be edited.
import { X } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { compile } from "../../compiler";
import type { Playground } from "../../document/schema";
import type { Check as ExerciseCheck, Exercise } from "../../document/teaching";
import { callingFlow, printedBy, withItems } from "../../library/grading";
import { paramTypes } from "../../mechanisms/operation";
import { OBJECT } from "../../types/expression";
import { sampleValue } from "../../types/values";
import { withSettings } from "../inspector/settings/shared";
import { ListEditor, ValueEditor } from "../inspector/ValueEditor";
import { useSections } from "../palette/Palette";
import { edit, useEditor } from "../store/editor";
import { AddButton, Check, Choice, IconButton, Labelled, TextArea, TextField } from "../ui/controls";
import { withSandbox } from "./ExercisePanel";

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

function CheckForm({
  check,
  number,
  onChange,
}: {
  check: ExerciseCheck;
  number: number;
  onChange(check: ExerciseCheck): void;
}): ReactNode {
  const { playground, definitions } = useEditor((state) => state.compiled);
  if (check.kind === "no-problems") return <p className="muted">Passes when the Problems tab is empty.</p>;
  if (check.kind === "avoids")
    return (
      <TextField
        controlClass="mono"
        label={`Word that check ${number} forbids`}
        value={check.word}
        validate={(word) => (word.trim() === "" ? "Give a word." : undefined)}
        onCommit={(word) => onChange({ ...check, word })}
      />
    );
  if (check.kind === "prints") {
    const { given } = check;
    const source = playground.nodes.find((node) => node.kind === "source");
    return (
      <>
        {source && (
          <Check
            checked={given !== undefined}
            onChange={(swaps) =>
              onChange(withSettings(check, { given: swaps ? { node: source.id, items: source.items } : undefined }))
            }
          >
            With other items in the first source, so that fixed text does not pass
          </Check>
        )}
        {given && (
          <ListEditor
            label={`check ${number} item`}
            type={OBJECT}
            value={given.items}
            onChange={(items) => onChange({ ...check, given: { ...given, items } })}
          />
        )}
        <TextArea
          label={`Lines that check ${number} expects`}
          value={check.lines.join("\n")}
          onChange={(text) => onChange({ ...check, lines: text === "" ? [] : text.split("\n") })}
        />
      </>
    );
  }
  const operation = definitions.operations.get(check.operation);
  return (
    <>
      <Choice
        label={`Operation that check ${number} calls`}
        value={check.operation}
        options={[...definitions.wellTyped]}
        onChange={(name) => onChange({ ...check, ...sampleCall(name) })}
      />
      {check.args.map((arg, at) => (
        <ValueEditor
          key={at}
          label={`argument ${at + 1} of check ${number}`}
          type={(operation && paramTypes(operation)[at]) ?? OBJECT}
          value={arg}
          onChange={(value) => onChange({ ...check, args: check.args.with(at, value) })}
        />
      ))}
      <Labelled label="Gives">
        <TextField
          label={`Result that check ${number} expects`}
          value={check.gives}
          onCommit={(gives) => onChange({ ...check, gives })}
        />
      </Labelled>
    </>
  );
}

function sampleCall(name: string): Pick<Extract<ExerciseCheck, { kind: "call" }>, "operation" | "args"> {
  const { operations, hierarchy } = useEditor.getState().compiled.definitions;
  return {
    operation: name,
    args: paramTypes(operations.get(name)!).map((type) => sampleValue(type, hierarchy) ?? null),
  };
}

export function ExerciseEditor(): ReactNode {
  const { exercise } = useEditor((state) => state.playground);
  const [firstOperation] = useEditor((state) => state.compiled.definitions.wellTyped);
  const names = useSections(false).flatMap(({ entries }) => entries.map(({ element }) => element.name));
  const [fault, setFault] = useState<string>();
  const put = (changed: Exercise | undefined, gesture?: string): void =>
    edit((playground) => withSettings(playground, { exercise: changed }), { gesture });
  if (!exercise)
    return <AddButton onClick={() => put({ goal: "", hints: [], checks: [] })}>Make this an exercise</AddButton>;

  const { goal, hints, palette, checks } = exercise;
  const set = (change: Partial<Exercise>, gesture?: string): void =>
    put(withSettings(useEditor.getState().playground.exercise!, change), gesture);
  const record = (check: ExerciseCheck, at = checks.length): void => {
    setFault(undefined);
    recorded(check, useEditor.getState().playground).then(
      (done) => set({ checks: useEditor.getState().playground.exercise!.checks.toSpliced(at, 1, done) }),
      (thrown: Error) => setFault(thrown.message),
    );
  };
  return (
    <>
      <p className="muted">
        Build a solution and record its run. Then take away what learners should add, and share the link.
      </p>
      <Labelled label="Goal">
        <TextArea label="Goal" value={goal} onChange={(text) => set({ goal: text }, "goal")} />
      </Labelled>
      <Labelled label="Hints">
        <TextArea
          label="Hints, one a line"
          placeholder="One a line"
          value={hints.join("\n")}
          onChange={(text) => set({ hints: text === "" ? [] : text.split("\n").slice(0, 20) }, "hints")}
        />
      </Labelled>
      <Check
        checked={palette !== undefined}
        onChange={(isRestricted) => set({ palette: isRestricted ? ["Monitor"] : undefined })}
      >
        Restrict the palette
      </Check>
      {palette && (
        <div className="row wrap checks" role="group" aria-label="Palette entries on offer">
          {names.map((name) => (
            <Check
              key={name}
              checked={palette.includes(name)}
              onChange={(isOffered) =>
                set({ palette: isOffered ? [...palette, name] : palette.filter((each) => each !== name) })
              }
            >
              {name}
            </Check>
          ))}
        </div>
      )}
      {checks.map((check, at) => (
        <div className="stack authored" key={at}>
          <div className="row">
            <TextField
              className="grow"
              label={`Title of check ${at + 1}`}
              value={check.title}
              onCommit={(title) => set({ checks: checks.with(at, { ...check, title }) })}
            />
            {(check.kind === "prints" || check.kind === "call") && (
              <button className="button" onClick={() => record(check, at)}>
                Record again
              </button>
            )}
            <IconButton
              icon={X}
              label={`Remove check ${at + 1}`}
              onClick={() => set({ checks: checks.toSpliced(at, 1) })}
            />
          </div>
          <CheckForm
            check={check}
            number={at + 1}
            onChange={(changed) => set({ checks: checks.with(at, changed) }, `check ${at}`)}
          />
        </div>
      ))}
      {fault !== undefined && (
        <p className="fault" role="alert">
          {fault}
        </p>
      )}
      {checks.length < 50 && (
        <div className="row wrap">
          <AddButton onClick={() => record({ kind: "prints", title: "It prints the right lines", lines: [] })}>
            Record this run
          </AddButton>
          {firstOperation !== undefined && (
            <AddButton
              onClick={() =>
                record({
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
          <AddButton onClick={() => record({ kind: "no-problems", title: "There are no problems" })}>
            Require no problems
          </AddButton>
          <AddButton
            onClick={() => record({ kind: "avoids", title: "The code has no instanceof", word: "instanceof" })}
          >
            Forbid a word
          </AddButton>
        </div>
      )}
      <button className="button link small" onClick={() => put(undefined)}>
        Remove the exercise
      </button>
    </>
  );
}
