// Keeps the flow arranged for the screen, and the current step's node in sight.
import { useEffect } from "react";
import type { Run, Step } from "../../../replay/steps";
import { aimAgain, keepInSight, canvasSize } from "../../state/canvas/viewport";
import { arrangeFor, useEditor } from "../../state/editor";
import { currentStep, usePlayback } from "../../state/playback";
import { useView } from "../../state/view";

let arrangedFor: string | undefined;

/**
 * Arranges the flow once for each playground, layout and width of window. It does not do so when a
 * panel opens, which would make the nodes jump.
 */
export function arrangeForScreen(): void {
  const { mode, screen } = useView.getState();
  const occasion = [useEditor.getState().openings, mode, screen, innerWidth].join();
  const size = canvasSize();
  if (occasion === arrangedFor || !size) return;
  arrangedFor = occasion;
  arrangeFor(size);
}

/** The node where a step happens or its item is bound. The run's end stays at the step before. */
function nodeAt(run: Run, now: Step): string | undefined {
  const step = now.kind === "end" ? run.steps[now.index - 1] : now;
  const wire = step?.kind === "wire" ? step.items[0]!.wire : undefined;
  return step?.node ?? run.compiled.graph.wires.find(({ index }) => index === wire)?.to.node.id;
}

export function useFollowing(): void {
  const active = usePlayback((state) => {
    const step = currentStep(state);
    return step && nodeAt(state.run!, step);
  });
  useEffect(() => void (active !== undefined && keepInSight([active])), [active]);
  const arrangements = useEditor((state) => state.arrangements);
  const compiled = useEditor((state) => state.compiled);
  useEffect(() => {
    // A node may have grown, and React Flow measures it in the next frame.
    const timer = setTimeout(aimAgain, 60);
    return () => clearTimeout(timer);
  }, [arrangements, compiled]);
}
