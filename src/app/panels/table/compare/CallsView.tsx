// The same calls under several mechanisms, with the answers that differ marked.
import { useMemo, useState } from "react";
import type { ReactNode } from "react";
import { MECHANISM_NAMES, mechanismOf } from "../../../../mechanisms";
import { combinations } from "../../../../mechanisms/coverage";
import { runTimeTypesFor } from "../../../../mechanisms/lowering";
import type { Call } from "../../../../mechanisms/mechanism";
import type { Run } from "../../../../replay/steps";
import { signature } from "../../../../types/expression";
import { usePlayback } from "../../../state/playback";
import { Check } from "../../../ui/controls";
import { Signature } from "../../../ui/pictures/TypeChip";
import { Prose } from "../../../ui/Prose";
import { CallDetails } from "../CallDetails";
import { operationError } from "../focus";
import type { Focus } from "../focus";
import { OutcomeLabel, outcomeLook, outcomeWords } from "../OutcomeLabel";

type Types = Pick<Call, "staticTypes" | "runTimeTypes">;

const MOST_CALLS = 200;

function callsMade(run: Run | undefined, { operation }: Focus): Types[] {
  const distinct = new Map<string, Types>();
  for (const { frame } of run?.steps ?? []) {
    const call = frame?.call;
    if (
      call?.operation.name !== operation.name ||
      call.running.length > 0 ||
      call.isSuper ||
      call.runTimeTypes.length !== operation.params.length
    )
      continue;
    distinct.set(JSON.stringify([call.staticTypes, call.runTimeTypes]), {
      staticTypes: call.staticTypes,
      runTimeTypes: call.runTimeTypes,
    });
  }
  return [...distinct.values()];
}

function possibleCalls({ operation, staticTypes, hierarchy }: Focus): Types[] {
  const calls: Types[] = [];
  for (const runTimeTypes of combinations(
    staticTypes.map((type) => runTimeTypesFor(operation, hierarchy, type)),
  )) {
    calls.push({ staticTypes, runTimeTypes });
    if (calls.length > MOST_CALLS) break;
  }
  return calls;
}

export function CallsView({ focus }: { focus: Focus }): ReactNode {
  const { operation, hierarchy } = focus;
  const run = usePlayback((state) => state.run);
  const [others, setOthers] = useState(["overload", "virtual", "multimethod"]);
  const [wantsAll, setWantsAll] = useState(false);
  const [picked, setPicked] = useState<{ mechanism: string; types: Types }>();
  const made = callsMade(run, focus);
  const calls = wantsAll || made.length === 0 ? possibleCalls(focus) : made;
  const columns = useMemo(() => {
    const mechanisms = new Set([
      operation.mechanism,
      ...MECHANISM_NAMES.filter((name) => others.includes(name)),
    ]);
    return [...mechanisms].map((mechanism) => ({
      mechanism,
      refusal: operationError({ ...operation, mechanism }, hierarchy),
    }));
  }, [operation, hierarchy, others]);
  const callUnder = (mechanism: string, { staticTypes, runTimeTypes }: Types): Call => ({
    operation: { ...operation, mechanism },
    hierarchy,
    staticTypes,
    runTimeTypes,
    running: [],
  });
  const hasSeveralStatic = new Set(calls.map(({ staticTypes }) => staticTypes.join())).size > 1;
  const shown = calls.slice(0, MOST_CALLS);

  function cells(types: Types, row: number): ReactNode {
    const outcomes = columns.map(({ mechanism, refusal }) => {
      const call = callUnder(mechanism, types);
      return refusal ? undefined : mechanismOf(call.operation).select(call).outcome;
    });
    const base = outcomes.find(Boolean);
    return columns.map(({ mechanism, refusal }, at) => {
      const outcome = outcomes[at];
      if (!outcome)
        return (
          row === 0 && (
            <td key={mechanism} className="refused" rowSpan={shown.length}>
              <Prose text={refusal!.message} />
            </td>
          )
        );
      const differs = outcomeWords(outcome, operation) !== outcomeWords(base!, operation);
      return (
        <td key={mechanism} {...outcomeLook(outcome)} data-differs={differs}>
          <button onClick={() => setPicked({ mechanism, types })}>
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

  return (
    <>
      <div
        className="row wrap table-controls toggles"
        role="group"
        aria-label="Mechanisms to compare"
      >
        {MECHANISM_NAMES.map((name) => {
          const isOn = columns.some(({ mechanism }) => mechanism === name);
          return (
            <button
              key={name}
              translate="no"
              aria-pressed={isOn}
              disabled={name === operation.mechanism}
              onClick={() =>
                setOthers(isOn ? others.filter((each) => each !== name) : [...others, name])
              }
            >
              {name}
            </button>
          );
        })}
      </div>
      <div className="fill scrolls table-box">
        <table className="dispatch-table comparison" aria-label="Calls by mechanism">
          <thead>
            <tr>
              <th className="muted">
                <Prose
                  text={
                    hasSeveralStatic || !shown[0]
                      ? "Call"
                      : `Declared ${signature(shown[0].staticTypes)}`
                  }
                />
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
                {cells(types, row)}
              </tr>
            ))}
          </tbody>
        </table>
        {calls.length > MOST_CALLS && (
          <p className="empty">
            These are the first {MOST_CALLS} calls. The Table tab has them all.
          </p>
        )}
      </div>
      {picked?.types.runTimeTypes.length === operation.params.length ? (
        <CallDetails
          call={callUnder(picked.mechanism, picked.types)}
          onClose={() => setPicked(undefined)}
        />
      ) : (
        <div className="row wrap legend">
          <span className="muted grow">
            ≠ marks an answer unlike the first column's. Click one to see why.
          </span>
          {made.length > 0 && (
            <Check checked={wantsAll} onChange={setWantsAll}>
              Every possible call
            </Check>
          )}
        </div>
      )}
    </>
  );
}
