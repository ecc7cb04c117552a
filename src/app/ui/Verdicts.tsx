// Why each method won or lost one call, and what would mend a call that fails.
import { useEffect, useRef } from "react";
import type { ReactNode } from "react";
import { applies, explainOutcome, explainVerdict, nearestMisses } from "../../mechanisms/explain";
import type { Call, Selection, Verdict } from "../../mechanisms/mechanism";
import { settlingFix } from "../../mechanisms/settling-fix";
import type { Stage } from "../../replay/navigation";
import { useActions } from "./contexts";
import { methodLook } from "./method-states";
import { Signature } from "./pictures/TypeLabels";
import { FixButtons } from "./ProblemList";
import { Prose } from "./Prose";
import "./verdicts.css";

const MOST_METHODS = 30;
const MOST_NEAR_MISSES = 5;
/** A list of up to this many methods is seen at a glance, so it keeps its order. */
const MOST_UNSORTED = 5;

function rank(verdict: Verdict): number {
  if (verdict.kind === "chosen" || verdict.kind === "tied") return 0;
  return applies(verdict) ? 1 : 2;
}

/**
 * The methods worth listing. If none applies, those are the nearest misses. Otherwise they are all
 * the methods, and a long list starts with the contenders.
 */
function listedMethods(selection: Selection, stage: Stage): number[] {
  const { verdicts, outcome } = selection;
  if (stage === "choice" && outcome.kind === "none")
    return nearestMisses(selection, MOST_NEAR_MISSES).map(({ method }) => method);
  const all = [...verdicts.keys()];
  return all.length > MOST_UNSORTED && stage !== "candidates"
    ? all.sort((a, b) => rank(verdicts[a]!) - rank(verdicts[b]!))
    : all;
}

/** Only the list's own scroller moves, and only as far as the winner needs. */
function scrollToWinner(list: HTMLElement): void {
  const scroller = list.closest(".dock-page");
  if (!scroller) return;
  const winner = list.querySelector("[data-state=chosen]");
  if (!winner) {
    scroller.scrollTop = 0;
    return;
  }
  const overshoot = winner.getBoundingClientRect().bottom - scroller.getBoundingClientRect().bottom;
  scroller.scrollTop += overshoot + 4;
}

interface Props {
  call: Call;
  selection: Selection;
}

function Failure({ call, selection, listsMethods }: Props & { listsMethods: boolean }): ReactNode {
  const hasNoMethod = selection.outcome.kind === "none";
  const fix = settlingFix(call, selection);
  return (
    <div className="row wrap failed-call" data-severity={hasNoMethod ? "error" : "warning"}>
      <strong>
        <Prose text={explainOutcome(call, selection)} subjects={call.written} />
      </strong>
      <FixButtons fixes={fix ? [fix] : []} />
      {hasNoMethod && listsMethods && <span>The nearest misses:</span>}
    </div>
  );
}

export function Verdicts({ call, selection, stage }: Props & { stage: Stage }): ReactNode {
  const { operation } = call;
  const { select } = useActions();
  const methods = listedMethods(selection, stage);
  const hasFailed = stage === "choice" && selection.outcome.kind !== "method";
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => scrollToWinner(list.current!), [selection, stage]);
  return (
    <>
      {hasFailed && <Failure call={call} selection={selection} listsMethods={methods.length > 0} />}
      <ul className="verdicts" ref={list}>
        {methods.slice(0, MOST_METHODS).map((method) => {
          const verdict = selection.verdicts[method]!;
          const { state, note, marked } = methodLook(verdict, stage);
          const { on, label, source } = operation.methods[method]!;
          const hasReason = state !== "candidate" && verdict.kind !== "tied";
          return (
            <li
              key={method}
              data-state={state}
              onClick={() => select(source ?? { operation: operation.name, method })}
            >
              {label ? (
                <code className="signature" translate="no" children={label} />
              ) : (
                <Signature on={on} marked={marked} />
              )}
              <span className="row-note">{note}</span>
              <span className="reason">
                {hasReason && (
                  <Prose text={explainVerdict(call, selection, method)} subjects={call.written} />
                )}
              </span>
            </li>
          );
        })}
      </ul>
      {methods.length > MOST_METHODS && (
        <p className="muted">And {methods.length - MOST_METHODS} more.</p>
      )}
    </>
  );
}
