// A copy of a playground whose run does little but show what passes at one place.
import { compile } from ".";
import type { Compiled } from ".";
import type { Program } from "../codegen/program";
import { outputEndpoint } from "../document/endpoints";
import { addNode, addWire, freeNodeId, inTurn } from "../document/flow-edits";
import type { Playground } from "../document/schema";
import { kindOf } from "../nodes";
import type { FlowNode } from "../nodes";
import { FAILED } from "../nodes/kind";
import type { Graph, GraphNode } from "./graph";
import { wiresFrom } from "./schedule";

export type TapPlace = { wire: number } | { node: string };

/** The output that a tap on the node shows. Without one, it shows what arrives at the node. */
export function tappedPort({ outputs }: GraphNode): string | undefined {
  return outputs.find(({ name }) => name !== FAILED.name)?.name;
}

/** A node that takes items and does nothing with them. */
function sink(id: string, subflow: string | undefined): FlowNode {
  return { id, kind: "take", count: 0, in: subflow };
}

function withoutPrinting(playground: Playground): Playground {
  const nodes = playground.nodes.map((node) =>
    node.in === undefined && kindOf(node).prints ? sink(node.id, undefined) : node,
  );
  return { ...playground, nodes };
}

/** The wires that show what passes at a place. An output that has none is given one, to a sink. */
function tappedWires(
  playground: Playground,
  graph: Graph,
  place: TapPlace,
): { playground: Playground; wires: number[] } {
  if ("wire" in place) return { playground, wires: [place.wire] };
  const target = graph.nodes.get(place.node);
  if (!target) return { playground, wires: [] };
  const port = tappedPort(target);
  if (port === undefined) return { playground, wires: target.incoming.map(({ index }) => index) };
  const [wire] = wiresFrom(target, port);
  if (wire) return { playground, wires: [wire.index] };
  const id = freeNodeId(playground, "tap");
  const addSink = inTurn(
    addNode(sink(id, target.node.in)),
    addWire({ from: outputEndpoint(place.node, port), to: id }),
  );
  return { playground: addSink(playground), wires: [playground.wires.length] };
}

/** A program that prints less, and the marks of the wires at that place, which are its taps. */
export function withTap(compiled: Compiled, place: TapPlace): { program: Program; taps: number[] } {
  const quiet = withoutPrinting(compiled.playground);
  const { playground, wires } = tappedWires(quiet, compiled.graph, place);
  const { program } = compile(playground);
  const taps = program.marks.flatMap((mark, at) =>
    mark.kind === "wire" && wires.includes(mark.wire) ? at : [],
  );
  return { program, taps };
}
