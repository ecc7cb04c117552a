// The list inside a node. A long one shows a window around the row that matters.
import type { MouseEvent, ReactNode } from "react";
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

/** A method is the same on every card that shows it, while a row belongs to one node. */
function isSameRow(pointed: Place | undefined, place: Place | undefined): boolean {
  if (!pointed || !place) return false;
  if (pointed.method !== undefined)
    return pointed.method === place.method && pointed.operation === place.operation;
  return pointed.row !== undefined && pointed.row === place.row && pointed.node === place.node;
}

/** A click with one of these keys adds the node to the selection, which the canvas handles. */
function hasModifier({ shiftKey, ctrlKey, metaKey }: MouseEvent): boolean {
  return shiftKey || ctrlKey || metaKey;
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
  /** The note goes on a second line, beside the last child. */
  isTall?: boolean;
  children: ReactNode;
}): ReactNode {
  const isPointed = useView(({ pointed }) => isSameRow(pointed, place));
  return (
    <div
      className="node-row"
      data-pointed={isPointed}
      data-state={state}
      data-tall={isTall}
      title={title}
      onPointerEnter={place && (() => hover(place))}
      onPointerLeave={place && (() => hover({ node: place.node }))}
      onClick={place && ((event) => !hasModifier(event) && select(place))}
    >
      {children}
      {note && <span className="row-note">{note}</span>}
    </div>
  );
}
