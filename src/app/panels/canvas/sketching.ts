// Painting is what slows a crowded canvas down. So on such a canvas, a node that is too small to
// read is sketched as a plain box, and one that is out of view is not drawn.
import { useViewportStore } from "@xyflow/react";
import type { NodeProps } from "@xyflow/react";
import { flushSync } from "react-dom";
import { create } from "zustand";
import { LEAST_READABLE_ZOOM } from "../../state/canvas/viewport";
import { useEditor } from "../../state/editor";

/** A playground with more nodes than this is crowded. */
const CROWD = 100;
/** Nodes this many pixels outside the view are still drawn, to be ready when a pan shows them. */
const MARGIN = 100;

const useWantsAll = create<boolean>(() => false);

export function useIsCrowded(): boolean {
  const wantsAll = useWantsAll();
  return useEditor(({ playground }) => playground.nodes.length > CROWD) && !wantsAll;
}

/** Whether the canvas is crowded, and zoomed out too far for its text to be read. */
export function useIsFarOut(): boolean {
  const isCrowded = useIsCrowded();
  return useViewportStore(({ transform: [, , zoom] }) => isCrowded && zoom < LEAST_READABLE_ZOOM);
}

export type Detail = "full" | "sketch" | "none";

export function useDetail({
  positionAbsoluteX,
  positionAbsoluteY,
  width = 0,
  height = 0,
}: NodeProps): Detail {
  const isCrowded = useIsCrowded();
  return useViewportStore(({ transform: [x, y, zoom], ...view }): Detail => {
    if (!isCrowded) return "full";
    const [left, top] = [x + positionAbsoluteX * zoom, y + positionAbsoluteY * zoom];
    const [right, bottom] = [left + width * zoom, top + height * zoom];
    const isOutOfView =
      right < -MARGIN ||
      bottom < -MARGIN ||
      left > view.width + MARGIN ||
      top > view.height + MARGIN;
    if (isOutOfView) return "none";
    return zoom < LEAST_READABLE_ZOOM ? "sketch" : "full";
  });
}

/** Draws every node in full for as long as `read` takes. */
export function withAllDrawn<T>(read: () => T): T {
  flushSync(() => useWantsAll.setState(true));
  try {
    return read();
  } finally {
    useWantsAll.setState(false);
  }
}
