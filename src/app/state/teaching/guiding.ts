// Gives each step of a guide its own state, however it is reached: its trials, its panels, and its
// place in the run.
import type { GuideStep } from "../../../document/teaching";
import type { LinkOptions } from "../../../formats/link";
import { answerTo } from "../../../library/questions";
import { applyTrials, useEditor } from "../editor";
import { goToStep, usePlayback } from "../playback";
import { isCompact, useView } from "../view";
import { FIRST_PLACE, predict, storedPlace, storePlace, useGuidePlace } from "./place";
import type { GuidePlace } from "./place";
import { pointAt, showReason } from "./pointing";
import { secrecy, setPeeking } from "./predicting";

/**
 * The opening that the place belongs to, and whether playback has yet to stop at this step's
 * deciding call.
 */
const guiding = { opening: 0, awaitsAnswer: false };

export function currentGuideStep(): GuideStep | undefined {
  return useEditor.getState().playground.steps?.[useGuidePlace.getState().index];
}

function applyOwnTrials(): void {
  const { index, hasTried } = useGuidePlace.getState();
  const { steps = [] } = useEditor.getState().playground;
  // A question is about the playground as its own trial leaves it.
  const includesOwn = hasTried || currentGuideStep()?.question !== undefined;
  applyTrials(Math.min(steps.length, includesOwn ? index + 1 : index));
}

function holdAt(step: number): void {
  if (usePlayback.getState().isStale) usePlayback.setState({ wantedStep: step });
  goToStep(step);
}

function revealAnswer(): void {
  const { run, isStale } = usePlayback.getState();
  const question = currentGuideStep()?.question;
  if (!guiding.awaitsAnswer || !question || !run || isStale) return;
  guiding.awaitsAnswer = false;
  const { index, predictions } = useGuidePlace.getState();
  const found = answerTo(question, run);
  predict(index, { answer: found.answer, ...predictions[index] });
  goToStep(found.decidedAt);
  showReason(found);
}

export function seekAnswer(): void {
  const { index, predictions } = useGuidePlace.getState();
  guiding.awaitsAnswer = index in predictions;
  revealAnswer();
}

/** Call it after any move in the guide. */
export function enterGuideStep(): void {
  guiding.awaitsAnswer = false;
  const { compiled } = useEditor.getState();
  applyOwnTrials();
  setPeeking(false);
  const { hidesAnswer, hidesLaterLines } = secrecy();
  if (hidesAnswer || (hidesLaterLines && compiled !== useEditor.getState().compiled)) holdAt(0);
  pointAt(currentGuideStep());
  seekAnswer();
}

function isReload(): boolean {
  const [entry] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return entry?.type === "reload" && useEditor.getState().openings === 1;
}

interface Opening extends LinkOptions {
  isSaved?: boolean;
}

function firstPlace({ guide, step, embed, present, isSaved }: Opening): GuidePlace {
  const { playground } = useEditor.getState();
  const { steps = [], handIn } = playground;
  const handedIn = Object.fromEntries(
    handIn?.predictions.map(({ step, guess }) => [step, { guess }]) ?? [],
  );
  const index = Math.min((guide ?? 1) - 1, steps.length);
  if (handIn || embed) return { ...FIRST_PLACE, predictions: handedIn, index };
  const kept = storedPlace(playground);
  const own = kept && { ...kept, isEdited: kept.isEdited && isSaved === true };
  if (own && isReload()) return own;
  if (guide !== undefined || step !== undefined)
    return { ...(own ?? FIRST_PLACE), index, hasTried: false };
  // A rehearsal must not show in front of the class, and a finished lesson is opened to be taken
  // again.
  return !own || present || (steps.length > 0 && own.index >= steps.length) ? FIRST_PLACE : own;
}

/** For a playground that has just been opened. */
export function startGuide(opening: Opening): void {
  usePlayback.setState({ wantedStep: undefined });
  useGuidePlace.setState(firstPlace(opening));
  guiding.opening = useEditor.getState().openings;
  enterGuideStep();
  // A question waits for the prediction, and a presenter for the clicker.
  if (secrecy().hidesLaterLines || opening.present) holdAt(0);
  if (opening.step === undefined) return;
  // The link's own step wins over the deciding call, unless the answer is yet to be recorded.
  const { index, predictions } = useGuidePlace.getState();
  guiding.awaitsAnswer &&= predictions[index]?.answer === undefined;
  usePlayback.setState({ wantedStep: opening.step });
}

function keepPlace(): void {
  const { playground, openings } = useEditor.getState();
  const { mode, isAuthoring } = useView.getState();
  const isGuided = playground.steps !== undefined || playground.exercise !== undefined;
  const isLearning = mode !== "embed" && !isAuthoring && !playground.handIn;
  if (openings === guiding.opening && isGuided && isLearning)
    storePlace(playground, useGuidePlace.getState());
}

export function followGuide(): void {
  usePlayback.subscribe(revealAnswer);
  useGuidePlace.subscribe(keepPlace);
  useView.subscribe((view, before) => {
    const isRearranged = view.mode !== before.mode || isCompact(view) !== isCompact(before);
    if (!isRearranged || !currentGuideStep()) return;
    pointAt(currentGuideStep());
    seekAnswer();
  });
  useEditor.subscribe(({ compiled, openings, arrangements, playground }, before) => {
    const isEdit = playground !== before.playground && arrangements === before.arrangements;
    if (!isEdit || openings !== guiding.opening || !playground.steps) return;
    // Undo may have brought back a moment from another step.
    applyOwnTrials();
    if (compiled === before.compiled || useView.getState().isAuthoring) return;
    setPeeking(true);
    useGuidePlace.setState({ isEdited: true });
  });
}
