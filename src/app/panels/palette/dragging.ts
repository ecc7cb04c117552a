// Dragging an entry to the canvas. It uses pointer events, because HTML's drag and drop does not
// work on touch screens.
import type { PointerEvent as ReactPointerEvent } from "react";
import { create } from "zustand";
import type { Point } from "../../../document/flow-edits";
import { dropTypeOn } from "../../../library/elements";
import { toCanvasPoint } from "../../state/canvas/viewport";
import { useEditor } from "../../state/editor";
import { addEntry } from "../../state/palette/adding";
import type { Entry } from "../../state/palette/entries";
import { wireAt } from "../../ui/under-pointer";

/** A press that moves no more pixels than this is a click. */
const THRESHOLD = 6;
/** The pointer holds a new node by its heading. */
const GRIP = { x: 40, y: 18 };

export const useDragged = create<{ entry?: Entry; x: number; y: number }>(() => ({ x: 0, y: 0 }));

/** The node under the pointer, if the entry's type can be dropped on it. */
function receivingNode(entry: Entry, under: Element | null): HTMLElement | undefined {
  const element = under?.closest<HTMLElement>(".react-flow__node") ?? undefined;
  const node = useEditor.getState().playground.nodes.find(({ id }) => id === element?.dataset.id);
  return entry.type && node && dropTypeOn(node, entry.type.name) ? element : undefined;
}

function dropAt(entry: Entry, pointer: Point): void {
  const elements = document.elementsFromPoint(pointer.x, pointer.y);
  const under = elements.find((element) => !element.closest(".notice"));
  const point = under?.closest(".canvas") && toCanvasPoint(pointer);
  if (!under || !point) return;
  const position = { x: Math.round(point.x - GRIP.x), y: Math.round(point.y - GRIP.y) };
  const wire = under.closest(".react-flow__node") ? undefined : wireAt(pointer);
  addEntry(entry, { position, onto: receivingNode(entry, under)?.dataset.id, wire });
}

export function startDrag(entry: Entry, start: ReactPointerEvent): void {
  if (start.button !== 0) return;
  const listeners = new AbortController();
  const { signal } = listeners;
  let isDragging = false;
  let lit: HTMLElement | undefined;
  const light = (element: HTMLElement | undefined): void => {
    lit?.classList.remove("drop-target");
    lit = element;
    lit?.classList.add("drop-target");
  };
  const stop = (): void => {
    listeners.abort();
    light(undefined);
    useDragged.setState({ entry: undefined });
  };

  function move({ clientX: x, clientY: y }: PointerEvent): void {
    isDragging ||= Math.hypot(x - start.clientX, y - start.clientY) > THRESHOLD;
    if (!isDragging) return;
    useDragged.setState({ entry, x, y });
    light(receivingNode(entry, document.elementFromPoint(x, y)));
  }

  function drop({ clientX: x, clientY: y }: PointerEvent): void {
    stop();
    if (isDragging) dropAt(entry, { x, y });
  }

  addEventListener("pointermove", move, { signal });
  addEventListener("pointerup", drop, { signal });
  addEventListener("pointercancel", stop, { signal });
  addEventListener("keydown", ({ key }) => key === "Escape" && stop(), { signal });
}
