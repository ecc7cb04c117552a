// A copy of a playground whose run does little but show what passes at one place.
import { compile } from ".";
import type { Compiled } from ".";
import type { Program } from "../codegen/program";
import { outputEndpoint } from "../document/endpoints";
import { addNode, addWire, freeNodeId, inTurn } from "../document/flow-edits";
import type { FlowNode } from "../nodes";
import { FAILED } from "../nodes/kind";
import type { GraphNode } from "./graph";
import { wiresFrom } from "./schedule";

export type TapPlace = { wire: number } | { node: string };

/** A node's own output if it has one, and else all that arrives at it. */
export function tappedPort({ outputs }: GraphNode): string | undefined {
  return outputs.find(({ name }) => name !== FAILED.name)?.name;
}

/** The marks to tap are those of the wires at that place. */
export function withTap(
  { playground, graph }: Compiled,
  place: TapPlace,
): { program: Program; taps: number[] } {
  const sink = (id: string, subflow: string | undefined): FlowNode => ({
    id,
    kind: "take",
    count: 0,
    in: subflow,
  });
  const isPrinter = (node: FlowNode): boolean =>
    node.in === undefined && ["table", "chart", "monitor"].includes(node.kind);
  let quiet = {
    ...playground,
    nodes: playground.nodes.map((node) => (isPrinter(node) ? sink(node.id, undefined) : node)),
  };
  const target = "node" in place ? graph.nodes.get(place.node) : undefined;
  const port = target && tappedPort(target);
  const [wire] = target && port !== undefined ? wiresFrom(target, port) : [];
  let wires =
    "wire" in place
      ? [place.wire]
      : wire
        ? [wire.index]
        : (target?.incoming ?? []).map(({ index }) => index);
  if (target && port !== undefined && !wire) {
    const id = freeNodeId(playground, "tap");
    quiet = inTurn(
      addNode(sink(id, target.node.in)),
      addWire({ from: outputEndpoint(target.node.id, port), to: id }),
    )(quiet);
    wires = [quiet.wires.length - 1];
  }
  const { program } = compile(quiet);
  return {
    program,
    taps: program.marks.flatMap((mark, at) =>
      mark.kind === "wire" && wires.includes(mark.wire) ? at : [],
    ),
  };
}
