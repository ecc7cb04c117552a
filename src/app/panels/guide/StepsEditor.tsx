// Writes a playground's guided steps and their questions.
import { ArrowUp, X } from "lucide-react";
import type { ReactNode } from "react";
import { fixLabel } from "../../../document/fixes";
import { JAVA_OUTPUT } from "../../../document/java";
import type { Playground } from "../../../document/schema";
import { STEP_TABS } from "../../../document/teaching";
import type { GuideStep } from "../../../document/teaching";
import { NO_LINE } from "../../../library/grading";
import type { JavaProgram } from "../../../java/api";
import { MECHANISM_NAMES } from "../../../mechanisms";
import { callLabel } from "../../../mechanisms/operation";
import { kindOf, titleOf } from "../../../nodes";
import { LIMITS } from "../../../types/limits";
import { edit, useEditor } from "../../state/editor";
import { usePlayback } from "../../state/playback";
import { LabelledChoice } from "../../ui/choices";
import { AddButton, Check, Choice, IconButton, TextArea, TextField } from "../../ui/controls";
import { wholeNumberFault } from "../../ui/faults";
import { withChanges } from "../../ui/forms/with-changes";

type Option<T> = [value: T, wording: string];
type Target = Option<GuideStep["at"]>;

/** Chooses among values that are not text, or none of them. */
function JsonChoice<T>({
  label,
  value,
  options,
  onChange,
}: {
  label: string;
  value: T | undefined;
  options: Option<T>[];
  onChange(value: T | undefined): void;
}): ReactNode {
  const named = Object.fromEntries([["", "Nothing"], ...options.map(([each, name]) => [JSON.stringify(each), name])]);
  return (
    <LabelledChoice
      label={label}
      value={JSON.stringify(value) ?? ""}
      options={named}
      onChange={(json) => onChange(json === "" ? undefined : (JSON.parse(json) as T))}
    />
  );
}

function targets({ nodes, wires, types, operations }: Playground): Target[] {
  return [
    ...nodes.map((node): Target => [{ node: node.id }, `The node ${titleOf(node)} (${node.id})`]),
    ...wires.map(({ from, to }, wire): Target => [{ wire }, `The wire from ${from} to ${to}`]),
    ...operations.flatMap((each) =>
      each.methods.map(({ on }, method): Target => [
        { operation: each.name, method },
        `The method ${callLabel(each, on)}`,
      ]),
    ),
    ...types.map(({ name }): Target => [{ type: name }, `The type ${name}`]),
  ];
}

function javaTargets(java: JavaProgram | undefined): Target[] {
  return (java?.classes ?? []).flatMap(({ title, source, methods }) => [
    [source, `The class ${title}`] satisfies Target,
    ...methods.map(({ text, source: line }): Target => [line, `In ${title}, ${text.slice(2)}`]),
  ]);
}

function StepForm({
  step,
  number,
  onChange,
}: {
  step: GuideStep;
  number: number;
  onChange(change: Partial<GuideStep>, gesture?: string): void;
}): ReactNode {
  const playground = useEditor((state) => state.playground);
  const definitions = useEditor((state) => state.compiled.definitions);
  const run = usePlayback((state) => state.run);
  const { question } = step;
  const printers = playground.nodes.filter(
    (node) => node.kind === "monitor" || kindOf(node).showsPrinting?.(node, definitions),
  );
  const monitors = [...(definitions.java ? [JAVA_OUTPUT] : []), ...printers.map(({ id }) => id)];
  const flips = [...definitions.operations.values()].flatMap(({ name }) =>
    MECHANISM_NAMES.map((mechanism): Option<GuideStep["try"]> => [
      { kind: "use-mechanism", operation: name, mechanism },
      `Switch ${name} to ${mechanism}`,
    ]),
  );
  const firstQuestion = (): GuideStep["question"] => {
    const printed = run?.outputAt.get(monitors[0]!)?.map(({ text }) => text) ?? [];
    return { monitor: monitors[0]!, line: 1, choices: [...new Set(printed)].slice(0, 3).concat(NO_LINE.failed) };
  };
  return (
    <>
      <TextArea label={`Text of step ${number}`} value={step.text} onChange={(text) => onChange({ text }, "text")} />
      <JsonChoice
        label="Points at"
        value={step.at}
        options={[...targets(playground), ...javaTargets(definitions.java)]}
        onChange={(at) => onChange({ at })}
      />
      <JsonChoice
        label="Opens the tab"
        value={step.tab}
        options={STEP_TABS.map((tab) => [tab, tab])}
        onChange={(tab) => onChange({ tab })}
      />
      <JsonChoice
        label="Then tries"
        value={step.try}
        options={step.try && step.try.kind !== "use-mechanism" ? [[step.try, fixLabel(step.try)], ...flips] : flips}
        onChange={(trial) => onChange({ try: trial })}
      />
      {monitors.length > 0 && (
        <Check
          checked={question !== undefined}
          onChange={(asks) => onChange({ question: asks ? firstQuestion() : undefined })}
        >
          Asks what a monitor will print
        </Check>
      )}
      {question && (
        <div className="value-parts">
          <div className="row">
            Line
            <TextField
              className="type-variable"
              label={`Line that step ${number} asks about`}
              value={String(question.line)}
              validate={wholeNumberFault(1, 10_000)}
              onCommit={(line) => onChange({ question: { ...question, line: Number(line) } })}
            />
            of
            <Choice
              className="grow"
              label={`Monitor that step ${number} asks about`}
              value={question.monitor}
              options={monitors}
              onChange={(monitor) => onChange({ question: { ...question, monitor } })}
            />
          </div>
          <TextArea
            label={`Choices of step ${number}`}
            value={question.choices.join("\n")}
            onChange={(text) =>
              onChange({ question: { ...question, choices: text.split("\n").slice(0, LIMITS.choices) } }, "choices")
            }
          />
          <p className="muted">
            One choice a line; the run decides which is right. If the line is never printed, the answer is “
            {NO_LINE.refused}”, “{NO_LINE.failed}” or “{NO_LINE.silent}”.
          </p>
        </div>
      )}
    </>
  );
}

export function StepsEditor(): ReactNode {
  const steps = useEditor((state) => state.playground.steps) ?? [];
  const set = (changed: GuideStep[], gesture?: string): void =>
    edit((playground) => withChanges(playground, { steps: changed.length > 0 ? changed : undefined }), { gesture });
  return (
    <>
      {steps.map((step, at) => (
        <div className="stack authored" key={at}>
          <div className="row">
            <h3 className="caption grow">Step {at + 1}</h3>
            <IconButton
              icon={ArrowUp}
              className="small"
              label={`Move step ${at + 1} up`}
              disabled={at === 0}
              onClick={() => set(steps.toSpliced(at - 1, 2, step, steps[at - 1]!))}
            />
            <IconButton
              icon={X}
              className="small"
              label={`Remove step ${at + 1}`}
              onClick={() => set(steps.toSpliced(at, 1))}
            />
          </div>
          <StepForm
            step={step}
            number={at + 1}
            onChange={(change, gesture) =>
              set(steps.with(at, withChanges(step, change)), gesture && `step ${at} ${gesture}`)
            }
          />
        </div>
      ))}
      {steps.length < LIMITS.lessonSteps && (
        <AddButton onClick={() => set([...steps, { text: "" }])}>Add step</AddButton>
      )}
    </>
  );
}
