// Whether the canvas may draw a new wire, and if not, why.
import { inputEndpoint, outputEndpoint } from "../document/endpoints";
import type { Wire } from "../document/schema";
import { kindOf } from "../nodes";
import type { Fix } from "../types/problem";
import type { Checked } from "./check";
import { portLabel } from "./graph";
import type { GraphNode } from "./graph";
import { checkWire, portType } from "./wire-types";

export interface PortRef {
  node: string;
  port: string;
}

export type Connection =
  { wire: Wire; fault?: undefined } | { wire?: undefined; fault: string; fixes: Fix[] };

export function downstreamOf(start: GraphNode): Set<GraphNode> {
  const reached = new Set([start]);
  for (const node of reached) for (const wire of node.outgoing) reached.add(wire.to);
  return reached;
}

export function checkConnection(
  { graph, definitions }: Pick<Checked, "graph" | "definitions">,
  output: PortRef,
  input: PortRef,
): Connection {
  const { hierarchy } = definitions;
  const [from, to] = [graph.nodes.get(output.node), graph.nodes.get(input.node)];
  const source =
    from &&
    kindOf(from.node)
      .outputs(from.node, definitions, from.arriving)
      .find(({ name }) => name === output.port);
  const port = to?.inputs.find(({ name }) => name === input.port);
  if (!from || !to || !source || !port)
    return {
      fault: "A wire goes from an output, on the right of a node, to an input, on the left.",
      fixes: [],
    };
  if (downstreamOf(to).has(from))
    return { fault: "That wire would close a loop, and a flow runs one way only.", fixes: [] };
  const isWired = to.incoming.some(
    (wire) => wire.from === from && wire.fromPort === output.port && wire.toPort === input.port,
  );
  if (isWired) return { fault: "Those ports are wired together already.", fixes: [] };
  const wire = {
    from: outputEndpoint(output.node, output.port),
    to: inputEndpoint(input.node, input.port),
  };
  const carried =
    source.adapts && source.types.some((type) => hierarchy.overlaps(type, port.type))
      ? [port.type]
      : source.types;
  const ends = { ...wire, carried, port, portLabel: portLabel(to, port.name) };
  const { type, fault, fixes = [] } = checkWire(ends, hierarchy);
  if (fault !== undefined) return { fault, fixes };
  const position = to.inputs.indexOf(port);
  const types = [to.arriving[position], type].filter((each) => each !== undefined);
  const refusal =
    types.length > 0 &&
    kindOf(to.node).inputRefusal?.(
      to.node,
      definitions,
      to.arriving.with(position, portType(types, port, hierarchy)),
    );
  return refusal ? { fixes: [], ...refusal } : { wire };
}
