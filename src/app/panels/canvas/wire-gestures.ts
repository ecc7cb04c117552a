// What React Flow reports of wires: pulling a new one, moving an end, and selecting.
import type { FinalConnectionState, Node, ReactFlowProps } from "@xyflow/react";
import { reconnect } from "../../state/canvas/rewiring";
import { toCanvasPoint } from "../../state/canvas/viewport";
import { connect, likelyPort, pullFrom, usePulling } from "../../state/canvas/wiring";
import type { PortEnd } from "../../state/canvas/wiring";
import { selectMany, useEditor } from "../../state/editor";
import { showDialog } from "../../state/view";
import { nodeIdAt, pointerOf } from "../../ui/under-pointer";
import { withPicks } from "./flow-nodes";
import type { WireEdgeType } from "./WireEdge";

/** The wire whose end is being pulled, if this is not a new one. */
let movedWire: number | undefined;

function portEnd({
  nodeId,
  id,
  type,
}: {
  nodeId: string;
  id?: string | null;
  type: "source" | "target";
}): PortEnd {
  return { node: nodeId, port: id ?? "", side: type === "source" ? "output" : "input" };
}

function finishPull(
  event: MouseEvent | TouchEvent,
  { fromHandle, toHandle }: FinalConnectionState,
): void {
  const isCancelled = usePulling.getState().from === undefined;
  pullFrom(undefined);
  if (!fromHandle || isCancelled) return;
  const from = portEnd(fromHandle);
  const point = pointerOf(event);
  const over = nodeIdAt(point);
  const aimedAt = toHandle && toHandle.type !== fromHandle.type ? portEnd(toHandle) : undefined;
  // Letting go over the node where it began calls a wire off.
  if (!aimedAt && over === from.node) return;
  const to = aimedAt ?? (over === undefined ? undefined : likelyPort(from, over));
  if (to) return movedWire === undefined ? connect(from, to) : reconnect(movedWire, from, to);
  // A new wire that is dropped on the empty canvas offers the nodes that would fit it.
  const isOnCanvas = document.elementFromPoint(point.x, point.y)?.closest(".canvas");
  const at = movedWire === undefined && isOnCanvas ? toCanvasPoint(point) : undefined;
  if (at) showDialog({ kind: "quick-pick", wire: { end: from, at } });
}

export const WIRE_GESTURES: ReactFlowProps<Node, WireEdgeType> = {
  connectOnClick: false,
  connectionRadius: 24,
  connectionDragThreshold: 4,
  reconnectRadius: 16,
  onConnectStart: (_, { nodeId, handleId, handleType }) =>
    nodeId && handleType && pullFrom(portEnd({ nodeId, id: handleId, type: handleType })),
  // Wires have grips only if this is given.
  onReconnect: () => undefined,
  onReconnectStart: (_, edge) => (movedWire = edge.data!.index),
  onConnectEnd(event, state) {
    finishPull(event, state);
    movedWire = undefined;
  },
  onEdgesChange(changes) {
    const picks = changes.getByType("select");
    const { nodes, wires } = useEditor.getState().selection;
    if (picks.length > 0) selectMany(nodes, withPicks(wires, picks, Number));
  },
};

/** A label covers the grip that moves its wire's end, so a press on it is passed to that grip. */
export function grabWireByLabel({ target, currentTarget, nativeEvent }: React.MouseEvent): void {
  const index = (target as Element).closest<HTMLElement>("[data-wire]")?.dataset.wire;
  if (index === undefined) return;
  currentTarget
    .querySelector(`.react-flow__edge[data-id="${index}"] .react-flow__edgeupdater-target`)
    ?.dispatchEvent(new MouseEvent("mousedown", nativeEvent));
}
