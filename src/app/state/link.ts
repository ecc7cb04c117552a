// The link to the playground as it stands.
import { linkHash } from "../../formats/link";
import { messageOf } from "../../types/wording";
import { pageUrl } from "./address";
import { useEditor } from "./editor";
import { uneditedLesson } from "./storage/autosave";

export function shareLink(step?: number): { link?: string; fault?: string } {
  const lesson = uneditedLesson();
  try {
    return {
      link:
        pageUrl() +
        linkHash({ ...(lesson === undefined ? { playground: useEditor.getState().playground } : { lesson }), step }),
    };
  } catch (thrown) {
    return { fault: messageOf(thrown) };
  }
}
