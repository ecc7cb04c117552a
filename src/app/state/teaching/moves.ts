// What a learner, or a presenter's clicker, can do in a guide.
import type { Playground } from "../../../document/schema";
import { linkHash } from "../../../formats/link";
import { puzzleAfter, puzzleFromTitle, puzzleSlug } from "../../../library/practice/slugs";
import type { PuzzleName } from "../../../library/practice/slugs";
import { useEditor } from "../editor";
import { openAddress } from "../opening";
import { usePlayback } from "../playback";
import { useView } from "../view";
import { currentGuideStep, enterGuideStep, revealIfPredicted } from "./guiding";
import { FIRST_PLACE, predict, useGuidePlace } from "./place";
import { secrecy } from "./predicting";

/** The index of the recap. An exercise has none, and so ends at its last step. */
export function lastGuideIndex({ steps = [], exercise }: Playground): number {
  return exercise ? steps.length - 1 : steps.length;
}

export function goToGuideStep(index: number): void {
  if (index < 0 || index > lastGuideIndex(useEditor.getState().playground)) return;
  useGuidePlace.setState({ index, hasTried: false });
  enterGuideStep();
}

/** Opens a lesson in the mode that the page is in. */
export function openLesson(lesson: string): void {
  const { mode } = useView.getState();
  void openAddress(linkHash({ lesson, present: mode === "present", embed: mode === "embed" }));
}

export function openPuzzle(puzzle: PuzzleName): void {
  openLesson(puzzleSlug(puzzle));
}

export function restartGuide(): void {
  useGuidePlace.setState({ ...FIRST_PLACE, isEdited: useGuidePlace.getState().isEdited });
  enterGuideStep();
}

/** Without a guess, it only reveals the answer. */
export function answerQuestion(guess?: string): void {
  const { index, predictions } = useGuidePlace.getState();
  if (index in predictions) return;
  predict(index, guess === undefined ? {} : { guess });
  revealIfPredicted();
}

export function applyCurrentTrial(): void {
  useGuidePlace.setState({ hasTried: true });
  enterGuideStep();
  if (!secrecy().hidesLaterLines)
    usePlayback.setState({ wantedStep: undefined, isHeld: false, isPlaying: true, index: 0 });
}

/** Reveals the answer or makes the trial, and if that is done, moves on. */
export function goForward(): void {
  const { index, predictions, hasTried } = useGuidePlace.getState();
  const { question, try: trial } = currentGuideStep() ?? {};
  const puzzle = puzzleFromTitle(useEditor.getState().playground.title);
  if (question && !(index in predictions)) answerQuestion();
  else if (trial && !question && !hasTried) applyCurrentTrial();
  else if (puzzle) openPuzzle(puzzleAfter(puzzle));
  else goToGuideStep(index + 1);
}

export function goBack(): void {
  goToGuideStep(useGuidePlace.getState().index - 1);
}
