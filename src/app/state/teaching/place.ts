// Where a learner is in the guide. It outlives the guide itself, which is drawn anew on presenting or turning a tablet.
import { create } from "zustand";
import { useEditor } from "../editor";

export interface Prediction {
  guess: string;
  /** What the run gave. It is kept, since a later step may change the playground. */
  answer?: string;
}

interface GuidePlace {
  index: number;
  /** By step. */
  predictions: Record<number, Prediction>;
  shownHints: number;
}

export const useGuidePlace = create<GuidePlace>(() => ({ index: 0, predictions: {}, shownHints: 0 }));

export function restartGuideOnOpening(): void {
  useEditor.subscribe(({ openings }, before) => {
    if (openings !== before.openings) useGuidePlace.setState(useGuidePlace.getInitialState());
  });
}

export function predict(step: number, prediction: Prediction): void {
  useGuidePlace.setState(({ predictions }) => ({ predictions: { ...predictions, [step]: prediction } }));
}
