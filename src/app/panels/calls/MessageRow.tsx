// One arrow of the sequence diagram, and the head of a lifeline. They give their places as CSS
// variables, which calls.css turns into lengths.
import { Box, Footprints, SquareFunction, UnfoldVertical, Workflow } from "lucide-react";
import type { CSSProperties, ReactNode } from "react";
import { labelParts, labelsOf, messageSentence } from "../../../replay/messages";
import type { SequenceRow, ColumnTurn } from "../../../replay/sequence";
import { Picture } from "../../ui/pictures/TypeLabels";

/** Where a row stands against the replay's current step. */
export type When = "earlier" | "now" | "later";

const ICONS = { caller: Workflow, function: SquareFunction, visitor: Footprints, object: Box };

const at = (column: number): CSSProperties => ({ "--column": column }) as CSSProperties;

export function LifelineHead({ turn: { lifeline, column } }: { turn: ColumnTurn }): ReactNode {
  const { kind, type, label } = lifeline;
  const [name, number] = labelParts(lifeline);
  const Icon = ICONS[kind];
  return (
    <span className="lifeline-head" style={at(column)} title={label} translate="no">
      {type === undefined ? <Icon /> : <Picture type={type} />}
      <span className="lifeline-label">
        <span className="clipped">{name}</span>
        <span>{number}</span>
      </span>
    </span>
  );
}

function directionOf({ from, to }: SequenceRow): "right" | "left" | "self" {
  if (from === to) return "self";
  return to > from ? "right" : "left";
}

/** A return fails if it has no result, and a call if its `outcome` label names no method or hop. */
function hasFailed({ kind, frame }: SequenceRow["message"], outcome: string): boolean {
  if (kind === "return") return !frame!.result;
  return outcome !== "" && frame!.method === undefined && frame!.hops.length === 0;
}

interface Props {
  row: SequenceRow;
  position: number;
  count: number;
  when: When;
  /** Whether to name the method that wins. It is false while that would answer a question. */
  showsWinner: boolean;
  onClick(): void;
}

export function MessageRow({ row, position, count, when, showsWinner, onClick }: Props): ReactNode {
  const { message, from, to, others, active, entering } = row;
  const [above, below] = labelsOf(message);
  const { kind } = message;
  const span = { ...at(Math.min(from, to)), "--span": Math.abs(to - from) } as CSSProperties;
  return (
    <li
      style={{ "--top": row.top, "--row": row.height } as CSSProperties}
      aria-posinset={position}
      aria-setsize={count}
      data-when={when}
    >
      <span className="entering" aria-hidden>
        {entering.map((turn) => (
          <LifelineHead key={turn.column} turn={turn} />
        ))}
      </span>
      {active.map((column) => (
        <span key={column} className="activation" style={at(column)} />
      ))}
      {others.map((column, order) => (
        <span key={order} className="argument-dot" style={at(column)} />
      ))}
      <button
        className="arrow-message"
        style={span}
        data-kind={kind}
        data-way={directionOf(row)}
        data-failed={hasFailed(message, below)}
        aria-label={showsWinner ? messageSentence(message) : above}
        aria-current={when === "now" && "step"}
        translate="no"
        onClick={onClick}
      >
        <span className="shaft" />
        <span className="above">
          {kind === "fold" && <UnfoldVertical />}
          {above}
        </span>
        {below && showsWinner && <span className="below">{below}</span>}
      </button>
    </li>
  );
}
