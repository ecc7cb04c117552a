// Whether to load Monaco, and when.
import { usePlayback } from "../store/playback";

/** Monaco does not support phones. */
export const HAS_MONACO = !matchMedia("(pointer: coarse) and ((max-width: 700px) or (max-height: 500px))").matches;

let hasMoved = false;

/** Monaco waits until the first token has travelled, since loading it would freeze that on its way. */
export function useMonacoIsWanted(): boolean {
  return usePlayback(
    ({ run, index, isPlaying }) => HAS_MONACO && (hasMoved ||= run !== undefined && (index > 1 || !isPlaying)),
  );
}
