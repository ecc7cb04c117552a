// Keeps the answer to an open question off the screen.
import { compilesAlike } from "../../../compiler/check";
import { useEditor } from "../editor";
import { usePlayback } from "../playback";
import { useView } from "../view";
import { useGuidePlace } from "./place";

function hideAnswers(): void {
  const { playground, past } = useEditor.getState();
  const { index, predictions } = useGuidePlace.getState();
  const steps = playground.steps ?? [];
  const areOpen = steps
    .map(({ question, try: trial }, at) => question !== undefined && !trial && !predictions[at])
    .slice(Math.min(index, steps.length - 1));
  // Whoever edits or plays on needs the marks of problems more than the surprise. Moving a node is neither.
  const isUntouched = (): boolean => compilesAlike(past[0]?.playground ?? playground, playground);
  const hidesMarks = areOpen[0] === true && usePlayback.getState().index === 0 && isUntouched();
  document.body.classList.toggle("predicting", hidesMarks);
  const hidesLaterLines = areOpen.includes(true);
  if (hidesLaterLines !== useView.getState().hidesLaterLines) useView.setState({ hidesLaterLines });
}

export function keepAnswersHidden(): void {
  for (const store of [useEditor, useGuidePlace, usePlayback]) store.subscribe(hideAnswers);
}
