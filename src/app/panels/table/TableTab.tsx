// Run-time classes against run-time classes, and the method that wins for each pair.
import { useEffect, useMemo, useRef, useState } from "react";
import type { ReactNode } from "react";
import { paramTypes } from "../../../mechanisms/operation";
import { latestCallStep } from "../../../replay/navigation";
import { isList } from "../../../types/expression";
import type { TypeName } from "../../../types/expression";
import { MechanismChoice } from "../../kinds/parts/MechanismChoice";
import { select } from "../../state/editor";
import { usePlayback } from "../../state/playback";
import { Choice } from "../../ui/controls";
import { TypeSelect } from "../../ui/forms/TypeSelect";
import { ProblemList } from "../../ui/ProblemList";
import { bringIntoView } from "../../ui/scrolling";
import { CallDetails } from "./CallDetails";
import { layOut, pageNames } from "./cells";
import type { Cell, Choices } from "./cells";
import { NO_OPERATION, operationError, useFocus } from "./focus";
import type { Focus } from "./focus";
import { Grid, isDense } from "./Grid";
import { methodTint } from "./OutcomeLabel";
import "./table.css";

const MOST_IN_LEGEND = 24;

function Table({ operation, hierarchy, picker, staticTypes: wired }: Focus): ReactNode {
  const { params } = operation;
  const [choices, setChoices] = useState<Choices>({ staticTypes: {}, fixed: {}, pages: {} });
  const [picked, setPicked] = useState<Cell>();
  const choose = <K extends keyof Choices>(
    key: K,
    position: number,
    value: Choices[K][number],
  ): void => {
    setChoices({ ...choices, [key]: { ...choices[key], [position]: value } });
    setPicked(undefined);
  };

  // As text, because the list is new on every render and the layout is costly.
  const wiredKey = JSON.stringify(wired);
  const { staticTypes, classes, pages, rows, columns, rest, outcomes, callAt, cellFor } = useMemo(
    () => layOut(operation, hierarchy, JSON.parse(wiredKey) as TypeName[], choices),
    [operation, hierarchy, wiredKey, choices],
  );

  const run = usePlayback((state) => state.run);
  const frame = usePlayback((state) => latestCallStep(state.run, state.index)?.frame);
  const index = usePlayback((state) => state.index);
  const reached = rows.map(() => new Set<number>());
  for (const step of run?.steps.slice(0, index + 1) ?? []) {
    const cell = step.kind === "choice" ? cellFor(step.frame?.call) : undefined;
    if (cell) reached[cell[0]]!.add(cell[1]);
  }
  const running = cellFor(
    frame?.stack.findLast(({ call }) => call.operation.name === operation.name)?.call,
  );
  const box = useRef<HTMLDivElement>(null);
  const runningKey = running?.join();
  useEffect(() => {
    if (!box.current?.matches(":hover, :focus-within"))
      bringIntoView(box.current?.querySelector("[aria-current]"));
  }, [runningKey]);

  const refusal = useMemo(() => operationError(operation, hierarchy), [operation, hierarchy]);
  const shownPick = picked && outcomes[picked[0]]?.[picked[1]] ? picked : undefined;
  return (
    <div className="pane table-tab">
      <div className="row wrap table-controls">
        {picker}
        <MechanismChoice operation={operation} />
      </div>
      <div className="row wrap table-controls">
        {params.length > 0 && <span className="muted">Static types</span>}
        {params.map(({ name }, at) => (
          <span className="row" key={at}>
            <code translate="no">{name}:</code>
            <TypeSelect
              className=""
              label={`Static type of ${name}`}
              value={staticTypes[at]!}
              allow={(each) =>
                hierarchy.fits(each, paramTypes(operation)[at]!) &&
                (each === staticTypes[at] || !isList(each))
              }
              onChange={(chosen) => choose("staticTypes", at, chosen)}
            />
            {at >= 2 && <span className="muted">holding</span>}
            {at >= 2 && (
              <Choice
                label={`Run-time class of ${name}`}
                value={rest[at - 2]!}
                options={classes[at]!}
                onChange={(chosen) => choose("fixed", at, chosen)}
              />
            )}
            {at < 2 && pageNames(classes[at]!).length > 1 && (
              <Choice
                label={`Page of ${name}`}
                value={String(pages[at])}
                options={Object.fromEntries(pageNames(classes[at]!).entries())}
                onChange={(page) => choose("pages", at, Number(page))}
              />
            )}
          </span>
        ))}
      </div>
      {refusal ? (
        <div className="fill scrolls">
          <ProblemList problems={[refusal]} />
        </div>
      ) : (
        <div className="fill scrolls table-box" ref={box}>
          <Grid
            {...{ operation, rows, columns, outcomes, running }}
            picked={shownPick}
            reached={reached.map((set) => [...set].join())}
            onPick={setPicked}
          />
          {classes.some((all) => all.length === 0) && (
            <p className="empty">
              One of these types has no concrete class, so no call can be made.
            </p>
          )}
        </div>
      )}
      {!refusal && shownPick && (
        <CallDetails call={callAt(shownPick)} onClose={() => setPicked(undefined)} />
      )}
      {!refusal && !shownPick && (
        <div className="row wrap legend">
          {isDense(columns) &&
            operation.methods.slice(0, MOST_IN_LEGEND).map(({ on, source }, method) => (
              <button
                key={method}
                className="tinted"
                translate="no"
                style={methodTint(method)}
                onClick={() => select(source ?? { operation: operation.name, method })}
              >
                <b>{method + 1}</b> {on.join(", ")}
              </button>
            ))}
          <span className="muted">Click a cell to see why. A dot marks the calls made so far.</span>
        </div>
      )}
    </div>
  );
}

export default function TableTab(): ReactNode {
  const focus = useFocus();
  return focus ? <Table key={focus.operation.name} {...focus} /> : NO_OPERATION;
}
