// Opens the command palette or, while a wire waits for its other end, the nodes that fit it.
import type { GraphNode } from "../../../compiler/graph";
import type { Point } from "../../../document/flow-edits";
import { pullFrom, usePulling } from "../canvas/wiring";
import type { PortEnd } from "../canvas/wiring";
import { useEditor } from "../editor";
import { sizeOf } from "../layout/measure";
import type { Box } from "../layout/measure";
import { showDialog } from "../view";

const WIRE_LENGTH = 110;
const GAP = 24;
/** How far below a node's top the middle of its heading lies. */
export const HEADING_MIDDLE = 18;

/**
 * Where a wire from this port might have been dropped: level with its node's heading, or under the
 * nodes it leads to already.
 */
function beside({ node: id, side }: PortEnd): Point {
  const { playground, compiled } = useEditor.getState();
  const boxOf = (target: GraphNode): Box => ({
    ...(playground.nodes.find((node) => node.id === target.node.id)?.position ?? { x: 0, y: 0 }),
    ...sizeOf(target, compiled.definitions),
  });
  const own = compiled.graph.nodes.get(id)!;
  const { x, y, width } = boxOf(own);
  const neighbours =
    side === "output" ? own.outgoing.map(({ to }) => to) : own.incoming.map(({ from }) => from);
  return {
    x: side === "output" ? x + width + WIRE_LENGTH : x - WIRE_LENGTH,
    y:
      Math.max(y, ...neighbours.map(boxOf).map((box) => box.y + box.height + GAP)) + HEADING_MIDDLE,
  };
}

export function openQuickPick(): void {
  const end = usePulling.getState().from;
  pullFrom(undefined);
  showDialog({ kind: "quick-pick", wire: end && { end, at: beside(end) } });
}
