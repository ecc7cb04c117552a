// Makes a subflow of the selection.
import { groupAsSubflow } from "../../../compiler/grouping";
import { subflowNames } from "../../../document/subflow-edits";
import { firstFree } from "../../../types/identifiers";
import { edit, useEditor } from "../editor";
import { requestFocus } from "../focus-requests";
import { notify } from "../view";

export function groupSelection(): void {
  const { playground, compiled, selection } = useEditor.getState();
  const name = firstFree("subflow", (each) => subflowNames(playground).includes(each));
  const grouping = groupAsSubflow(playground, compiled.graph, selection.nodes, name);
  if (grouping.fault !== undefined) return notify({ tone: "error", message: grouping.fault });
  edit(() => grouping.playground, { select: { node: grouping.id } });
  requestFocus("name");
}
