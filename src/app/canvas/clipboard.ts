// Copying, pasting and duplicating nodes. What is copied is text, so it crosses between tabs.
import { remove } from "../../document/flow-edits";
import { fragmentOf, pasted } from "../../document/fragments";
import { loadPlayground } from "../../document/load";
import type { Playground } from "../../document/schema";
import { parseJson } from "../../formats/json";
import { refuseIfTooLarge } from "../../formats/text";
import { listed, messageOf } from "../../types/wording";
import { copyText } from "../share/files";
import { edit, selectMany, useEditor } from "../store/editor";
import { notify } from "../store/view";
import { isTyping } from "../ui/focus";
import { clearOffset } from "./placing";
import { shownSubflow } from "./subflows";
import { reveal } from "./viewport";

const COPIED_NODES = '{"dispatchPlayground"';

/** For the menu's Paste: reading the system's clipboard needs a permission, and a secure page. */
let lastCopied: string | undefined;

function selectedFragment(): Playground {
  const { playground, selection } = useEditor.getState();
  return fragmentOf(playground, selection.nodes);
}

function selectionText(): string {
  return (lastCopied = JSON.stringify({ dispatchPlayground: selectedFragment() }));
}

function paste(fragment: Playground): void {
  const { playground, compiled } = useEditor.getState();
  const inside = shownSubflow();
  const result = pasted(playground, fragment, clearOffset(fragment, playground, compiled, inside), inside);
  edit(() => result.playground);
  selectMany(result.ids, []);
  reveal(...result.ids);
  if (result.differing.length > 0)
    notify({
      tone: "info",
      message: `This playground has its own ${listed(result.differing)}, so the pasted nodes use that.`,
    });
}

function pasteText(text: string): void {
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
    notify({ tone: "info", message: "Nothing has been copied in this tab. To paste from another, press Ctrl+V." });
  else pasteText(lastCopied);
}

export function listenForClipboard(): void {
  const isOnCanvas = ({ target }: Event): boolean =>
    !isTyping(target) && !(target instanceof Element && target.closest(".monaco-editor, [role=dialog]"));
  for (const kind of ["copy", "cut"] as const) {
    addEventListener(kind, (event) => {
      const { nodes } = useEditor.getState().selection;
      if (!isOnCanvas(event) || nodes.length === 0 || String(getSelection()) !== "") return;
      event.clipboardData?.setData("text/plain", selectionText());
      event.preventDefault();
      if (kind === "cut") edit(remove(nodes), { select: {} });
    });
  }
  // Ahead of the listener that takes any other text for data.
  addEventListener(
    "paste",
    (event) => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      if (!isOnCanvas(event) || !text.startsWith(COPIED_NODES)) return;
      event.preventDefault();
      pasteText(text);
    },
    { capture: true },
  );
}
