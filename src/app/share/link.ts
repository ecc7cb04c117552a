// The link to the playground as it stands.
import { linkHash } from "../../formats/link";
import { messageOf } from "../../types/wording";
import { uneditedLesson } from "../storage/autosave";
import { useEditor } from "../store/editor";
import { pageUrl } from "./address";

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
