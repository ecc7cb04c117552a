// The latest run, and where in it the viewer is.
import { create } from "zustand";
import { causeOfPrint } from "../../replay/navigation";
import type { OutputLine, Run, Step } from "../../replay/steps";
import type { Progress } from "../../sandbox/trace";
import { clamp } from "../../types/numbers";

export interface PlaybackState {
  run: Run | undefined;
  /** A newer run is under way, so `run` may not match the canvas. */
  isStale: boolean;
  /** The step of the run that is showing. */
  index: number;
  isPlaying: boolean;
  /** The viewer paused or stepped. Until they press play, a new run does not start itself. */
  isHeld: boolean;
  speed: number;
  /** How far the run that is under way has read a file. */
  progress?: Progress | undefined;
  /** The next run to arrive opens paused at this step. `Infinity` stands for its last. */
  wantedStep?: number;
}

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 16];

export const usePlayback = create<PlaybackState>(() => ({
  run: undefined,
  isStale: true,
  index: 0,
  isPlaying: false,
  isHeld: false,
  speed: 1,
}));

export function currentStep({ run, index }: PlaybackState): Step | undefined {
  return run?.steps[index];
}

export function lastIndex({ run }: PlaybackState): number {
  return (run?.steps.length ?? 1) - 1;
}

export function goToStep(index: number): void {
  usePlayback.setState((state) => ({
    index: clamp(index, 0, lastIndex(state)),
    isPlaying: false,
    isHeld: true,
  }));
}

export function stepBy(steps: number): void {
  goToStep(usePlayback.getState().index + steps);
}

/** `find` is a function of `replay/navigation`, such as `stepOver`. */
export function stepTo(find: (run: Run, index: number) => number): void {
  const { run, index } = usePlayback.getState();
  if (run) goToStep(find(run, index));
}

export function goToCauseOf({ step }: OutputLine): void {
  stepTo((run) => causeOfPrint(run, Math.min(step, run.steps.length - 1)));
}

export function togglePlay(): void {
  usePlayback.setState((state) => ({
    isPlaying: !state.isPlaying,
    isHeld: state.isPlaying,
    index: !state.isPlaying && state.index === lastIndex(state) ? 0 : state.index,
  }));
}

const USUAL_MS = 1_100;
const DURATIONS_MS: Partial<Record<Step["kind"], number>> = {
  start: 0,
  print: 700,
  hop: 800,
  line: 600,
  remark: 2_500,
};

/** How long a step shows at normal speed, in milliseconds. */
export function durationOf({ kind }: Step): number {
  return DURATIONS_MS[kind] ?? USUAL_MS;
}

/** Advances while playing. With nothing to play there is no timer. */
export function startClock(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  usePlayback.subscribe((state) => {
    clearTimeout(timer);
    const step = currentStep(state);
    if (!state.isPlaying || !step) return;
    const index = Math.min(state.index + 1, lastIndex(state));
    timer = setTimeout(
      () => usePlayback.setState({ index, isPlaying: index < lastIndex(state) }),
      durationOf(step) / state.speed,
    );
  });
}
