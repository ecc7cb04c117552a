// The link to the playground as it stands.
import { linkHash } from "../../formats/link";
import { messageOf } from "../../types/wording";
import { pageUrl } from "./address";
import { ownPlayground } from "./editor";
import { uneditedLesson } from "./storage/autosave";
import { useGuidePlace } from "./teaching/place";

/** With `step`, the link opens paused at that step of the run. */
export function shareLink(step?: number): { link?: string; fault?: string } {
  const lesson = uneditedLesson();
  // A step of the run means nothing without the step of the guide whose run it is.
  const { index } = useGuidePlace.getState();
  const guide = step !== undefined && index > 0 ? index + 1 : undefined;
  try {
    const content = lesson === undefined ? { playground: ownPlayground() } : { lesson };
    return { link: pageUrl() + linkHash({ ...content, guide, step }) };
  } catch (thrown) {
    return { fault: messageOf(thrown) };
  }
}
