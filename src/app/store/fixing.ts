// Applies a fix, and leads to what it made.
import { fixEdit } from "../../document/fixes";
import { kindOf } from "../../nodes";
import type { Fix } from "../../types/problem";
import { edit, useEditor } from "./editor";

export function applyFix(fix: Fix): void {
  if (fix.kind !== "add-method") return edit(fixEdit(fix));
  const { playground, selection } = useEditor.getState();
  const changed = fixEdit(fix)(playground);
  const methods = changed.operations.find(({ name }) => name === fix.operation)?.methods ?? [];
  const callers = changed.nodes
    .filter((node) => kindOf(node).needs?.(node).includes(fix.operation))
    .map(({ id }) => id);
  const node = callers.find((id) => id === selection.place.node) ?? callers[0];
  edit(() => changed, {
    select: { node, operation: fix.operation, method: methods.findLastIndex(({ on }) => on.join() === fix.on.join()) },
  });
}
