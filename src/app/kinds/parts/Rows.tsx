// The list inside a node. A long one shows a window around the row that matters.
import type { ReactNode } from "react";
import { clamp } from "../../../types/numbers";
import type { Place } from "../../../types/problem";
import { withCommas } from "../../../types/wording";
import { hover, select } from "../../state/editor";
import { useView } from "../../state/view";
import type { RowState } from "../../ui/method-states";
import { MOST_ROWS } from "./card-sizes";
import "./cards.css";

interface RowsProps {
  count: number;
  /** The row to keep in the window. */
  around?: number;
  empty?: string;
  children(index: number): ReactNode;
}

export function Rows({ count, around = 0, empty, children }: RowsProps): ReactNode {
  const shown = Math.min(count, MOST_ROWS);
  const first = clamp(around - shown + 2, 0, count - shown);
  return (
    <div className="node-rows">
      {Array.from({ length: shown }, (_, offset) => children(first + offset))}
      {count > shown && <div className="node-row muted">and {withCommas(count - shown)} more</div>}
      {count === 0 && <div className="node-row muted">{empty}</div>}
    </div>
  );
}

/** With a `place`, pointing at the row highlights its code, and clicking selects it. */
export function Row({
  place,
  state,
  note,
  title,
  isTall,
  children,
}: {
  place?: Place;
  state?: RowState;
  note?: ReactNode;
  title?: string;
  /** Its note goes on a second line, with its last child. */
  isTall?: boolean;
  children: ReactNode;
}): ReactNode {
  const isPointed = useView(({ pointed }) => {
    if (!place || !pointed) return false;
    return pointed.method === undefined
      ? pointed.row !== undefined && pointed.row === place.row && pointed.node === place.node
      : pointed.method === place.method && pointed.operation === place.operation;
  });
  return (
    <div
      className="node-row"
      data-pointed={isPointed}
      data-state={state}
      data-tall={isTall}
      title={title}
      onPointerEnter={place && (() => hover(place))}
      onPointerLeave={place && (() => hover({ node: place.node }))}
      onClick={
        place &&
        (({ shiftKey, ctrlKey, metaKey }) => !shiftKey && !ctrlKey && !metaKey && select(place))
      }
    >
      {children}
      {note && <span className="row-note">{note}</span>}
    </div>
  );
}
