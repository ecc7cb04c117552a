// Runs commands from the keyboard, and leaves alone the keys that belong to whatever has the focus.
import { useView } from "../../state/view";
import { isTyping } from "../../ui/focus";
import { latinKey } from "../keyboard";
import { ALL_COMMANDS, isEnabledNow } from "./commands";

const IS_MAC = /Mac|iP(hone|ad)/.test(navigator.userAgent);
const KEY_NAMES = new Map(
  Object.entries({ Mod: IS_MAC ? "⌘" : "Ctrl", ArrowRight: "→", ArrowLeft: "←", Escape: "Esc" }),
);

const FILE_KEYS = ["Mod+s", "Mod+o"];
const HISTORY_KEYS = ["Mod+z", "Mod+Shift+z", "Mod+y"];

export function shortcutLabel(keys: string): string {
  return keys
    .split(/\+(?=.)/)
    .map((key) => KEY_NAMES.get(key) ?? (key.length === 1 ? key.toUpperCase() : key))
    .join(IS_MAC ? " " : "+");
}

function keyName(key: string): string {
  if (key === " ") return "Space";
  return key.length === 1 ? key.toLowerCase() : key;
}

/** A key press in the form of a command's `keys`, such as "Mod+Shift+z". */
function keysOf(event: KeyboardEvent): string {
  const { ctrlKey, metaKey, shiftKey, altKey } = event;
  const name = keyName(latinKey(event));
  // Shift is part of how a symbol such as ? is typed, not a modifier of it.
  const isShifted = shiftKey && /^([a-z]|..+)$/.test(name);
  return [(ctrlKey || metaKey) && "Mod", altKey && "Alt", isShifted && "Shift", name]
    .filter(Boolean)
    .join("+");
}

function belongsToFocus(keys: string, target: Element): boolean {
  if (target.closest("[role=dialog], [role=menu]")) return true;
  if (isTyping(target)) return !FILE_KEYS.includes(keys);
  if (target.closest(".monaco-editor")) return ![...FILE_KEYS, ...HISTORY_KEYS].includes(keys);
  if (keys.startsWith("Mod+") || keys === "Escape") return false;
  // A presenter's arrow keys step, wherever the last click left the focus.
  if (useView.getState().mode === "present" && /Arrow(Left|Right)|Page/.test(keys)) return false;
  if (target.closest("select")) return true;
  if (keys === "Space")
    return target.closest("button, input, summary, a, [role=button], [role=gridcell]") !== null;
  const isMovement = /Arrow|Home|End|Page/.test(keys);
  const movesNode =
    keys.includes("Arrow") &&
    target.closest(".react-flow__node.selected, .react-flow__nodesselection-rect") !== null;
  return (
    movesNode ||
    (isMovement && target.closest("input, [role=tab], [role=separator], [role=grid]") !== null)
  );
}

function performShortcut(event: KeyboardEvent): void {
  const keys = keysOf(event);
  const command = ALL_COMMANDS.find((each) => each.keys?.includes(keys) && isEnabledNow(each));
  if (!command) return;
  if (event.target instanceof Element && belongsToFocus(keys, event.target)) return;
  event.preventDefault();
  event.stopPropagation();
  command.perform();
}

export function listenForShortcuts(): void {
  addEventListener("keydown", performShortcut, { capture: true });
}
