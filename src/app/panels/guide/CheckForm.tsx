// The form for each kind of check that an exercise can have.
import type { ReactNode } from "react";
import { hasJava } from "../../../compiler/load-java";
import type { Check as ExerciseCheck } from "../../../document/teaching";
import { paramTypes } from "../../../mechanisms/operation";
import { OBJECT } from "../../../types/expression";
import { sampleValue } from "../../../types/values";
import { useEditor } from "../../state/editor";
import { Checkbox, Choice, Labelled, TextArea, TextField } from "../../ui/controls";
import { ListEditor, ValueEditor } from "../../ui/forms/ValueEditor";
import { withChanges } from "../../ui/forms/with-changes";

type CheckOf<Kind> = Extract<ExerciseCheck, { kind: Kind }>;

interface Props<C = ExerciseCheck> {
  check: C;
  /** From 1, for the controls' labels. */
  number: number;
  onChange(check: ExerciseCheck): void;
}

export function sampleCall(name: string): Pick<CheckOf<"call">, "operation" | "args"> {
  const { operations, hierarchy } = useEditor.getState().compiled.definitions;
  return {
    operation: name,
    args: paramTypes(operations.get(name)!).map((type) => sampleValue(type, hierarchy) ?? null),
  };
}

function PrintsForm({ check, number, onChange }: Props<CheckOf<"prints">>): ReactNode {
  const source = useEditor((state) =>
    state.compiled.playground.nodes.find((node) => node.kind === "source"),
  );
  const { given } = check;
  const isJava = useEditor((state) => hasJava(state.playground));
  const change = (changes: Partial<CheckOf<"prints">>): void =>
    onChange(withChanges(check, changes));
  return (
    <>
      {source && (
        <Checkbox
          checked={given !== undefined}
          onChange={(swaps) =>
            change({
              stale: !swaps || check.stale,
              given: swaps ? { node: source.id, items: source.items } : undefined,
            })
          }
        >
          With other items in the first source, so that fixed text does not pass
        </Checkbox>
      )}
      {isJava && (
        <div className="stack mono">
          <TextArea
            label={`Java that check ${number} runs in place of main`}
            placeholder="Statements to run in place of main, so that fixed text does not pass"
            value={check.main ?? ""}
            onChange={(main) => change({ stale: true, main: main || undefined })}
          />
        </div>
      )}
      {given && (
        <ListEditor
          label={`check ${number} item`}
          type={OBJECT}
          value={given.items}
          onChange={(items) => change({ stale: true, given: { ...given, items } })}
        />
      )}
      <TextArea
        label={`Lines that check ${number} expects`}
        value={check.lines.join("\n")}
        onChange={(text) =>
          change({ stale: undefined, lines: text === "" ? [] : text.split("\n") })
        }
      />
    </>
  );
}

function CallForm({ check, number, onChange }: Props<CheckOf<"call">>): ReactNode {
  const definitions = useEditor((state) => state.compiled.definitions);
  const operation = definitions.operations.get(check.operation);
  return (
    <>
      <Choice
        label={`Operation that check ${number} calls`}
        value={check.operation}
        options={[...definitions.wellTyped]}
        onChange={(name) => onChange({ ...check, stale: true, ...sampleCall(name) })}
      />
      {check.args.map((arg, at) => (
        <ValueEditor
          key={at}
          label={`argument ${at + 1} of check ${number}`}
          type={(operation && paramTypes(operation)[at]) ?? OBJECT}
          value={arg}
          onChange={(value) =>
            onChange({ ...check, stale: true, args: check.args.with(at, value) })
          }
        />
      ))}
      <Labelled label="Gives">
        <TextArea
          label={`Result that check ${number} expects`}
          value={check.gives}
          onChange={(gives) => onChange(withChanges(check, { stale: undefined, gives }))}
        />
      </Labelled>
    </>
  );
}

export function CheckForm({ check, number, onChange }: Props): ReactNode {
  switch (check.kind) {
    case "prints":
      return <PrintsForm check={check} number={number} onChange={onChange} />;
    case "call":
      return <CallForm check={check} number={number} onChange={onChange} />;
    case "no-problems":
      return <p className="muted">Passes when the Problems tab is empty.</p>;
    case "avoids":
      return (
        <TextField
          controlClass="mono"
          label={`Word that check ${number} forbids`}
          value={check.word}
          validate={(word) => (word.trim() === "" ? "Give a word." : undefined)}
          onCommit={(word) => onChange({ ...check, word })}
        />
      );
  }
}
