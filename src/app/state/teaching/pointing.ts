// The panels that a step of the guide opens, before its question is answered and after.
import { hasJava } from "../../../compiler/load-java";
import type { GuideStep } from "../../../document/teaching";
import { javaTextIn } from "../../../document/java-sources";
import type { QuestionAnswer } from "../../../library/questions";
import type { Place } from "../../../types/problem";
import { useEditor } from "../editor";
import { showFirstPanels } from "../first-panels";
import { isCompact, showPanel, useView } from "../view";

/** A step that names no place, and changes the Java, points at that change. */
function targetOf({ at, try: trial }: GuideStep): Place | undefined {
  if (at || trial?.kind !== "replace-java") return at;
  const text = javaTextIn(useEditor.getState().playground, trial.file) ?? "";
  const start = Math.max(text.indexOf(trial.put), text.indexOf(trial.find));
  return start < 0
    ? undefined
    : { file: trial.file, line: text.slice(0, start).split("\n").length };
}

/** Panels that the guide's step does not name go back to those that the playground opened with. */
export function pointAt(guideStep: GuideStep | undefined): void {
  const { isAuthoring, sideTab, stageTab } = useView.getState();
  showFirstPanels();
  const view = useView.getState();
  const at = guideStep && targetOf(guideStep);
  useView.setState({ pointed: at });
  if (at?.type !== undefined || (view.hidesAnswer && view.stageTab === "calls")) showPanel("types");
  if (view.hidesAnswer) useView.setState({ dockTab: undefined });
  // In a compact layout Why would hide the canvas, and it says nothing until the run is under way.
  const tab = guideStep?.tab;
  if (tab && !(tab === "why" && isCompact(view))) showPanel(tab);
  if (isAuthoring && (sideTab === "teach" || stageTab === "teach")) showPanel("teach");
}

/** Opens the panels that explain a question's answer. */
export function showReason({ panel }: QuestionAnswer): void {
  const { playground } = useEditor.getState();
  const isOnJava = hasJava(playground) && playground.nodes.length === 0;
  const view = useView.getState();
  if (isOnJava && panel === "why" && !isCompact(view)) showPanel("calls");
  else if (!isOnJava && view.stageTab === "types") showPanel("flow");
  // Java's problems stand under its text.
  if (isOnJava && panel === "problems") showPanel("java");
  else if (panel) showPanel(panel);
  else if (isOnJava) showPanel("output");
}
