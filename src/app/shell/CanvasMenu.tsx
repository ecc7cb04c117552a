// The canvas's context menu.
import type { ReactNode } from "react";
import type { Point } from "../../document/flow-edits";
import { useEditor } from "../state/editor";
import { CommandMenu } from "./commands/CommandMenu";
import { hasSelection } from "./commands/commands";
import type { CommandId } from "./commands/commands";

const FOR_SELECTION: CommandId[][] = [["copy", "duplicate", "group"], ["delete"]];
const FOR_CANVAS: CommandId[][] = [
  ["commands", "paste", "select-all"],
  ["tidy", "fit"],
];

export function CanvasMenu({ at, onClose }: { at: Point; onClose(): void }): ReactNode {
  const isForSelection = useEditor(hasSelection);
  return (
    <CommandMenu
      key={JSON.stringify(at)}
      groups={isForSelection ? FOR_SELECTION : FOR_CANVAS}
      onClose={onClose}
    >
      <button aria-label="Context menu" style={{ position: "fixed", left: at.x, top: at.y }} />
    </CommandMenu>
  );
}
