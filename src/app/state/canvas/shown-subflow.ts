// Which flow the canvas shows: the main one, or a subflow.
import { select, useEditor } from "../editor";
import { useView } from "../view";

/** With no name, goes back to the main flow. */
export function enterSubflow(inside: string | undefined): void {
  select({});
  useView.setState({ inside, stageTab: "flow" });
}

/** The subflow that the canvas shows, if it still exists. */
export function shownSubflow(): string | undefined {
  const { inside } = useView.getState();
  return useEditor.getState().playground.nodes.some((node) => node.in === inside)
    ? inside
    : undefined;
}

export function useShownSubflow(): string | undefined {
  const inside = useView((state) => state.inside);
  return useEditor(({ playground }) =>
    playground.nodes.some((node) => node.in === inside) ? inside : undefined,
  );
}
