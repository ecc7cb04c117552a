// Inside another page, the wheel and a finger scroll that page. Ctrl with the wheel, and a pinch, still zoom.
import type { ReactFlowProps } from "@xyflow/react";
import { useView } from "../view";

type Gestures = Pick<
  ReactFlowProps,
  "zoomOnScroll" | "preventScrolling" | "panOnDrag" | "nodesDraggable" | "className"
>;

const IS_TOUCHED = matchMedia("(pointer: coarse)").matches;
const AS_A_GUEST: Gestures = {
  className: "embedded",
  zoomOnScroll: false,
  preventScrolling: false,
  ...(IS_TOUCHED && { panOnDrag: false, nodesDraggable: false }),
};

export function useEmbeddedGestures(): Gestures | undefined {
  return useView(({ mode }) =>
    mode === "embed" || window.self !== window.top ? AS_A_GUEST : undefined,
  );
}
