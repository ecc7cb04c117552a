// Whether to load Monaco, and when.
import { usePlayback } from "../../state/playback";
import { HAS_MONACO } from "../../ui/code/has-monaco";

let hasMoved = false;

/** Monaco waits until the first item has travelled, since loading it would freeze the animation. */
export function useMonacoIsWanted(): boolean {
  return usePlayback(
    ({ run, index, isPlaying }) =>
      HAS_MONACO && (hasMoved ||= run !== undefined && (index > 1 || !isPlaying)),
  );
}
