// Inside another page, the wheel and a finger scroll that page. Ctrl with the wheel, and a pinch,
// still zoom.
import type { ReactFlowProps } from "@xyflow/react";
import { useView } from "../view";

type Gestures = Pick<
  ReactFlowProps,
  "zoomOnScroll" | "preventScrolling" | "panOnDrag" | "nodesDraggable" | "className"
>;

const HAS_TOUCH_SCREEN = matchMedia("(pointer: coarse)").matches;
const WHEN_EMBEDDED: Gestures = {
  className: "embedded",
  zoomOnScroll: false,
  preventScrolling: false,
  ...(HAS_TOUCH_SCREEN && { panOnDrag: false, nodesDraggable: false }),
};

export function useEmbeddedGestures(): Gestures | undefined {
  return useView(({ mode }) =>
    mode === "embed" || window.self !== window.top ? WHEN_EMBEDDED : undefined,
  );
}
