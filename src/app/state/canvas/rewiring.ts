// Edits that put a node at the end of a wire or into one, and that move a wire's end.
import { check } from "../../../compiler/check";
import type { Connection } from "../../../compiler/connection";
import { addWire, removeNodesAndWires } from "../../../document/flow-edits";
import type { Playground } from "../../../document/schema";
import { edit, useEditor } from "../editor";
import { withRoomInWire } from "../layout/placing";
import { notify } from "../view";
import { reveal } from "./viewport";
import { connectionFrom, isFailureOutput, portsFacing } from "./wiring";
import type { PortEnd, TypedFlow } from "./wiring";

/** The wire from `end` to the first port of a node that fits, or why its first port does not. */
export function connectionTo(flow: TypedFlow, end: PortEnd, id: string): Connection {
  const connections = portsFacing(flow, end, id)
    .filter((port) => !isFailureOutput(port))
    .map((port) => connectionFrom(flow, end, port));
  const fault = `That node has no ${end.side === "output" ? "input" : "output"}.`;
  return connections.find(({ wire }) => wire) ?? connections[0] ?? { fault, fixes: [] };
}

/**
 * The playground with a node put into a wire, or why it does not fit there. The wire into the
 * node keeps the old wire's place in the order.
 */
function spliced(playground: Playground, index: number, id: string): Playground | string {
  const old = check(playground).graph.wires.find((wire) => wire.index === index);
  if (!old) return "That wire is loose.";
  const cut = removeNodesAndWires([], [index])(playground);
  const start: PortEnd = { node: old.from.node.id, port: old.fromPort, side: "output" };
  const first = connectionTo(check(cut), start, id);
  if (!first.wire) return first.fault;
  const fed = { ...cut, wires: cut.wires.toSpliced(index, 0, first.wire) };
  const end: PortEnd = { node: old.to.node.id, port: old.toPort, side: "input" };
  const second = connectionTo(check(fed), end, id);
  return second.wire ? addWire(second.wire)(fed) : second.fault;
}

/**
 * Puts a node into a wire and moves what follows aside. If the node does not fit, a notice says
 * why and the node stays unwired.
 */
export function intoWire(playground: Playground, index: number, id: string): Playground {
  const before = check(playground);
  const { inputs = [], outputs = [] } = before.graph.nodes.get(id) ?? {};
  if (inputs.length === 0 || outputs.length === 0) return playground;
  const result = spliced(playground, index, id);
  if (typeof result === "string") {
    notify({ tone: "error", message: `It was not put into the wire. ${result}` });
    return playground;
  }
  const checked = check(result);
  reveal(id, ...checked.graph.nodes.get(id)!.outgoing.map(({ to }) => to.node.id));
  return withRoomInWire(id, result, checked);
}

/** Moves one end of a wire, which keeps its place in the order. */
export function reconnect(index: number, fixed: PortEnd, to: PortEnd): void {
  const { playground, compiled } = useEditor.getState();
  const old = compiled.graph.wires.find((wire) => wire.index === index);
  const [node, port] = to.side === "input" ? [old?.to, old?.toPort] : [old?.from, old?.fromPort];
  if (node?.node.id === to.node && port === to.port) return;
  const cut = removeNodesAndWires([], [index])(playground);
  const { wire, fault } = connectionFrom(check(cut), fixed, to);
  if (wire) edit(() => ({ ...cut, wires: cut.wires.toSpliced(index, 0, wire) }));
  else notify({ tone: "error", message: fault });
}
