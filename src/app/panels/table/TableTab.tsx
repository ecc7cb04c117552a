// Run-time classes against run-time classes, and the method that wins for each pair.
import { useEffect, useMemo, useRef, useState } from "react";
import type { ReactNode } from "react";
import { paramTypes } from "../../../mechanisms/operation";
import type { Operation } from "../../../mechanisms/operation";
import { latestCallStep } from "../../../replay/navigation";
import { isList } from "../../../types/expression";
import type { TypeName } from "../../../types/expression";
import { MechanismChoice } from "../../kinds/parts/MechanismChoice";
import { select } from "../../state/editor";
import { usePlayback } from "../../state/playback";
import { Choice } from "../../ui/controls";
import { TypeSelect } from "../../ui/forms/TypeSelect";
import { ProblemList } from "../../ui/ProblemList";
import { bringIntoView } from "../../ui/bring-into-view";
import { CallDetails } from "./CallDetails";
import { layOut, pageNames } from "./cells";
import type { Cell, Choices, Layout } from "./cells";
import { Grid, isDense } from "./Grid";
import { methodTint } from "./OutcomeLabel";
import { NO_OPERATION, operationError, useSubject } from "./subject";
import type { Subject } from "./subject";
import "./table.css";

const MOST_IN_LEGEND = 24;

interface ArgumentProps extends Pick<Subject, "operation" | "hierarchy"> {
  at: number;
  layout: Layout;
  choose<K extends keyof Choices>(key: K, at: number, value: Choices[K][number]): void;
}

/** The first two arguments run along the table's sides. Each later one is held at one class. */
function ArgumentControls({ operation, hierarchy, at, layout, choose }: ArgumentProps): ReactNode {
  const { name } = operation.params[at]!;
  const staticType = layout.staticTypes[at]!;
  const classes = layout.classes[at]!;
  const pages = pageNames(classes);
  const isFixed = at >= 2;
  return (
    <span className="row">
      <code translate="no">{name}:</code>
      <TypeSelect
        className=""
        label={`Static type of ${name}`}
        value={staticType}
        allow={(each) =>
          hierarchy.fits(each, paramTypes(operation)[at]!) && (each === staticType || !isList(each))
        }
        onChange={(chosen) => choose("staticTypes", at, chosen)}
      />
      {isFixed && <span className="muted">holding</span>}
      {isFixed && (
        <Choice
          label={`Run-time class of ${name}`}
          value={layout.rest[at - 2]!}
          options={classes}
          onChange={(chosen) => choose("fixed", at, chosen)}
        />
      )}
      {!isFixed && pages.length > 1 && (
        <Choice
          label={`Page of ${name}`}
          value={String(layout.pages[at])}
          options={Object.fromEntries(pages.entries())}
          onChange={(page) => choose("pages", at, Number(page))}
        />
      )}
    </span>
  );
}

interface LiveGridProps {
  operation: Operation;
  layout: Layout;
  picked: Cell | undefined;
  onPick(cell: Cell): void;
}

/** The grid, with the calls made so far marked and the running one kept in view. */
function LiveGrid({ operation, layout, picked, onPick }: LiveGridProps): ReactNode {
  const { classes, rows, columns, outcomes, cellFor } = layout;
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
  return (
    <div className="fill scrolls table-box" ref={box}>
      <Grid
        {...{ operation, rows, columns, outcomes, running, picked, onPick }}
        reached={reached.map((set) => [...set].join())}
      />
      {classes.some((all) => all.length === 0) && (
        <p className="empty">One of these types has no concrete class, so no call can be made.</p>
      )}
    </div>
  );
}

function Legend({ operation, layout }: { operation: Operation; layout: Layout }): ReactNode {
  return (
    <div className="row wrap legend">
      {isDense(layout.columns) &&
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
  );
}

function Table({ operation, hierarchy, picker, staticTypes: wired }: Subject): ReactNode {
  const [choices, setChoices] = useState<Choices>({ staticTypes: {}, fixed: {}, pages: {} });
  const [picked, setPicked] = useState<Cell>();
  const choose: ArgumentProps["choose"] = (key, at, value) => {
    setChoices({ ...choices, [key]: { ...choices[key], [at]: value } });
    setPicked(undefined);
  };
  // The layout is costly, and the list is new on every render, so it is compared as text.
  const wiredKey = JSON.stringify(wired);
  const layout = useMemo(
    () => layOut(operation, hierarchy, JSON.parse(wiredKey) as TypeName[], choices),
    [operation, hierarchy, wiredKey, choices],
  );
  const error = useMemo(() => operationError(operation, hierarchy), [operation, hierarchy]);
  const shownPick = picked && layout.outcomes[picked[0]]?.[picked[1]] ? picked : undefined;
  return (
    <div className="pane table-tab">
      <div className="row wrap table-controls">
        {picker}
        <MechanismChoice operation={operation} />
      </div>
      <div className="row wrap table-controls">
        {operation.params.length > 0 && <span className="muted">Static types</span>}
        {operation.params.map((_, at) => (
          <ArgumentControls key={at} {...{ operation, hierarchy, at, layout, choose }} />
        ))}
      </div>
      {error ? (
        <div className="fill scrolls">
          <ProblemList problems={[error]} />
        </div>
      ) : (
        <>
          <LiveGrid operation={operation} layout={layout} picked={shownPick} onPick={setPicked} />
          {shownPick ? (
            <CallDetails call={layout.callAt(shownPick)} onClose={() => setPicked(undefined)} />
          ) : (
            <Legend operation={operation} layout={layout} />
          )}
        </>
      )}
    </div>
  );
}

export default function TableTab(): ReactNode {
  const subject = useSubject();
  return subject ? <Table key={subject.operation.name} {...subject} /> : NO_OPERATION;
}
