// Making a subflow of the selection, and moving in and out of one.
import { group } from "../../compiler/grouping";
import { subflowNames } from "../../document/subflow-edits";
import { firstFree } from "../../types/identifiers";
import { focusName } from "../palette/adding";
import { edit, select, useEditor } from "../store/editor";
import { notify, useView } from "../store/view";

/** With no name, goes back to the main flow. */
export function enterSubflow(inside: string | undefined): void {
  select({});
  useView.setState({ inside, stageTab: "flow" });
}

/** The subflow that the canvas shows, if it still exists. */
export function shownSubflow(): string | undefined {
  const { inside } = useView.getState();
  return useEditor.getState().playground.nodes.some((node) => node.in === inside) ? inside : undefined;
}

export function useShownSubflow(): string | undefined {
  const inside = useView((state) => state.inside);
  return useEditor(({ playground }) => (playground.nodes.some((node) => node.in === inside) ? inside : undefined));
}

export function groupSelection(): void {
  const { playground, compiled, selection } = useEditor.getState();
  const name = firstFree("subflow", (each) => subflowNames(playground).includes(each));
  const grouping = group(playground, compiled.graph, selection.nodes, name);
  if (grouping.fault !== undefined) return notify({ tone: "error", message: grouping.fault });
  edit(() => grouping.playground, { select: { node: grouping.id } });
  focusName();
}
