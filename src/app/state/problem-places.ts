// Leads to the part of the playground that a problem is about.
import type { Problem } from "../../types/problem";
import { reveal } from "./canvas/viewport";
import { select, useEditor } from "./editor";
import { useView } from "./view";

export function goToProblem({
  node,
  wire,
  row,
  type,
  operation,
  method,
  file,
  line,
}: Problem): void {
  if (file !== undefined) return select({ file, line });
  if (type !== undefined) {
    useView.setState({ stageTab: "types", showsGeneratedClasses: false });
    select({ type });
    return reveal(type);
  }
  select({ node, wire, row, operation, method });
  if (node === undefined) return;
  useView.setState({
    stageTab: "flow",
    inside: useEditor.getState().compiled.graph.nodes.get(node)?.node.in,
  });
  reveal(node);
}
