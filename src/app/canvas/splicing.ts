// Edits that put a node at the end of a wire or into one, and that move a wire's end.
import { compile } from "../../compiler";
import type { Compiled } from "../../compiler";
import { checkConnection } from "../../compiler/connection";
import type { Connection, PortRef } from "../../compiler/connection";
import { checkDefinitions } from "../../compiler/definitions";
import { resolveGraph } from "../../compiler/graph";
import { addWire, remove } from "../../document/flow-edits";
import type { Point } from "../../document/flow-edits";
import type { Playground } from "../../document/schema";
import { addElement } from "../../library/elements";
import type { Element } from "../../library/elements";
import type { FlowNode } from "../../nodes";
import { OBJECT } from "../../types/expression";
import { edit, useEditor } from "../store/editor";
import { notify } from "../store/view";
import { withRoomFor } from "./layout";
import { reveal } from "./viewport";
import type { PortEnd } from "./wiring";

type Typed = Pick<Compiled, "graph" | "definitions">;

/** The first port of a node that a wire from `end` fits, or why its first does not. */
export function connectionTo(typed: Typed, end: PortEnd, id: string): Connection {
  const target = typed.graph.nodes.get(id);
  const ports =
    (end.side === "output" ? target?.inputs : target?.outputs.filter(({ name }) => name !== "failed")) ?? [];
  const tried = ports.map(({ name }) => {
    const other: PortRef = { node: id, port: name };
    return end.side === "output" ? checkConnection(typed, end, other) : checkConnection(typed, other, end);
  });
  return (
    tried.find(({ wire }) => wire) ??
    tried[0] ?? { fault: `That node has no ${end.side === "output" ? "input" : "output"}.`, fixes: [] }
  );
}

/** Whether a new node could be wired to `end`. The flow is swapped for one stand-in node, so that trying the whole palette is quick. */
export function fitsAt(end: PortEnd, element: Element, { playground, graph, definitions }: Compiled): boolean {
  const own = graph.nodes.get(end.node);
  const type =
    (end.side === "output"
      ? own?.outputs.find(({ name }) => name === end.port)?.types[0]
      : own?.inputs.find(({ name }) => name === end.port)?.type) ?? OBJECT;
  const standIn: FlowNode =
    end.side === "output" ? { id: "end", kind: "source", type, items: [] } : { id: "end", kind: "monitor", type };
  const trial = addElement(element, "new")({ ...playground, nodes: [standIn], wires: [] });
  const isSame = trial.types === playground.types && trial.operations === playground.operations;
  const known = isSame ? definitions : { ...checkDefinitions(trial), subflows: definitions.subflows };
  const typed = { definitions: known, graph: resolveGraph(trial, known) };
  return (
    connectionTo(typed, { node: "end", port: end.side === "output" ? "out" : "in", side: end.side }, "new").wire !==
    undefined
  );
}

export function wireAt({ x, y }: Point): number | undefined {
  const id = document
    .elementsFromPoint(x, y)
    .map((element) => element.closest<HTMLElement>(".canvas:not(.diagram) .react-flow__edge, [data-wire]"))
    .find(Boolean)?.dataset;
  return id && Number(id.wire ?? id.id);
}

/** The playground with a node put into a wire, or why it does not fit there. The first half keeps the wire's place in the order. */
function spliced(playground: Playground, index: number, id: string): Playground | string {
  const old = compile(playground).graph.wires.find((wire) => wire.index === index);
  if (!old) return "That wire is loose.";
  const cut = remove([], [index])(playground);
  const first = connectionTo(compile(cut), { node: old.from.node.id, port: old.fromPort, side: "output" }, id);
  if (!first.wire) return first.fault;
  const fed = { ...cut, wires: cut.wires.toSpliced(index, 0, first.wire) };
  const second = connectionTo(compile(fed), { node: old.to.node.id, port: old.toPort, side: "input" }, id);
  return second.wire ? addWire(second.wire)(fed) : second.fault;
}

/** Puts a node into a wire and moves what follows aside. If it does not fit, says why and leaves it lying there. */
export function intoWire(playground: Playground, index: number, id: string): Playground {
  const before = compile(playground);
  const { inputs = [], outputs = [] } = before.graph.nodes.get(id) ?? {};
  if (inputs.length === 0 || outputs.length === 0) return playground;
  const result = spliced(playground, index, id);
  if (typeof result !== "string") {
    const compiled = compile(result);
    reveal(id, ...compiled.graph.nodes.get(id)!.outgoing.map(({ to }) => to.node.id));
    return withRoomFor(id, result, compiled);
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
    fixed.side === "output" ? checkConnection(compile(cut), fixed, to) : checkConnection(compile(cut), to, fixed);
  if (wire) edit(() => ({ ...cut, wires: cut.wires.toSpliced(index, 0, wire) }));
  else notify({ tone: "error", message: fault });
}
