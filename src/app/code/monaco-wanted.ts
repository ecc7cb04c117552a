import { usePlayback } from "../store/playback";

/** Monaco does not support phones. */
export const HAS_MONACO = !matchMedia("(pointer: coarse) and ((max-width: 700px) or (max-height: 500px))").matches;

let hasMoved = false;

/** Monaco waits until the first run is on screen, so that loading it does not hold that up. */
export function useMonacoIsWanted(): boolean {
  return usePlayback(
    ({ run, index, isPlaying }) => HAS_MONACO && (hasMoved ||= run !== undefined && (index > 0 || !isPlaying)),
  );
}
