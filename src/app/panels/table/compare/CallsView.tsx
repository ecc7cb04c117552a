// The same calls under several mechanisms, with the answers that differ marked.
import { useMemo, useState } from "react";
import type { ReactNode } from "react";
import { MECHANISM_NAMES, mechanismOf } from "../../../../mechanisms";
import { signature } from "../../../../types/expression";
import { usePlayback } from "../../../state/playback";
import { Checkbox } from "../../../ui/controls";
import { Signature } from "../../../ui/pictures/TypeLabels";
import { Prose } from "../../../ui/Prose";
import { CallDetails } from "../CallDetails";
import { OutcomeLabel, outcomeLook, outcomeWords } from "../OutcomeLabel";
import { operationError } from "../subject";
import type { Subject } from "../subject";
import { callsMade, callUnder, isInTable, MOST_CALLS, possibleCalls } from "./compared-calls";
import type { Column, PickedCell, CallTypes } from "./compared-calls";

/** The mechanisms that are switched on to begin with. */
const FIRST_COMPARED = ["overload", "virtual", "multimethod"];

interface TableProps {
  subject: Subject;
  columns: readonly Column[];
  calls: readonly CallTypes[];
  onPick(picked: PickedCell): void;
}

/** One call's outcomes. A column's error takes one cell, which starts in the first row. */
function Cells({ subject, columns, calls, row, onPick }: TableProps & { row: number }): ReactNode {
  const { operation } = subject;
  const types = calls[row]!;
  const outcomes = columns.map(({ mechanism, error }) => {
    const call = callUnder(mechanism, types, subject);
    return error ? undefined : mechanismOf(call.operation).select(call).outcome;
  });
  const base = outcomes.find(Boolean);
  return columns.map(({ mechanism, error }, at) => {
    const outcome = outcomes[at];
    if (!outcome)
      return (
        row === 0 && (
          <td key={mechanism} className="refused" rowSpan={calls.length}>
            <Prose text={error!.message} />
          </td>
        )
      );
    const differs = outcomeWords(outcome, operation) !== outcomeWords(base!, operation);
    return (
      <td key={mechanism} {...outcomeLook(outcome)} data-differs={differs}>
        <button onClick={() => onPick({ mechanism, types })}>
          {differs && (
            <span role="img" aria-label="differs:">
              ≠{" "}
            </span>
          )}
          <OutcomeLabel outcome={outcome} operation={operation} isBrief={false} />
        </button>
      </td>
    );
  });
}

function CallsTable({ subject, columns, calls, onPick }: TableProps): ReactNode {
  const shown = calls.slice(0, MOST_CALLS);
  const hasSeveralStatic = new Set(calls.map(({ staticTypes }) => staticTypes.join())).size > 1;
  const corner =
    hasSeveralStatic || !shown[0] ? "Call" : `Declared ${signature(shown[0].staticTypes)}`;
  return (
    <div className="fill scrolls table-box">
      <table className="dispatch-table comparison" aria-label="Calls by mechanism">
        <thead>
          <tr>
            <th className="muted">
              <Prose text={corner} />
            </th>
            {columns.map(({ mechanism }) => (
              <th key={mechanism} scope="col" translate="no">
                {mechanism}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((types, row) => (
            <tr key={row}>
              <th scope="row">
                <Signature on={types.runTimeTypes} />
                {hasSeveralStatic && (
                  <div className="muted">
                    <Prose text={`declared ${signature(types.staticTypes)}`} />
                  </div>
                )}
              </th>
              <Cells {...{ subject, columns, row, onPick }} calls={shown} />
            </tr>
          ))}
        </tbody>
      </table>
      {calls.length > MOST_CALLS && (
        <p className="empty">These are the first {MOST_CALLS} calls. The Table tab has them all.</p>
      )}
    </div>
  );
}

/** The operation's own mechanism is always on. */
function MechanismToggles({
  own,
  others,
  onChange,
}: {
  own: string;
  others: readonly string[];
  onChange(others: string[]): void;
}): ReactNode {
  return (
    <div
      className="row wrap table-controls toggles"
      role="group"
      aria-label="Mechanisms to compare"
    >
      {MECHANISM_NAMES.map((name) => {
        const isOn = name === own || others.includes(name);
        return (
          <button
            key={name}
            translate="no"
            aria-pressed={isOn}
            disabled={name === own}
            onClick={() =>
              onChange(isOn ? others.filter((each) => each !== name) : [...others, name])
            }
          >
            {name}
          </button>
        );
      })}
    </div>
  );
}

export function CallsView({ subject }: { subject: Subject }): ReactNode {
  const { operation, hierarchy } = subject;
  const run = usePlayback((state) => state.run);
  const [others, setOthers] = useState(FIRST_COMPARED);
  const [wantsAll, setWantsAll] = useState(false);
  const [picked, setPicked] = useState<PickedCell>();
  const made = callsMade(run, subject);
  const calls = wantsAll || made.length === 0 ? possibleCalls(subject) : made;
  const columns = useMemo(() => {
    const mechanisms = new Set([
      operation.mechanism,
      ...MECHANISM_NAMES.filter((name) => others.includes(name)),
    ]);
    return [...mechanisms].map((mechanism) => ({
      mechanism,
      error: operationError({ ...operation, mechanism }, hierarchy),
    }));
  }, [operation, hierarchy, others]);
  return (
    <>
      <MechanismToggles own={operation.mechanism} others={others} onChange={setOthers} />
      <CallsTable {...{ subject, columns, calls }} onPick={setPicked} />
      {picked && isInTable(picked, columns, calls) ? (
        <CallDetails
          call={callUnder(picked.mechanism, picked.types, subject)}
          onClose={() => setPicked(undefined)}
        />
      ) : (
        <div className="row wrap legend">
          <span className="muted grow">
            ≠ marks an answer unlike the first column's. Click one to see why.
          </span>
          {made.length > 0 && (
            <Checkbox checked={wantsAll} onChange={setWantsAll}>
              Every possible call
            </Checkbox>
          )}
        </div>
      )}
    </>
  );
}
