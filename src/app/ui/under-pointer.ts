// Where the pointer is, and what lies under it.
import type { Point } from "../../document/flow-edits";

export function pointerOf(event: MouseEvent | TouchEvent): Point {
  const { clientX: x, clientY: y } = "changedTouches" in event ? event.changedTouches[0]! : event;
  return { x, y };
}

export function nodeIdAt({ x, y }: Point): string | undefined {
  return document.elementFromPoint(x, y)?.closest<HTMLElement>(".react-flow__node")?.dataset.id;
}

/** The index of the wire whose line or label is at a point of the screen. */
export function wireAt({ x, y }: Point): number | undefined {
  const found = document
    .elementsFromPoint(x, y)
    .map((element) =>
      element.closest<HTMLElement>(".canvas:not(.diagram) .react-flow__edge, [data-wire]"),
    )
    .find(Boolean)?.dataset;
  return found && Number(found.wire ?? found.id);
}
