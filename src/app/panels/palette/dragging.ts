// Dragging an entry to the canvas. Pointer events, because HTML drag and drop does not work on touch screens.
import type { PointerEvent as ReactPointerEvent } from "react";
import { create } from "zustand";
import { dropTypeOn } from "../../../library/elements";
import { toCanvasPoint } from "../../state/canvas/viewport";
import { useEditor } from "../../state/editor";
import { addEntry } from "../../state/palette/adding";
import type { Entry } from "../../state/palette/entries";
import { wireAt } from "../../ui/pointing";

const THRESHOLD = 6;
/** The pointer holds a new node by its heading. */
const GRIP = { x: 40, y: 18 };

export const useDragged = create<{ entry?: Entry; x: number; y: number }>(() => ({ x: 0, y: 0 }));

function receivingNode(entry: Entry, under: Element | null): HTMLElement | undefined {
  const element = under?.closest<HTMLElement>(".react-flow__node") ?? undefined;
  const node = useEditor.getState().playground.nodes.find(({ id }) => id === element?.dataset.id);
  return entry.type && node && dropTypeOn(node, entry.type.name) ? element : undefined;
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
    const under =
      document.elementsFromPoint(x, y).find((element) => !element.closest(".notice")) ?? null;
    const point = isDragging && under?.closest(".canvas") ? toCanvasPoint({ x, y }) : undefined;
    if (point)
      addEntry(
        entry,
        { x: Math.round(point.x - GRIP.x), y: Math.round(point.y - GRIP.y) },
        receivingNode(entry, under)?.dataset.id,
        under?.closest(".react-flow__node") ? undefined : wireAt({ x, y }),
      );
  }

  addEventListener("pointermove", move, { signal });
  addEventListener("pointerup", drop, { signal });
  addEventListener("pointercancel", stop, { signal });
  addEventListener("keydown", ({ key }) => key === "Escape" && stop(), { signal });
}
