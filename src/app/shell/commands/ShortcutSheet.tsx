// Every shortcut, from the list of commands, and the gestures that are not commands.
import type { ReactNode } from "react";
import { Modal } from "../../ui/Modal";
import { ALL_COMMANDS } from "./commands";
import { shortcutLabel } from "./shortcuts";

const GESTURES = {
  "Copy, cut and paste nodes": ["Mod+c", "Mod+x", "Mod+v"].map(shortcutLabel).join(", "),
  "Draw a wire": "Enter on one port, then on another",
  "Select the focused node": "Enter",
  "Move selected nodes": "Arrow keys",
  "Select a box of nodes": "Shift and drag",
  "Add to the selection": `${shortcutLabel("Mod")} and click`,
  "Add a node that fits": "Drop a wire, or Enter on a port, then /",
  "Insert a node": "Drop it on a wire",
  "Move the end of a wire": "Drag its label",
  "Cancel a drag or a wire": "Esc",
  "Leave a body's editor": "Esc",
};

export default function ShortcutSheet(): ReactNode {
  const commands = ALL_COMMANDS.flatMap(({ label, keys }) =>
    keys ? [[label, keys.map(shortcutLabel).join("  or  ")]] : [],
  );
  return (
    <Modal title="Shortcuts" width={820}>
      <ul className="shortcuts">
        {[...commands, ...Object.entries(GESTURES)].map(([label, keys]) => (
          <li className="row" key={label}>
            {label} <kbd translate="no">{keys}</kbd>
          </li>
        ))}
      </ul>
    </Modal>
  );
}
