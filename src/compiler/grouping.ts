// Turns some nodes into a subflow. Each wire that crosses their edge gives it a port of that wire's type.
import { variableFor } from "../codegen/names";
import { inputEndpoint, outputEndpoint } from "../document/endpoints";
import type { Playground, Wire } from "../document/schema";
import type { FlowNode } from "../nodes";
import { OBJECT } from "../types/expression";
import { firstFree } from "../types/identifiers";
import { downstreamOf } from "./connection";
import { outputTypes } from "./graph";
import type { Graph, GraphNode, GraphWire } from "./graph";

export type Grouping =
  { playground: Playground; id: string; fault?: undefined } | { fault: string };

export function group(
  playground: Playground,
  graph: Graph,
  ids: readonly string[],
  name: string,
): Grouping {
  const isInside = ({ node }: GraphNode): boolean => ids.includes(node.id);
  const members = playground.nodes.filter(({ id }) => ids.includes(id));
  const entering = graph.wires.filter(({ from, to }) => !isInside(from) && isInside(to));
  const leaving = graph.wires.filter(({ from, to }) => isInside(from) && !isInside(to));
  if (members.some(({ kind }) => kind === "input" || kind === "output"))
    return { fault: "A subflow's own ports cannot move into another." };
  if (leaving.some(({ to }) => [...downstreamOf(to)].some(isInside))) {
    return {
      fault: "A path leaves these nodes and comes back to them. Select the nodes along it too.",
    };
  }

  const taken = new Set(playground.nodes.map((node) => node.id));
  const freshId = (preferred: string): string => {
    const free = firstFree(preferred, (each) => taken.has(each));
    taken.add(free);
    return free;
  };
  const id = freshId(name);
  const portNodes: (FlowNode & { name: string })[] = [];
  const ports = new Map<string, { node: string; name: string }>();

  /** One port for each output that a crossing wire starts from. `isNew` is true for the first such wire. */
  function portFor(
    { from, fromPort }: GraphWire,
    kind: "input" | "output",
  ): { node: string; name: string; isNew: boolean } {
    const key = outputEndpoint(from.node.id, fromPort);
    const known = ports.get(key);
    if (known) return { ...known, isNew: false };
    const type = outputTypes(from, fromPort)[0] ?? OBJECT;
    const portName = firstFree(kind === "input" ? variableFor(type) : fromPort, (each) =>
      portNodes.some((other) => other.kind === kind && other.name === each),
    );
    const node = freshId(`${name}-${portName}`);
    portNodes.push({ id: node, kind, in: name, name: portName, type });
    ports.set(key, { node, name: portName });
    return { node, name: portName, isNew: true };
  }

  const wires = playground.wires.flatMap((wire, index): Wire[] => {
    const [inward, outward] = [entering, leaving].map((all) =>
      all.find((each) => each.index === index),
    );
    const crossing = inward ?? outward;
    if (!crossing) return [wire];
    // The wire is cut in two at the port. Wires from one output share the first half.
    const port = portFor(crossing, inward ? "input" : "output");
    const first = { from: wire.from, to: inward ? inputEndpoint(id, port.name) : port.node };
    const second = { ...wire, from: inward ? port.node : outputEndpoint(id, port.name) };
    return port.isNew ? [first, second] : [second];
  });
  const leftmost = members.reduce((best, node) =>
    (node.position?.x ?? 0) < (best.position?.x ?? 0) ? node : best,
  );
  const { position, in: outer } = leftmost;
  const caller: FlowNode = {
    id,
    kind: "subflow",
    subflow: name,
    ...(position && { position }),
    ...(outer !== undefined && { in: outer }),
  };
  const nodes = playground.nodes
    .map((node): FlowNode => (members.includes(node) ? { ...node, in: name } : node))
    .toSpliced(playground.nodes.indexOf(members[0]!), 0, caller);
  return { id, playground: { ...playground, nodes: [...nodes, ...portNodes], wires } };
}
