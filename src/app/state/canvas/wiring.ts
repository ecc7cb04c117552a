// Drawing a wire, by dragging, by two taps or by keyboard: which ports fit, and what happens on
// arrival.
import { create } from "zustand";
import type { Checked } from "../../../compiler/check";
import { checkConnection } from "../../../compiler/connection";
import type { Connection, PortRef } from "../../../compiler/connection";
import { fixEdit, fixLabel } from "../../../document/fixes";
import { addWire } from "../../../document/flow-edits";
import { FAILED } from "../../../nodes/kind";
import type { Fix } from "../../../types/problem";
import { edit, useEditor } from "../editor";
import { notify } from "../view";
import type { Notice } from "../view";

export interface PortEnd extends PortRef {
  side: "input" | "output";
}

/** The port from which a wire is being pulled. */
export const usePulling = create<{ from: PortEnd | undefined }>(() => ({ from: undefined }));

export function pullFrom(from: PortEnd | undefined): void {
  usePulling.setState({ from });
}

export type TypedFlow = Pick<Checked, "graph" | "definitions">;

/** Checks a wire from `end` to a port of the other side, whichever of them is the output. */
export function connectionFrom(flow: TypedFlow, end: PortEnd, other: PortRef): Connection {
  return end.side === "output"
    ? checkConnection(flow, end, other)
    : checkConnection(flow, other, end);
}

/** The ports of a node that are on the other side from `end`. */
export function portsFacing({ graph }: TypedFlow, end: PortEnd, id: string): PortEnd[] {
  const { inputs = [], outputs = [] } = graph.nodes.get(id) ?? {};
  const side = end.side === "output" ? "input" : "output";
  return (side === "input" ? inputs : outputs).map(({ name }) => ({ node: id, port: name, side }));
}

/** A node's output for failures gets a wire only when the user picks that very port. */
export function isFailureOutput({ side, port }: PortEnd): boolean {
  return side === "output" && port === FAILED.name;
}

export function connectionBetween(one: PortEnd, other: PortEnd): Connection {
  if (one.side === other.side)
    return {
      fault: `Both of those are ${one.side}s. A wire goes from an output to an input.`,
      fixes: [],
    };
  return connectionFrom(useEditor.getState().compiled, one, other);
}

/** The buttons under a refused wire. */
function fixActions(fixes: readonly Fix[], one: PortEnd, other: PortEnd): Notice["actions"] {
  // A cast or a converter brings its own wires. Any other fix only makes the wire possible.
  const mend = (fix: Fix): void => {
    edit(fixEdit(fix), { gesture: "mend" });
    const { wire } = "from" in fix ? {} : connectionBetween(one, other);
    if (wire) edit(addWire(wire), { gesture: "mend" });
  };
  return fixes.map((fix) => ({ label: fixLabel(fix), perform: () => mend(fix) }));
}

export function connect(one: PortEnd, other: PortEnd): void {
  const connection = connectionBetween(one, other);
  if (connection.wire) {
    notify(undefined);
    return edit(addWire(connection.wire));
  }
  const actions = fixActions(connection.fixes, one, other);
  notify({ tone: "error", message: connection.fault, actions });
}

/**
 * The port that a wire dropped on a node's body is meant for: one that fits, and is free if any is.
 */
export function likelyPort(from: PortEnd, id: string): PortEnd | undefined {
  const { compiled } = useEditor.getState();
  const ports = portsFacing(compiled, from, id);
  const fitting = ports.filter(
    (port) => !isFailureOutput(port) && connectionFrom(compiled, from, port).wire,
  );
  const incoming = compiled.graph.nodes.get(id)?.incoming ?? [];
  const isFree = ({ side, port }: PortEnd): boolean =>
    side === "output" || !incoming.some((wire) => wire.toPort === port);
  return fitting.find(isFree) ?? fitting[0] ?? ports[0];
}

/** A tap or Enter on a port starts a wire there, or ends the one that was started. */
export function pickPort(port: PortEnd): void {
  const { from } = usePulling.getState();
  const isSame = from?.node === port.node && from.port === port.port && from.side === port.side;
  const startsOver = !from || (from.side === port.side && !isSame);
  // A notice would cover the hint about what to do next.
  if (startsOver) notify(undefined);
  pullFrom(startsOver ? port : undefined);
  if (!startsOver && !isSame) connect(from, port);
}
