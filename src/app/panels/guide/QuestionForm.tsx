// What a step of a lesson asks, its choices, and the feedback on each.
import { X } from "lucide-react";
import type { ReactNode } from "react";
import type { Compiled } from "../../../compiler";
import { JAVA_OUTPUT } from "../../../document/java-sources";
import type { Question } from "../../../document/teaching";
import { COMPILES, letterOf, methodChoice, NO_LINE } from "../../../library/questions";
import type { Operation } from "../../../mechanisms/operation";
import { distinctTitleOf, kindOf } from "../../../nodes";
import { LIMITS } from "../../../types/limits";
import { useEditor } from "../../state/editor";
import { usePlayback } from "../../state/playback";
import { LabelledChoice } from "../../ui/choices";
import { AddButton, Choice, IconButton, TextArea, TextField } from "../../ui/controls";
import { wholeNumberFault } from "../../ui/faults";

const KINDS = {
  nothing: "Nothing",
  prints: "What is printed",
  method: "Which method runs",
  compiles: "Whether it compiles",
};

interface Props<Q> {
  question: Q;
  number: number;
  onChange(question: Question | undefined, gesture?: string): void;
}

function monitorsIn({ playground, definitions }: Compiled): string[] {
  const printers = playground.nodes.filter(
    (node) => node.kind === "monitor" || kindOf(node).showsPrinting?.(node, definitions),
  );
  return [...(definitions.java ? [JAVA_OUTPUT] : []), ...printers.map(({ id }) => id)];
}

function monitorChoices(compiled: Compiled): Record<string, string> {
  const nameOf = (id: string): string => {
    const node = compiled.graph.nodes.get(id)?.node;
    return node ? distinctTitleOf(node) : id;
  };
  return Object.fromEntries(monitorsIn(compiled).map((id) => [id, nameOf(id)]));
}

function aboutMethods(operation: Operation): Question {
  const choices = operation.methods
    .slice(0, LIMITS.choices)
    .map((_, at) => methodChoice(operation, at));
  return { asks: "method", operation: operation.name, call: 1, choices };
}

/** A new question with choices to start from, unless there is nothing to ask that about. */
function firstQuestion(kind: string, compiled: Compiled): Question | undefined {
  const [monitor] = monitorsIn(compiled);
  const [operation] = compiled.definitions.operations.values();
  if (kind === "compiles") return { asks: kind, choices: [COMPILES, NO_LINE.refused] };
  if (kind === "method") return operation && aboutMethods(operation);
  if (kind !== "prints" || monitor === undefined) return undefined;
  const lines = usePlayback.getState().run?.outputAt.get(monitor) ?? [];
  const printed = lines.map(({ text }) => text);
  return { monitor, line: 1, choices: [...new Set(printed)].slice(0, 3).concat(NO_LINE.failed) };
}

function Subject({ question, number, onChange }: Props<Question>): ReactNode {
  const compiled = useEditor((state) => state.compiled);
  const { operations } = compiled.definitions;
  if (question.asks === "compiles") return null;
  const isCall = question.asks === "method";
  return (
    <div className="row">
      {isCall ? "Call" : "Line"}
      <TextField
        className="narrow-field"
        label={`${isCall ? "Call" : "Line"} that step ${number} asks about`}
        value={String(isCall ? question.call : question.line)}
        validate={wholeNumberFault(1, 10_000)}
        onCommit={(text) =>
          onChange(
            isCall ? { ...question, call: Number(text) } : { ...question, line: Number(text) },
          )
        }
      />
      of
      <Choice
        className="grow"
        label={`${isCall ? "Operation" : "Monitor"} that step ${number} asks about`}
        value={isCall ? question.operation : question.monitor}
        options={isCall ? [...operations.keys()] : monitorChoices(compiled)}
        onChange={(name) =>
          onChange(isCall ? aboutMethods(operations.get(name)!) : { ...question, monitor: name })
        }
      />
    </div>
  );
}

function Choices({ question, number, onChange }: Props<Question>): ReactNode {
  const { choices } = question;
  const feedback = choices.map((_, at) => question.feedback?.[at] ?? "");
  const remove = (at: number): void =>
    onChange({
      ...question,
      choices: choices.toSpliced(at, 1),
      feedback: feedback.toSpliced(at, 1),
    });
  return (
    <>
      {choices.map((choice, at) => {
        const which = `choice ${letterOf(at)} of step ${number}`;
        return (
          <div key={at} className="authored-choice">
            <span className="letter">{letterOf(at)}</span>
            <TextField
              controlClass="mono"
              label={`Text of ${which}`}
              value={choice}
              onCommit={(text) => onChange({ ...question, choices: choices.with(at, text) })}
            />
            <IconButton
              icon={X}
              className="small"
              label={`Remove ${which}`}
              onClick={() => remove(at)}
            />
            <TextArea
              label={`Feedback on ${which}`}
              placeholder="Why it is tempting and wrong, or why it is right"
              value={feedback[at]!}
              onChange={(text) =>
                onChange({ ...question, feedback: feedback.with(at, text) }, which)
              }
            />
          </div>
        );
      })}
      {choices.length < LIMITS.choices && (
        <AddButton onClick={() => onChange({ ...question, choices: [...choices, ""] })}>
          Add choice
        </AddButton>
      )}
    </>
  );
}

export function QuestionForm({
  question,
  number,
  onChange,
}: Props<Question | undefined>): ReactNode {
  const compiled = useEditor((state) => state.compiled);
  const kinds = Object.entries(KINDS).filter(
    ([kind]) => kind === "nothing" || firstQuestion(kind, compiled),
  );
  return (
    <>
      <LabelledChoice
        label="Asks"
        value={question ? (question.asks ?? "prints") : "nothing"}
        options={Object.fromEntries(kinds)}
        onChange={(kind) => onChange(firstQuestion(kind, compiled))}
      />
      {question && (
        <div className="value-parts">
          <Subject {...{ question, number, onChange }} />
          <Choices {...{ question, number, onChange }} />
          <p className="muted">
            The run decides which is right. If it never gets there, the answer is “{NO_LINE.refused}
            ”, “{NO_LINE.failed}” or “{NO_LINE.silent}”.
          </p>
        </div>
      )}
    </>
  );
}
