// The form for one step of a lesson: its text, what it points at, what it tries and what it asks.
import type { ReactNode } from "react";
import { endpointParser } from "../../../document/endpoints";
import type { Playground } from "../../../document/schema";
import { GUIDE_STEP_TABS } from "../../../document/teaching";
import type { GuideStep, Trial } from "../../../document/teaching";
import { trialLabel } from "../../../document/trials";
import { MECHANISM_NAMES } from "../../../mechanisms";
import { callLabel } from "../../../mechanisms/operation";
import { distinctTitleOf } from "../../../nodes";
import { capitalized, shortened } from "../../../types/wording";
import { useEditor } from "../../state/editor";
import { useOwnPlayground } from "../../state/teaching/authoring";
import { LabelledChoice } from "../../ui/choices";
import { TextArea } from "../../ui/controls";
import { QuestionForm } from "./QuestionForm";

/** The most lines of Java that are offered to point at. */
const MOST_LINES = 1_000;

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
  const named = Object.fromEntries([
    ["", "Nothing"],
    ...options.map(([each, name]) => [JSON.stringify(each), name]),
  ]);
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
  const names = new Map(nodes.map((node) => [node.id, distinctTitleOf(node)]));
  const parse = endpointParser(nodes);
  const end = (text: string): string => {
    const { node, port } = parse(text);
    return (names.get(node) ?? node) + (port === undefined ? "" : `, port ${port}`);
  };
  return [
    ...nodes.map(({ id }): Target => [{ node: id }, `The node ${names.get(id)}`]),
    ...wires.map(({ from, to }, wire): Target => [
      { wire },
      `The wire from ${end(from)} to ${end(to)}`,
    ]),
    ...operations.flatMap((each) =>
      each.methods.map(({ on }, method): Target => [
        { operation: each.name, method },
        `The method ${callLabel(each, on)}`,
      ]),
    ),
    ...types.map(({ name }): Target => [{ type: name }, `The type ${name}`]),
  ];
}

function javaTargets({ java = [] }: Playground): Target[] {
  return java
    .flatMap(({ name: file, text }) =>
      text
        .split(/\r\n?|\n/)
        .flatMap((code, at): Target[] =>
          /\w/.test(code)
            ? [[{ file, line: at + 1 }, `${file}:${at + 1} ${shortened(code.trim(), 60)}`]]
            : [],
        ),
    )
    .slice(0, MOST_LINES);
}

interface Props {
  step: GuideStep;
  number: number;
  onChange(change: Partial<GuideStep>, gesture?: string): void;
}

function TrialForm({ step: { try: trial }, number, onChange }: Props): ReactNode {
  const { java = [] } = useEditor((state) => state.playground);
  const { operations } = useEditor((state) => state.compiled.definitions);
  const switches = [...operations.keys()].flatMap((operation) =>
    MECHANISM_NAMES.map((mechanism): Option<Trial> => [
      { kind: "use-mechanism", operation, mechanism },
      `Switch ${operation} to ${mechanism}`,
    ]),
  );
  const isJava = trial?.kind === "replace-java";
  const changes = java.map(({ name: file }): Option<Trial> => [
    isJava && trial.file === file
      ? trial
      : { kind: "replace-java", file, find: "", put: "", label: "Change the Java" },
    `A change to ${file}`,
  ]);
  // A trial of any other kind cannot be written here, but stays on offer while the step has it.
  const other: Option<Trial>[] =
    trial && !isJava && trial.kind !== "use-mechanism" ? [[trial, trialLabel(trial)]] : [];
  return (
    <>
      <JsonChoice
        label="Then tries"
        value={trial}
        options={[...other, ...changes, ...switches]}
        onChange={(chosen) => onChange({ try: chosen })}
      />
      {isJava && (
        <div className="value-parts mono">
          <TextArea
            label={`Java that step ${number} replaces`}
            placeholder="This Java"
            value={trial.find}
            onChange={(find) => onChange({ try: { ...trial, find } }, "find")}
          />
          <TextArea
            label={`Java that step ${number} puts in`}
            placeholder="becomes this"
            value={trial.put}
            onChange={(put) => onChange({ try: { ...trial, put } }, "put")}
          />
        </div>
      )}
    </>
  );
}

export function GuideStepForm({ step, number, onChange }: Props): ReactNode {
  const playground = useOwnPlayground();

  return (
    <>
      <TextArea
        label={`Text of step ${number}`}
        value={step.text}
        onChange={(text) => onChange({ text }, "text")}
      />
      <JsonChoice
        label="Points at"
        value={step.at}
        options={[...targets(playground), ...javaTargets(playground)]}
        onChange={(at) => onChange({ at })}
      />
      <JsonChoice
        label="Opens the tab"
        value={step.tab}
        options={GUIDE_STEP_TABS.map((tab) => [
          tab,
          tab === "pipe" ? "Pipe text" : capitalized(tab),
        ])}
        onChange={(tab) => onChange({ tab })}
      />
      <TrialForm {...{ step, number, onChange }} />
      <QuestionForm
        question={step.question}
        number={number}
        onChange={(question, gesture) => onChange({ question }, gesture)}
      />
    </>
  );
}
