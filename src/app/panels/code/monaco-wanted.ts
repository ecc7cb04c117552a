// Whether to load Monaco, and when.
import { usePlayback } from "../../state/playback";
import { HAS_MONACO } from "../../ui/code/has-monaco";

/** Once Monaco is wanted it stays so, even when a later run starts from its first step. */
let isWanted = false;

/** Monaco waits until the first item has travelled, since loading it would freeze the animation. */
export function useMonacoIsWanted(): boolean {
  return usePlayback(({ run, index, isPlaying }) => {
    isWanted ||= run !== undefined && (index > 1 || !isPlaying);
    return HAS_MONACO && isWanted;
  });
}
