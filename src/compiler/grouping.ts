// Turns some nodes into a subflow. The wires that cross its edge give it its ports.
import { variableFor } from "../codegen/names";
import { inputEndpoint, outputEndpoint } from "../document/endpoints";
import type { Playground, Wire } from "../document/schema";
import type { FlowNode, NodeOf } from "../nodes";
import { OBJECT } from "../types/expression";
import { firstFree } from "../types/identifiers";
import { downstreamOf } from "./connection";
import { outputTypes } from "./graph";
import type { Graph, GraphNode, GraphWire } from "./graph";

export type Grouping =
  { playground: Playground; id: string; fault?: undefined } | { fault: string };

type PortNode = NodeOf<"input" | "output">;

/** Makes the ports of a new subflow, and the id of the node that calls it. */
class Ports {
  readonly callerId: string;
  readonly nodes: PortNode[] = [];
  private readonly subflow: string;
  private readonly takenIds: Set<string>;
  /** The port for each output that a crossing wire starts from. */
  private readonly byOutput = new Map<string, PortNode>();

  constructor(playground: Playground, subflow: string) {
    this.subflow = subflow;
    this.takenIds = new Set(playground.nodes.map(({ id }) => id));
    this.callerId = this.claimId(subflow);
  }

  /** Cuts a crossing wire in two at its port. The wires from one output share the first half. */
  cut(crossing: GraphWire, kind: PortNode["kind"]): Wire[] {
    const { wire, from, fromPort } = crossing;
    const output = outputEndpoint(from.node.id, fromPort);
    const known = this.byOutput.get(output);
    const port = known ?? this.add(crossing, kind);
    this.byOutput.set(output, port);
    const [firstEnd, secondStart] =
      kind === "input"
        ? [inputEndpoint(this.callerId, port.name), port.id]
        : [port.id, outputEndpoint(this.callerId, port.name)];
    const second = { ...wire, from: secondStart };
    return known ? [second] : [{ from: wire.from, to: firstEnd }, second];
  }

  private add({ from, fromPort }: GraphWire, kind: PortNode["kind"]): PortNode {
    const type = outputTypes(from, fromPort)[0] ?? OBJECT;
    const name = firstFree(kind === "input" ? variableFor(type) : fromPort, (each) =>
      this.nodes.some((other) => other.kind === kind && other.name === each),
    );
    const port = {
      id: this.claimId(`${this.subflow}-${name}`),
      kind,
      in: this.subflow,
      name,
      type,
    };
    this.nodes.push(port);
    return port;
  }

  private claimId(preferred: string): string {
    const id = firstFree(preferred, (each) => this.takenIds.has(each));
    this.takenIds.add(id);
    return id;
  }
}

/** The node that calls the subflow stands where the leftmost of its members stood. */
function callerOf(members: readonly FlowNode[], id: string, subflow: string): FlowNode {
  const { position, in: outer } = members.reduce((best, node) =>
    (node.position?.x ?? 0) < (best.position?.x ?? 0) ? node : best,
  );
  return {
    id,
    kind: "subflow",
    subflow,
    ...(position && { position }),
    ...(outer !== undefined && { in: outer }),
  };
}

export function groupAsSubflow(
  playground: Playground,
  graph: Graph,
  ids: readonly string[],
  name: string,
): Grouping {
  const isInside = ({ node }: GraphNode): boolean => ids.includes(node.id);
  const members = playground.nodes.filter(({ id }) => ids.includes(id));
  const crossing = graph.wires.filter(({ from, to }) => isInside(from) !== isInside(to));
  if (members.some(({ kind }) => kind === "input" || kind === "output"))
    return { fault: "A subflow's own ports cannot move into another." };
  if (crossing.some(({ to }) => !isInside(to) && [...downstreamOf(to)].some(isInside))) {
    return {
      fault: "A path leaves these nodes and comes back to them. Select the nodes along it too.",
    };
  }

  const ports = new Ports(playground, name);
  const wires = playground.wires.flatMap((wire, index) => {
    const found = crossing.find((each) => each.index === index);
    return found ? ports.cut(found, isInside(found.to) ? "input" : "output") : wire;
  });
  const id = ports.callerId;
  const nodes = playground.nodes
    .map((node): FlowNode => (members.includes(node) ? { ...node, in: name } : node))
    .toSpliced(playground.nodes.indexOf(members[0]!), 0, callerOf(members, id, name));
  return { id, playground: { ...playground, nodes: [...nodes, ...ports.nodes], wires } };
}
