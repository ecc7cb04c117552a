// Ties playback to the code pane.
import { useMemo } from "react";
import { hasSameMarkLines } from "../../../codegen/program";
import { useEditor } from "../../state/editor";
import { currentStep, usePlayback } from "../../state/playback";

/**
 * The line of the current step. While an edit waits for its run the line stays lit, unless the edit
 * moved the program's lines, so that typing does not make it flicker.
 */
export function useRunningLine(): number | undefined {
  const program = useEditor((state) => state.compiled.program);
  const ran = usePlayback((state) => state.run?.compiled.program);
  const line = usePlayback((state) => currentStep(state)?.line);
  return useMemo(() => ran && hasSameMarkLines(ran, program), [ran, program]) ? line : undefined;
}
