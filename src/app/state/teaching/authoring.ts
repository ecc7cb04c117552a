// Writing a lesson's steps and exercises, and what is amiss with them.
import { useCallback, useMemo } from "react";
import type { Playground } from "../../../document/schema";
import type { GuideStep } from "../../../document/teaching";
import { authoringFaults } from "../../../library/authoring-faults";
import type { Sandbox } from "../../../sandbox/sandbox";
import { clamp } from "../../../types/numbers";
import { applyTrials, edit, ownPlayground, select, useEditor } from "../editor";
import { useSettled } from "../use-settled";
import { showPanel, useView } from "../view";
import { enterGuideStep } from "./guiding";
import { useGuidePlace } from "./place";

export function startAuthoring(): void {
  select({});
  useView.setState({ isAuthoring: true, showsOverview: false });
  showPanel("teach");
}

export function stopAuthoring(): void {
  useView.setState({ isAuthoring: false });
  enterGuideStep();
}

export function useOwnPlayground(): Playground {
  const playground = useEditor((state) => state.playground);
  const tried = useEditor((state) => state.tried);
  return useMemo(() => ownPlayground({ playground, tried }), [playground, tried]);
}

/** Replaces the guide's steps, and shows the one at `shown` as a learner would first find it. */
export function setGuideSteps(guideSteps: GuideStep[], shown: number, gesture?: string): void {
  applyTrials(0);
  useGuidePlace.setState({
    index: clamp(shown, 0, guideSteps.length - 1),
    predictions: {},
    hasTried: false,
  });
  const steps = guideSteps.length > 0 ? guideSteps : undefined;
  edit((playground) => ({ ...playground, steps }), { gesture });
  enterGuideStep();
}

export function useAuthoringFaults(): string[] {
  const playground = useOwnPlayground();
  const findFaults = useCallback(
    async (sandbox: Sandbox): Promise<string[]> =>
      playground.handIn ? [] : authoringFaults(playground, sandbox),
    [playground],
  );
  return useSettled(findFaults) ?? [];
}
