// Which flow the canvas shows: the main one, or a subflow.
import type { Playground } from "../../../document/schema";
import { select, useEditor } from "../editor";
import { useView } from "../view";

/** With no name, goes back to the main flow. */
export function enterSubflow(inside: string | undefined): void {
  select({});
  useView.setState({ inside, stageTab: "flow" });
}

function ifExisting(subflow: string | undefined, { nodes }: Playground): string | undefined {
  return nodes.some((node) => node.in === subflow) ? subflow : undefined;
}

/** The subflow that the canvas shows, if it still exists. */
export function shownSubflow(): string | undefined {
  return ifExisting(useView.getState().inside, useEditor.getState().playground);
}

export function useShownSubflow(): string | undefined {
  const inside = useView((state) => state.inside);
  return useEditor(({ playground }) => ifExisting(inside, playground));
}
