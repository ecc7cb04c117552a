// Copying, pasting and duplicating nodes. What is copied is text, so it crosses between tabs.
import { fragmentOf, pasted } from "../../../document/fragments";
import { loadPlayground } from "../../../document/load";
import type { Playground } from "../../../document/schema";
import { parseJson } from "../../../formats/json";
import { refuseIfTooLarge } from "../../../formats/text";
import { listed, messageOf } from "../../../types/wording";
import { copyText } from "../downloads";
import { edit, selectMany, useEditor } from "../editor";
import { offsetBelowOthers } from "../layout/placing";
import { notify } from "../view";
import { shownSubflow } from "./shown-subflow";
import { reveal } from "./viewport";

/** How the text of copied nodes begins. */
export const COPIED_NODES = '{"dispatchPlayground"';

/** For the menu's Paste: reading the system's clipboard needs a permission, and a secure page. */
let lastCopied: string | undefined;

function selectedFragment(): Playground {
  const { playground, selection } = useEditor.getState();
  return fragmentOf(playground, selection.nodes);
}

/** The text to put on the clipboard. It is also remembered for `pasteCopied`. */
export function selectionText(): string {
  lastCopied = JSON.stringify({ dispatchPlayground: selectedFragment() });
  return lastCopied;
}

function paste(fragment: Playground): void {
  const { playground, compiled } = useEditor.getState();
  const inside = shownSubflow();
  const offset = offsetBelowOthers(fragment, playground, compiled, inside);
  const result = pasted(playground, fragment, offset, inside);
  edit(() => result.playground);
  // The edit was refused, and its notice must stay up.
  if (useEditor.getState().playground === playground) return;
  selectMany(result.ids, []);
  reveal(...result.ids);
  if (result.differing.length > 0)
    notify({
      tone: "info",
      message: `This playground has its own ${listed(result.differing)}, so the pasted nodes use that.`,
    });
}

export function pasteText(text: string): void {
  try {
    refuseIfTooLarge(text.length);
    paste(loadPlayground((parseJson(text) as { dispatchPlayground: unknown }).dispatchPlayground));
  } catch (thrown) {
    notify({ tone: "error", message: `That cannot be pasted. ${messageOf(thrown)}` });
  }
}

export const duplicateSelection = (): void => paste(selectedFragment());
export const copySelection = (): void => void copyText(selectionText());

export function pasteCopied(): void {
  if (lastCopied === undefined)
    notify({
      tone: "info",
      message: "Nothing has been copied in this tab. To paste from another, press Ctrl+V.",
    });
  else pasteText(lastCopied);
}
