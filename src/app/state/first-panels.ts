// Which panels a playground opens with.
import { useEditor } from "./editor";
import { isCompact, useView } from "./view";

/**
 * Java has nothing on the canvas until something is dragged there, so it starts with its calls, or
 * else its classes.
 */
export function showFirstPanels(): void {
  const { playground, definitions } = useEditor.getState().compiled;
  const { java } = definitions;
  if (!java) return useView.setState({ stageTab: "flow", sideTab: "code", dockTab: undefined });
  const withoutNodes = java.mains.length === 0 && java.isSound ? "types" : "calls";
  const diagram = playground.nodes.length > 0 ? "flow" : withoutNodes;
  useView.setState({
    stageTab: isCompact(useView.getState()) ? "java" : diagram,
    sideTab: "java",
    dockTab: diagram === "calls" ? "output" : undefined,
    javaPlace: undefined,
    javaFamily: undefined,
  });
}
