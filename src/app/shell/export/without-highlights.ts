// Keeps what playback lights up at the moment out of a picture. What has been printed and counted
// so far stays in it.
import { flushSync } from "react-dom";
import type { Run } from "../../../replay/steps";
import { usePlayback } from "../../state/playback";

/** The run with nothing happening at any of its steps. */
function withEmptySteps(run: Run): Run {
  return {
    ...run,
    steps: run.steps.map(({ index }) => ({ kind: "start", index })),
    stepsAt: new Map(),
  };
}

/** Calls `read` while nothing is lit up. The highlights are back before the browser paints. */
export function withoutHighlights<T>(viewport: HTMLElement, read: () => T): T {
  const { run } = usePlayback.getState();
  flushSync(() => usePlayback.setState({ run: run && withEmptySteps(run) }));
  try {
    // A row's colour fades, and would still be read at full strength.
    for (const animation of viewport.getAnimations({ subtree: true }))
      if (animation instanceof CSSTransition) animation.finish();
    return read();
  } finally {
    usePlayback.setState({ run });
  }
}
