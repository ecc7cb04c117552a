// What React Flow reports of nodes: selecting, dragging and nudging. A drag becomes an edit only
// when it ends.
import type { Node, NodeChangeset, ReactFlowProps } from "@xyflow/react";
import { useLayoutEffect, useRef, useState } from "react";
import { inTurn, moveNodes } from "../../../document/flow-edits";
import type { Point } from "../../../document/flow-edits";
import type { Edit } from "../../../document/schema";
import type { FlowNode } from "../../../nodes";
import { intoWire } from "../../state/canvas/rewiring";
import { edit, selectMany, useEditor } from "../../state/editor";
import { pointerOf, wireAt } from "../../ui/under-pointer";
import { useEscape } from "./cancelling";
import { syncedNodes, withPicks } from "./flow-nodes";

/** Moves the nodes. One without wires that is dropped on a wire also goes into that wire. */
function dropEdit(landed: ReadonlyMap<string, Point>, pointer: Point | undefined): Edit {
  const [id] = landed.keys();
  const { incoming, outgoing } = useEditor.getState().compiled.graph.nodes.get(id!)!;
  const isLoose = landed.size === 1 && incoming.length + outgoing.length === 0;
  const wire = isLoose && pointer ? wireAt(pointer) : undefined;
  return inTurn(moveNodes(landed), (moved) =>
    wire === undefined ? moved : intoWire(moved, wire, id!),
  );
}

export function useNodeGestures(
  flowNodes: readonly FlowNode[],
): Required<Pick<ReactFlowProps, "nodes" | "onNodesChange" | "onNodeDrag">> {
  const selected = useEditor((state) => state.selection.nodes);
  const [nodes, setNodes] = useState<Node[]>(() => syncedNodes([], flowNodes, selected));
  useLayoutEffect(
    () => setNodes((shown) => syncedNodes(shown, flowNodes, selected)),
    [flowNodes, selected],
  );
  const drag = useRef<"moving" | "cancelled">(undefined);
  const pointer = useRef<Point>(undefined);

  useEscape(() => {
    if (!drag.current) return;
    drag.current = "cancelled";
    const dropped = (node: Node): Node => ({ ...node, dragging: false });
    setNodes((shown) => syncedNodes(shown.map(dropped), flowNodes, selected));
  });

  function onNodesChange(changes: NodeChangeset): void {
    const moves = changes.getByType("position");
    // A cancelled drag goes on reporting until the button is let go.
    if (drag.current === "cancelled" && moves.length > 0) {
      if (!moves.some(({ dragging }) => dragging)) drag.current = undefined;
      return;
    }
    setNodes((shown) => changes.applyTo(shown));
    const picks = changes.getByType("select");
    const { selection } = useEditor.getState();
    if (picks.length > 0) selectMany(withPicks(selection.nodes, picks, String), selection.wires);
    const landed = new Map(
      moves.flatMap(({ id, position, dragging }) =>
        position && !dragging ? [[id, position]] : [],
      ),
    );
    // Arrow keys move a node in many small steps, which undo as one.
    if (landed.size > 0)
      edit(dropEdit(landed, drag.current && pointer.current), {
        gesture: drag.current ? undefined : "nudge",
      });
    if (moves.length > 0) drag.current = landed.size === 0 ? "moving" : undefined;
  }

  return { nodes, onNodesChange, onNodeDrag: (event) => (pointer.current = pointerOf(event)) };
}
