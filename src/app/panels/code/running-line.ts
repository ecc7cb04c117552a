// Ties playback to the code pane.
import { useEditor } from "../../state/editor";
import { currentStep, usePlayback } from "../../state/playback";

/** The line of the current step, unless the program has changed since that run. */
export function useRunningLine(): number | undefined {
  const compiled = useEditor((state) => state.compiled);
  return usePlayback((state) =>
    state.run?.compiled === compiled ? currentStep(state)?.line : undefined,
  );
}
