// Edits that put a node at the end of a wire or into one, and that move a wire's end.
import { check } from "../../../compiler/check";
import type { Checked } from "../../../compiler/check";
import { checkConnection } from "../../../compiler/connection";
import type { Connection, PortRef } from "../../../compiler/connection";
import { addWire, remove } from "../../../document/flow-edits";
import type { Playground } from "../../../document/schema";
import { edit, useEditor } from "../editor";
import { withRoomFor } from "../layout/placing";
import { notify } from "../view";
import { reveal } from "./viewport";
import type { PortEnd } from "./wiring";

type Typed = Pick<Checked, "graph" | "definitions">;

/** The first port of a node that a wire from `end` fits, or why its first does not. */
export function connectionTo(typed: Typed, end: PortEnd, id: string): Connection {
  const target = typed.graph.nodes.get(id);
  const ports =
    (end.side === "output"
      ? target?.inputs
      : target?.outputs.filter(({ name }) => name !== "failed")) ?? [];
  const tried = ports.map(({ name }) => {
    const other: PortRef = { node: id, port: name };
    return end.side === "output"
      ? checkConnection(typed, end, other)
      : checkConnection(typed, other, end);
  });
  return (
    tried.find(({ wire }) => wire) ??
    tried[0] ?? {
      fault: `That node has no ${end.side === "output" ? "input" : "output"}.`,
      fixes: [],
    }
  );
}

/**
 * The playground with a node put into a wire, or why it does not fit there. The first half keeps
 * the wire's place in the order.
 */
function spliced(playground: Playground, index: number, id: string): Playground | string {
  const old = check(playground).graph.wires.find((wire) => wire.index === index);
  if (!old) return "That wire is loose.";
  const cut = remove([], [index])(playground);
  const first = connectionTo(
    check(cut),
    { node: old.from.node.id, port: old.fromPort, side: "output" },
    id,
  );
  if (!first.wire) return first.fault;
  const fed = { ...cut, wires: cut.wires.toSpliced(index, 0, first.wire) };
  const second = connectionTo(
    check(fed),
    { node: old.to.node.id, port: old.toPort, side: "input" },
    id,
  );
  return second.wire ? addWire(second.wire)(fed) : second.fault;
}

/**
 * Puts a node into a wire and moves what follows aside. If it does not fit, says why and leaves it
 * lying there.
 */
export function intoWire(playground: Playground, index: number, id: string): Playground {
  const before = check(playground);
  const { inputs = [], outputs = [] } = before.graph.nodes.get(id) ?? {};
  if (inputs.length === 0 || outputs.length === 0) return playground;
  const result = spliced(playground, index, id);
  if (typeof result !== "string") {
    const checked = check(result);
    reveal(id, ...checked.graph.nodes.get(id)!.outgoing.map(({ to }) => to.node.id));
    return withRoomFor(id, result, checked);
  }
  notify({ tone: "error", message: `It was not put into the wire. ${result}` });
  return playground;
}

/** Moves one end of a wire, which keeps its place in the order. */
export function reconnect(index: number, fixed: PortEnd, to: PortEnd): void {
  const { playground, compiled } = useEditor.getState();
  const old = compiled.graph.wires.find((wire) => wire.index === index);
  const [node, port] = to.side === "input" ? [old?.to, old?.toPort] : [old?.from, old?.fromPort];
  if (node?.node.id === to.node && port === to.port) return;
  const cut = remove([], [index])(playground);
  const { wire, fault } =
    fixed.side === "output"
      ? checkConnection(check(cut), fixed, to)
      : checkConnection(check(cut), to, fixed);
  if (wire) edit(() => ({ ...cut, wires: cut.wires.toSpliced(index, 0, wire) }));
  else notify({ tone: "error", message: fault });
}
