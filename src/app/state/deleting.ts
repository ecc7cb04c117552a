// Deletes a type, and says what went with it.
import type { Playground } from "../../document/schema";
import { removeType } from "../../document/type-edits";
import { counted, listed } from "../../types/wording";
import { edit, undo, useEditor } from "./editor";
import { notify } from "./view";

function contents({ operations, nodes }: Playground): Record<string, number> {
  const total = (counts: number[]): number => counts.reduce((sum, count) => sum + count, 0);
  return {
    method: total(operations.map(({ methods }) => methods.length)),
    item: total(nodes.map((node) => ("items" in node ? node.items.length : 0))),
    row: total(nodes.map((node) => ("rows" in node ? node.rows.length : 0))),
  };
}

export function deleteType(name: string): void {
  const before = contents(useEditor.getState().playground);
  edit(removeType(name), { select: {} });
  const after = contents(useEditor.getState().playground);
  const lost = Object.entries(before).flatMap(([noun, count]) =>
    count > after[noun]! ? counted(count - after[noun]!, noun) : [],
  );
  if (lost.length > 0)
    notify({
      tone: "info",
      message: `${name} is gone, and with it ${listed(lost)}.`,
      actions: [{ label: "Undo", perform: undo }],
    });
}
