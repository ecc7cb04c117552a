// Whether the canvas may draw a new wire, and if not, why.
import { inputEndpoint, outputEndpoint } from "../document/endpoints";
import type { Wire } from "../document/schema";
import type { Hierarchy } from "../types/hierarchy";
import type { Fix } from "../types/problem";
import { portLabel } from "./graph";
import type { Graph, GraphNode } from "./graph";
import { checkWire } from "./wire-types";

export interface PortRef {
  node: string;
  port: string;
}

export type Connection = { wire: Wire; fault?: undefined } | { wire?: undefined; fault: string; fixes: Fix[] };

export function downstreamOf(start: GraphNode): Set<GraphNode> {
  const reached = new Set([start]);
  for (const node of reached) for (const wire of node.outgoing) reached.add(wire.to);
  return reached;
}

export function checkConnection(graph: Graph, hierarchy: Hierarchy, output: PortRef, input: PortRef): Connection {
  const [from, to] = [graph.nodes.get(output.node), graph.nodes.get(input.node)];
  const carried = from?.outputs.find(({ name }) => name === output.port)?.types;
  const port = to?.inputs.find(({ name }) => name === input.port);
  if (!from || !to || !carried || !port)
    return { fault: "A wire goes from an output, on the right of a node, to an input, on the left.", fixes: [] };
  if (downstreamOf(to).has(from))
    return { fault: "That wire would close a loop, and a flow runs one way only.", fixes: [] };
  if (to.incoming.some((wire) => wire.from === from && wire.fromPort === output.port && wire.toPort === input.port)) {
    return { fault: "Those ports are wired together already.", fixes: [] };
  }
  const wire = { from: outputEndpoint(output.node, output.port), to: inputEndpoint(input.node, input.port) };
  const { fault, fixes = [] } = checkWire({ ...wire, carried, port, portLabel: portLabel(to, port.name) }, hierarchy);
  return fault === undefined ? { wire } : { fault, fixes };
}
