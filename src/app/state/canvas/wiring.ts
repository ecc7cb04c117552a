// Drawing a wire, by dragging, by two taps or by keyboard: which ports fit, and what happens on
// arrival.
import { create } from "zustand";
import { checkConnection } from "../../../compiler/connection";
import type { Connection, PortRef } from "../../../compiler/connection";
import { fixEdit, fixLabel } from "../../../document/fixes";
import { addWire } from "../../../document/flow-edits";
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

export function connectionBetween(one: PortEnd, other: PortEnd): Connection {
  const { compiled } = useEditor.getState();
  if (one.side === other.side)
    return {
      fault: `Both of those are ${one.side}s. A wire goes from an output to an input.`,
      fixes: [],
    };
  return one.side === "output"
    ? checkConnection(compiled, one, other)
    : checkConnection(compiled, other, one);
}

/** The buttons under a refused wire. */
function waysToMend(fixes: readonly Fix[], one: PortEnd, other: PortEnd): Notice["actions"] {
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
  const actions = waysToMend(connection.fixes, one, other);
  notify({ tone: "error", message: connection.fault, actions });
}

/**
 * The port that a wire dropped on a node's body is meant for: one that fits, and is free if any is.
 */
export function likelyPort(from: PortEnd, id: string): PortEnd | undefined {
  const target = useEditor.getState().compiled.graph.nodes.get(id);
  const side = from.side === "output" ? "input" : "output";
  const ports =
    (side === "input" ? target?.inputs : target?.outputs)?.map(({ name }): PortEnd => ({
      node: id,
      port: name,
      side,
    })) ?? [];
  const fitting = ports.filter(
    (port) => connectionBetween(from, port).wire && (side === "input" || port.port !== "failed"),
  );
  const isFree = ({ port }: PortEnd): boolean =>
    side === "output" || !target!.incoming.some((wire) => wire.toPort === port);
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
