// Which palette entries fit the loose end of a wire.
import type { Checked } from "../../../compiler/check";
import { checkDefinitions } from "../../../compiler/definitions";
import type { CheckedDefinitions } from "../../../compiler/definitions";
import { resolveGraph } from "../../../compiler/resolve-graph";
import type { Playground } from "../../../document/schema";
import { addElement } from "../../../library/elements";
import type { Element } from "../../../library/elements";
import type { FlowNode } from "../../../nodes";
import { OBJECT } from "../../../types/expression";
import { connectionTo } from "../canvas/rewiring";
import type { PortEnd } from "../canvas/wiring";

/** For a playground without its flow. The derived classes and subflows are those of `whole`. */
function definitionsOf(sketch: Playground, whole: CheckedDefinitions): CheckedDefinitions {
  const derivedTypes = whole.hierarchy.types.filter(({ derived }) => derived);
  return { ...checkDefinitions(sketch, false, derivedTypes), subflows: whole.subflows };
}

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
  const sketch = addElement(element, "new")({ ...playground, nodes: [standIn], wires: [] });
  const bringsNothing =
    sketch.types === playground.types && sketch.operations === playground.operations;
  const known = bringsNothing ? definitions : definitionsOf(sketch, definitions);
  const typed = { definitions: known, graph: resolveGraph(sketch, known) };
  const standInEnd = { node: "end", port: end.side === "output" ? "out" : "in", side: end.side };
  return connectionTo(typed, standInEnd, "new").wire !== undefined;
}
