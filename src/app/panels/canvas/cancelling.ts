// Escape calls off a gesture on the canvas, wherever the focus is. React Flow has no such key.
import { useOptionsStore } from "@xyflow/react";
import { useEffect, useEffectEvent } from "react";
import { pullFrom } from "../../state/canvas/wiring";

export function useEscape(cancelDrag: () => void): void {
  const cancelConnection = useOptionsStore((state) => state.cancelConnection);
  const onKey = useEffectEvent(({ key }: KeyboardEvent): void => {
    if (key !== "Escape") return;
    pullFrom(undefined);
    cancelConnection();
    cancelDrag();
  });
  useEffect(() => {
    const listeners = new AbortController();
    addEventListener("keydown", (event) => onKey(event), {
      capture: true,
      signal: listeners.signal,
    });
    return () => {
      listeners.abort();
      pullFrom(undefined);
    };
  }, []);
}
