// Writing steps and exercises, and what is amiss with them.
import { useCallback, useMemo } from "react";
import type { Playground } from "../../../document/schema";
import type { GuideStep } from "../../../document/teaching";
import { authoringFaults } from "../../../library/authoring-faults";
import type { Sandbox } from "../../../sandbox/sandbox";
import { edit, ownPlayground, select, stage, useEditor } from "../editor";
import { useSettled } from "../use-settled";
import { showPanel, useView } from "../view";
import { enterStep } from "./guiding";
import { useGuidePlace } from "./place";

export function startAuthoring(): void {
  select({});
  useView.setState({ isAuthoring: true, showsOverview: false });
  showPanel("teach");
}

export function stopAuthoring(): void {
  useView.setState({ isAuthoring: false });
  enterStep();
}

export function useOwnPlayground(): Playground {
  const playground = useEditor((state) => state.playground);
  const tried = useEditor((state) => state.tried);
  return useMemo(() => ownPlayground({ playground, tried }), [playground, tried]);
}

/** The guide then shows the step at `shown`, as a learner would first find it. */
export function setSteps(steps: GuideStep[], shown: number, gesture?: string): void {
  stage(0);
  useGuidePlace.setState({
    index: Math.max(0, Math.min(shown, steps.length - 1)),
    predictions: {},
    hasTried: false,
  });
  edit((playground) => ({ ...playground, steps: steps.length > 0 ? steps : undefined }), {
    gesture,
  });
  enterStep();
}

export function useAuthoringFaults(): string[] {
  const playground = useOwnPlayground();
  const seek = useCallback(
    async (sandbox: Sandbox): Promise<string[]> =>
      playground.handIn ? [] : authoringFaults(playground, sandbox),
    [playground],
  );
  return useSettled(seek) ?? [];
}
