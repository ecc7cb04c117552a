// Keeps the answer to an open question off the screen.
import { create } from "zustand";
import { secrecyAt } from "../../../library/open-question";
import type { Secrecy } from "../../../library/open-question";
import { useEditor } from "../editor";
import { usePlayback } from "../playback";
import { useView } from "../view";
import { useGuidePlace } from "./place";

/**
 * A learner who edits, plays on or asks to look sees everything, until the next step of the guide.
 */
const usePeeking = create(() => ({ isPeeking: false }));

export function setPeeking(isPeeking: boolean): void {
  usePeeking.setState({ isPeeking });
}

export function secrecy(): Secrecy {
  const { index, predictions } = useGuidePlace.getState();
  const guideSteps = useEditor.getState().playground.steps ?? [];
  return secrecyAt(guideSteps, index, (guideStep) => guideStep in predictions);
}

function hideAnswers(): void {
  const view = useView.getState();
  const wanted = secrecy();
  const isPeeking = usePeeking.getState().isPeeking || usePlayback.getState().index > 0;
  const hidesLaterLines = wanted.hidesLaterLines && !view.isAuthoring;
  const hidesAnswer = wanted.hidesAnswer && !isPeeking && !view.isAuthoring;
  if (hidesLaterLines === view.hidesLaterLines && hidesAnswer === view.hidesAnswer) return;
  document.body.classList.toggle("predicting", hidesAnswer);
  useView.setState({ hidesLaterLines, hidesAnswer });
}

export function keepAnswersHidden(): void {
  for (const store of [useEditor, useGuidePlace, usePlayback, usePeeking, useView])
    store.subscribe(hideAnswers);
}
