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

/** The editor's count of openings when the guide was started, and so whose place is kept. */
let guidedOpening = 0;
/** Playback has yet to stop at the step of the run that decides the current question. */
let awaitsAnswer = false;

export function currentGuideStep(): GuideStep | undefined {
  return useEditor.getState().playground.steps?.[useGuidePlace.getState().index];
}

function applyTrialsSoFar(): void {
  const { index, hasTried } = useGuidePlace.getState();
  const guideSteps = useEditor.getState().playground.steps ?? [];
  // A question is about the playground as its own trial leaves it.
  const includesOwn = hasTried || currentGuideStep()?.question !== undefined;
  applyTrials(Math.min(guideSteps.length, includesOwn ? index + 1 : index));
}

/** Pauses playback at the start of this run, and of the one that is under way. */
function holdAtStartOfRun(): void {
  if (usePlayback.getState().isStale) usePlayback.setState({ wantedStep: 0 });
  goToStep(0);
}

function revealAnswer(): void {
  const { run, isStale } = usePlayback.getState();
  const question = currentGuideStep()?.question;
  if (!awaitsAnswer || !question || !run || isStale) return;
  awaitsAnswer = false;
  const { index, predictions } = useGuidePlace.getState();
  const found = answerTo(question, run);
  predict(index, { answer: found.answer, ...predictions[index] });
  goToStep(found.decidedAt);
  showReason(found);
}

/** If the current question has had its prediction, shows the answer as soon as the run is there. */
export function revealIfPredicted(): void {
  const { index, predictions } = useGuidePlace.getState();
  awaitsAnswer = index in predictions;
  revealAnswer();
}

/** Brings the page in line with the guide's current step. Call it after any move in the guide. */
export function enterGuideStep(): void {
  awaitsAnswer = false;
  const { compiled } = useEditor.getState();
  applyTrialsSoFar();
  setPeeking(false);
  const { hidesAnswer, hidesLaterLines } = secrecy();
  const isNewProgram = compiled !== useEditor.getState().compiled;
  if (hidesAnswer || (hidesLaterLines && isNewProgram)) holdAtStartOfRun();
  pointAt(currentGuideStep());
  revealIfPredicted();
}

function isReload(): boolean {
  const [entry] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return entry?.type === "reload" && useEditor.getState().openings === 1;
}

/** In a link, `guide` is a step of the guide, counted from 1, and `step` is a step of the run. */
interface GuideStart extends LinkOptions {
  /** The playground is one of this browser's saved ones. */
  isSaved?: boolean;
}

function firstPlace({ guide, step, embed, present, isSaved }: GuideStart): GuidePlace {
  const { playground } = useEditor.getState();
  const { steps: guideSteps = [], handIn } = playground;
  const handedIn = Object.fromEntries(
    handIn?.predictions.map(({ step: guideStep, guess }) => [guideStep, { guess }]) ?? [],
  );
  const index = Math.min((guide ?? 1) - 1, guideSteps.length);
  if (handIn || embed) return { ...FIRST_PLACE, predictions: handedIn, index };
  const stored = storedPlace(playground);
  const resumed = stored && { ...stored, isEdited: stored.isEdited && isSaved === true };
  if (resumed && isReload()) return resumed;
  if (guide !== undefined || step !== undefined)
    return { ...(resumed ?? FIRST_PLACE), index, hasTried: false };
  // A rehearsal must not show in front of the class.
  if (!resumed || present) return FIRST_PLACE;
  // A finished lesson is opened to be taken again.
  const isFinished = guideSteps.length > 0 && resumed.index >= guideSteps.length;
  return isFinished ? FIRST_PLACE : resumed;
}

/** For a playground that has just been opened. */
export function startGuide(opening: GuideStart): void {
  usePlayback.setState({ wantedStep: undefined });
  useGuidePlace.setState(firstPlace(opening));
  guidedOpening = useEditor.getState().openings;
  enterGuideStep();
  // A question waits for the prediction, and a presenter for the clicker.
  if (secrecy().hidesLaterLines || opening.present) holdAtStartOfRun();
  if (opening.step === undefined) return;
  // The link's step of the run wins over the deciding one, unless the answer is yet to be recorded.
  const { index, predictions } = useGuidePlace.getState();
  awaitsAnswer &&= predictions[index]?.answer === undefined;
  usePlayback.setState({ wantedStep: opening.step });
}

function keepPlace(): void {
  const { playground, openings } = useEditor.getState();
  const { mode, isAuthoring } = useView.getState();
  const isGuided = playground.steps !== undefined || playground.exercise !== undefined;
  const isLearning = mode !== "embed" && !isAuthoring && !playground.handIn;
  if (openings === guidedOpening && isGuided && isLearning)
    storePlace(playground, useGuidePlace.getState());
}

export function followGuide(): void {
  usePlayback.subscribe(revealAnswer);
  useGuidePlace.subscribe(keepPlace);
  useView.subscribe((view, before) => {
    const isRearranged = view.mode !== before.mode || isCompact(view) !== isCompact(before);
    if (!isRearranged || !currentGuideStep()) return;
    pointAt(currentGuideStep());
    revealIfPredicted();
  });
  useEditor.subscribe(({ compiled, openings, arrangements, playground }, before) => {
    const isEdit = playground !== before.playground && arrangements === before.arrangements;
    if (!isEdit || openings !== guidedOpening || !playground.steps) return;
    // Undo may have brought back the playground of another step of the guide.
    applyTrialsSoFar();
    if (compiled === before.compiled || useView.getState().isAuthoring) return;
    setPeeking(true);
    useGuidePlace.setState({ isEdited: true });
  });
}
