// Which palette entries fit the loose end of a wire.
import type { Checked } from "../../../compiler/check";
import { checkDefinitions } from "../../../compiler/definitions";
import { resolveGraph } from "../../../compiler/graph";
import { addElement } from "../../../library/elements";
import type { Element } from "../../../library/elements";
import type { FlowNode } from "../../../nodes";
import { OBJECT } from "../../../types/expression";
import { connectionTo } from "../canvas/rewiring";
import type { PortEnd } from "../canvas/wiring";

/**
 * Whether a new node could be wired to `end`. The flow is swapped for one stand-in node, so that
 * trying the whole palette is quick.
 */
export function fitsAt(
  end: PortEnd,
  element: Element,
  { playground, graph, definitions }: Checked,
): boolean {
  const own = graph.nodes.get(end.node);
  const type =
    (end.side === "output"
      ? own?.outputs.find(({ name }) => name === end.port)?.types[0]
      : own?.inputs.find(({ name }) => name === end.port)?.type) ?? OBJECT;
  const standIn: FlowNode =
    end.side === "output"
      ? { id: "end", kind: "source", type, items: [] }
      : { id: "end", kind: "monitor", type };
  const trial = addElement(element, "new")({ ...playground, nodes: [standIn], wires: [] });
  const isSame = trial.types === playground.types && trial.operations === playground.operations;
  const known = isSame
    ? definitions
    : {
        ...checkDefinitions(
          trial,
          false,
          definitions.hierarchy.types.filter(({ derived }) => derived),
        ),
        subflows: definitions.subflows,
      };
  const typed = { definitions: known, graph: resolveGraph(trial, known) };
  const standInEnd = { node: "end", port: end.side === "output" ? "out" : "in", side: end.side };
  return connectionTo(typed, standInEnd, "new").wire !== undefined;
}
