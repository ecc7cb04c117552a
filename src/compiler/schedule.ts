// The order in which the parts of a flow run.
import { actsOnce } from "../nodes";
import type { Definitions } from "../nodes/kind";
import type { GraphNode, GraphWire } from "./graph";

/** Whether items travel along the wire in a run. */
export function carries(wire: GraphWire): boolean {
  return wire.from.runs && wire.to.runs;
}

export function wiresFrom(node: GraphNode, port: string): GraphWire[] {
  return node.outgoing.filter((wire) => wire.fromPort === port && carries(wire));
}

/** Whether the node sends nothing until all that is upstream is done. */
export function waits({ node, inputs }: GraphNode, definitions: Definitions): boolean {
  return inputs.length > 1 || actsOnce(node, definitions);
}

/** The sources in listed order. After each come the waiting nodes whose input it completes. */
export function stagesOf(nodes: readonly GraphNode[], definitions: Definitions): GraphNode[] {
  const stages: GraphNode[] = [];
  const running = nodes.filter((node) => node.runs);
  const listed = new Map(running.map((node, index) => [node, index]));
  const pending = new Map(running.map((node) => [node, node.incoming.filter(carries).length]));
  const sources = running.filter(({ inputs, node }) => inputs.length === 0 && node.kind !== "note");
  for (const source of sources) {
    const ready = [source];
    while (ready.length > 0) {
      const stage = ready.sort((a, b) => listed.get(a)! - listed.get(b)!).shift()!;
      stages.push(stage);
      const finished = [stage];
      for (const node of finished) {
        for (const { to } of node.outgoing.filter(carries)) {
          pending.set(to, pending.get(to)! - 1);
          if (pending.get(to) === 0) (waits(to, definitions) ? ready : finished).push(to);
        }
      }
    }
  }
  return stages;
}
