// Run-time classes against run-time classes, and the method that wins for each pair.
import { useEffect, useMemo, useRef, useState } from "react";
import type { ReactNode } from "react";
import { mechanismOf } from "../../mechanisms";
import { runTimeTypesFor } from "../../mechanisms/generics";
import type { Call } from "../../mechanisms/mechanism";
import { paramTypes } from "../../mechanisms/operation";
import type { TypeName } from "../../types/expression";
import { ProblemList } from "../dock/ProblemList";
import { latestCallStep } from "../dock/Why";
import { TypeSelect } from "../inspector/TypeSelect";
import { MechanismChoice } from "../nodes/CallView";
import { select } from "../store/editor";
import { usePlayback } from "../store/playback";
import { Choice } from "../ui/controls";
import { CallDetails } from "./CallDetails";
import { NO_OPERATION, refusalOf, useFocus } from "./focus";
import type { Focus } from "./focus";
import { Grid } from "./Grid";
import "./table.css";
import type { Cell } from "./Grid";
import { methodTint } from "./OutcomeLabel";

/** More classes than this along one side are shown a page at a time. */
const PAGE = 60;
const MOST_IN_LEGEND = 24;

interface Choices {
  staticTypes: Record<number, TypeName>;
  /** The classes of the third and fourth arguments. */
  fixed: Record<number, TypeName>;
  pages: Record<number, number>;
}

function Table({ operation, hierarchy, picker, staticTypes: wired }: Focus): ReactNode {
  const { params } = operation;
  const [choices, setChoices] = useState<Choices>({ staticTypes: {}, fixed: {}, pages: {} });
  const [picked, setPicked] = useState<Cell>();
  const choose = <K extends keyof Choices>(key: K, position: number, value: Choices[K][number]): void => {
    setChoices({ ...choices, [key]: { ...choices[key], [position]: value } });
    setPicked(undefined);
  };

  const wiredKey = JSON.stringify(wired);
  const { staticTypes, classes, rows, columns, callAt, outcomes, rest } = useMemo(() => {
    const isUsable = (type: TypeName | undefined, at: number): boolean =>
      type !== undefined && !hierarchy.typeFault(type) && hierarchy.isSubtype(type, paramTypes(operation)[at]!);
    const staticTypes = (JSON.parse(wiredKey) as TypeName[]).map((type, at) =>
      isUsable(choices.staticTypes[at], at) ? choices.staticTypes[at]! : type,
    );
    const classes = staticTypes.map((type) => runTimeTypesFor(operation, hierarchy, type));
    const [rows = [], columns = []] = classes.map((all, at) =>
      all.slice(all.length > PAGE ? (choices.pages[at] ?? 0) * PAGE : 0).slice(0, PAGE),
    );
    const rest = classes
      .slice(2)
      .map((all, at) => all.find((type) => type === choices.fixed[at + 2]) ?? all[0] ?? staticTypes[at + 2]!);
    const callAt = ([row, column]: Cell): Call => ({
      operation,
      hierarchy,
      staticTypes,
      runTimeTypes: [rows[row]!, ...columns.slice(column, column + 1), ...rest],
      running: [],
    });
    const outcomes = rows.map((_, row) =>
      (classes.length === 1 ? [0] : [...columns.keys()]).map(
        (column) => mechanismOf(operation).select(callAt([row, column])).outcome,
      ),
    );
    return { staticTypes, classes, rows, columns, callAt, outcomes, rest };
  }, [operation, hierarchy, wiredKey, choices]);

  const run = usePlayback((state) => state.run);
  const frame = usePlayback((state) => latestCallStep(state.run, state.index)?.frame);
  const index = usePlayback((state) => state.index);
  const cellFor = (call: Call | undefined): Cell | undefined => {
    if (call?.operation.name !== operation.name || call.runTimeTypes.slice(2).join() !== rest.join()) return undefined;
    const cell = [
      rows.indexOf(call.runTimeTypes[0]!),
      params.length === 1 ? 0 : columns.indexOf(call.runTimeTypes[1]!),
    ] as const;
    return cell.includes(-1) ? undefined : cell;
  };
  const reached = rows.map(() => new Set<number>());
  for (const step of run?.steps.slice(0, index + 1) ?? []) {
    const cell = step.kind === "choice" ? cellFor(step.frame?.call) : undefined;
    if (cell) reached[cell[0]]!.add(cell[1]);
  }
  const running = cellFor(frame?.stack.findLast(({ call }) => call.operation.name === operation.name)?.call);
  const box = useRef<HTMLDivElement>(null);
  const runningKey = running?.join();
  useEffect(() => {
    if (!box.current?.matches(":hover, :focus-within"))
      box.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [runningKey]);

  const refusal = useMemo(() => refusalOf(operation, hierarchy), [operation, hierarchy]);
  const shownPick = picked && outcomes[picked[0]]?.[picked[1]] ? picked : undefined;
  const pageNames = (all: readonly TypeName[]): Record<string, string> =>
    Object.fromEntries(
      Array.from({ length: Math.ceil(all.length / PAGE) }, (_, page) => [page, `from ${all[page * PAGE]}`]),
    );
  return (
    <div className="pane table-tab">
      <div className="row wrap table-controls">
        {picker}
        <MechanismChoice operation={operation} />
      </div>
      <div className="row wrap table-controls">
        <span className="muted">Static types</span>
        {params.map(({ name }, at) => (
          <span className="row" key={at}>
            <code>{name}:</code>
            <TypeSelect
              className=""
              label={`Static type of ${name}`}
              value={staticTypes[at]!}
              allow={(each) =>
                hierarchy.isSubtype(each, paramTypes(operation)[at]!) &&
                (each === staticTypes[at] || !each.endsWith("[]"))
              }
              onChange={(chosen) => choose("staticTypes", at, chosen)}
            />
            {at >= 2 && <span className="muted">holding a</span>}
            {at >= 2 && (
              <Choice
                label={`Run-time class of ${name}`}
                value={rest[at - 2]!}
                options={classes[at]!}
                onChange={(chosen) => choose("fixed", at, chosen)}
              />
            )}
            {at < 2 && classes[at]!.length > PAGE && (
              <Choice
                label={`Page of ${name}`}
                value={String(choices.pages[at] ?? 0)}
                options={pageNames(classes[at]!)}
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
            <p className="empty">One of these types has no concrete class, so no call can be made.</p>
          )}
        </div>
      )}
      {!refusal && shownPick && <CallDetails call={callAt(shownPick)} onClose={() => setPicked(undefined)} />}
      {!refusal && !shownPick && (
        <div className="row wrap legend">
          {columns.length > 3 &&
            operation.methods.slice(0, MOST_IN_LEGEND).map(({ on }, method) => (
              <button
                key={method}
                className="tinted"
                style={methodTint(method)}
                onClick={() => select({ operation: operation.name, method })}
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
