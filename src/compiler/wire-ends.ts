// Finds the ports at the two ends of each wire, and reports the wires that are loose.
import { endpointParser } from "../document/endpoints";
import type { Endpoint } from "../document/endpoints";
import type { Wire } from "../document/schema";
import { titleOf } from "../nodes";
import { FAILED, MAIN_OUTPUT } from "../nodes/kind";
import { error } from "../types/problem";
import type { Problem } from "../types/problem";
import { didYouMean, listed } from "../types/wording";
import type { GraphNode, GraphWire } from "./graph";

/** Each hint compares a misspelt id with every other, so only the first few loose wires get one. */
const MOST_HINTS = 20;

type Nodes = ReadonlyMap<string, GraphNode>;
type Side = "input" | "output";

/** One end of a wire. `name` is what a message calls it. */
type End = { name: string } & ({ at: GraphNode; port: string } | { at?: GraphNode; fault: string });

function portAt(
  at: GraphNode,
  side: Side,
  port: string | undefined,
): { port: string } | { fault: string } {
  const title = titleOf(at.node);
  const ports = side === "input" ? at.inputs : at.outputs;
  const names = ports.map(({ name }) => name);
  // When a call becomes void, the wire from its result must not pass to its `failed` port.
  if (ports.length === 1 && ports[0] === FAILED && (port ?? MAIN_OUTPUT) === MAIN_OUTPUT)
    return { fault: `${title} returns nothing, so it has no output to send.` };
  if (names.length === 0) return { fault: `${title} has no ${side}.` };
  const mainPort = side === "output" ? MAIN_OUTPUT : undefined;
  const wanted = port ?? (names.length === 1 ? names[0] : mainPort);
  if (wanted !== undefined && names.includes(wanted)) return { port: wanted };
  const lack =
    port === undefined ? `several ${side}s, and the wire names none` : `no ${side} “${port}”`;
  const choices = listed(
    names.map((name) => `“${name}”`),
    "or",
  );
  return { fault: `${title} has ${lack}. Use the port ${choices}.` };
}

function endAt({ node: id, port }: Endpoint, side: Side, nodes: Nodes, givesHint: boolean): End {
  const at = nodes.get(id);
  if (at) return { name: titleOf(at.node), at, ...portAt(at, side, port) };
  const hint = givesHint ? didYouMean(id, nodes.keys()) : "";
  return { name: id, fault: `there is no node “${id}”.${hint}` };
}

/** Adds each wire that is not loose to the `outgoing` and `incoming` of its nodes. */
export function connectWires(
  all: readonly Wire[],
  nodes: Nodes,
): { wires: GraphWire[]; problems: Problem[] } {
  const parse = endpointParser([...nodes.values()].map(({ node }) => node));
  const wires: GraphWire[] = [];
  const problems: Problem[] = [];
  for (const [index, wire] of all.entries()) {
    const givesHint = problems.length < MOST_HINTS;
    const from = endAt(parse(wire.from), "output", nodes, givesHint);
    const to = endAt(parse(wire.to), "input", nodes, givesHint);
    const report = (fault: string): void => {
      const message = `The wire from ${from.name} to ${to.name} ${fault}`;
      const place = { wire: index, node: "fault" in to ? to.at?.node.id : undefined };
      problems.push(error("loose-wire", message, place, [{ kind: "remove-wire", wire: index }]));
    };
    if ("fault" in from) report(`is loose: ${from.fault}`);
    else if ("fault" in to) report(`is loose: ${to.fault}`);
    else if (from.at.node.in !== to.at.node.in)
      report("crosses the edge of a subflow. Use the subflow's ports.");
    else {
      const ends = { from: from.at, fromPort: from.port, to: to.at, toPort: to.port };
      const joined = { index, wire, ...ends, type: undefined, fits: true };
      from.at.outgoing.push(joined);
      to.at.incoming.push(joined);
      wires.push(joined);
    }
  }
  return { wires, problems };
}
