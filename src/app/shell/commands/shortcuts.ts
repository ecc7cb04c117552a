// Runs commands from the keyboard, and leaves alone the keys that belong to whatever has the focus.
import { useEditor } from "../../state/editor";
import { useView } from "../../state/view";
import { isTyping } from "../../ui/focus";
import { latinKey } from "../keyboard";
import { COMMANDS } from "./commands";
import type { Command } from "./commands";

const IS_MAC = /Mac|iP(hone|ad)/.test(navigator.userAgent);
const KEY_NAMES = new Map(
  Object.entries({ Mod: IS_MAC ? "⌘" : "Ctrl", ArrowRight: "→", ArrowLeft: "←", Escape: "Esc" }),
);

export function shortcutLabel(keys: string): string {
  return keys
    .split(/\+(?=.)/)
    .map((key) => KEY_NAMES.get(key) ?? (key.length === 1 ? key.toUpperCase() : key))
    .join(IS_MAC ? " " : "+");
}

function keysOf(event: KeyboardEvent): string {
  const { ctrlKey, metaKey, shiftKey, altKey } = event;
  const key = latinKey(event);
  const name = key === " " ? "Space" : key.length === 1 ? key.toLowerCase() : key;
  // Shift is part of how a symbol such as ? is typed, not a modifier of it.
  const isShifted = shiftKey && /^([a-z]|..+)$/.test(name);
  return [(ctrlKey || metaKey) && "Mod", altKey && "Alt", isShifted && "Shift", name]
    .filter(Boolean)
    .join("+");
}

function belongsToFocus(keys: string, target: Element): boolean {
  if (target.closest("[role=dialog], [role=menu]")) return true;
  if (isTyping(target)) return !["Mod+s", "Mod+o"].includes(keys);
  if (target.closest(".monaco-editor"))
    return !["Mod+s", "Mod+o", "Mod+z", "Mod+Shift+z", "Mod+y"].includes(keys);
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

export function listenForShortcuts(): void {
  addEventListener(
    "keydown",
    (event) => {
      const keys = keysOf(event);
      const command = Object.values<Command>(COMMANDS).find(
        (each) => each.keys?.includes(keys) && (each.isEnabled?.(useEditor.getState()) ?? true),
      );
      if (!command || (event.target instanceof Element && belongsToFocus(keys, event.target)))
        return;

      event.preventDefault();
      event.stopPropagation();
      command.perform();
    },
    true,
  );
}
