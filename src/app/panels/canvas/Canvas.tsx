// The flow canvas. React Flow shows the playground and reports gestures; it holds nothing of its
// own but a drag in progress. It hands its handlers down to every node and wire, so they must keep
// their identity: one that is made anew in a render redraws them all in each frame of a drag.
import { Background, MiniMap, ReactFlow, ReactFlowProvider } from "@xyflow/react";
import type { Node, ReactFlowProps } from "@xyflow/react";
import { ChevronLeft } from "lucide-react";
import { useMemo, useState } from "react";
import type { ComponentType, MouseEvent, ReactNode } from "react";
import type { Point } from "../../../document/flow-edits";
import type { Place } from "../../../types/problem";
import { useEmbeddedGestures } from "../../state/canvas/embedding";
import { enterSubflow, useShownSubflow } from "../../state/canvas/shown-subflow";
import { noteMove, useViewport } from "../../state/canvas/viewport";
import { pullFrom, usePulling } from "../../state/canvas/wiring";
import { select, useEditor } from "../../state/editor";
import { closeInspector } from "../../state/inspecting";
import { rememberFocus } from "../../ui/focus";
import { edgesOf } from "./flow-nodes";
import { arrangeForScreen, useFollowing } from "./following";
import { useNodeGestures } from "./node-gestures";
import { NodeCard } from "./NodeCard";
import { PullingHint } from "./PullingHint";
import { useIsCrowded, useIsFarOut } from "./sketching";
import { grabWireByLabel, WIRE_GESTURES } from "./wire-gestures";
import { WireEdge } from "./WireEdge";
import type { WireEdgeType } from "./WireEdge";

const NODE_TYPES = { card: NodeCard };
const EDGE_TYPES = { wire: WireEdge };
/** A flow with more nodes than this gets a minimap. */
const MOST_WITHOUT_MINIMAP = 20;

function menuGestures(openAt: (point: Point) => void): ReactFlowProps<Node, WireEdgeType> {
  function open(
    event: Pick<MouseEvent, "clientX" | "clientY" | "preventDefault">,
    place?: Place,
  ): void {
    event.preventDefault();
    rememberFocus();
    if (place) select(place);
    openAt({ x: event.clientX, y: event.clientY });
  }
  return {
    onNodeContextMenu: (event, { id, selected }) =>
      open(event, selected ? undefined : { node: id }),
    onEdgeContextMenu: (event, edge) => open(event, { wire: edge.data!.index }),
    onSelectionContextMenu: (event) => open(event),
    onPaneContextMenu: (event) => open(event, {}),
  };
}

function onPaneClick(): void {
  pullFrom(undefined);
  closeInspector();
}

function useEdges(inside: string | undefined): WireEdgeType[] {
  const graph = useEditor((state) => state.compiled.graph);
  const selected = useEditor((state) => state.selection.wires);
  const edges = useMemo(() => edgesOf(graph, inside), [graph, inside]);
  return useMemo(
    () =>
      edges.map((edge) =>
        selected.includes(edge.data!.index) ? { ...edge, selected: true } : edge,
      ),
    [edges, selected],
  );
}

interface Props {
  /** The context menu. */
  Menu: ComponentType<{ at: Point; onClose(): void }>;
}

function SubflowBar({ name }: { name: string }): ReactNode {
  return (
    <div className="row inside-subflow">
      <button className="button small" onClick={() => enterSubflow(undefined)}>
        <ChevronLeft /> Main flow
      </button>
      Inside <strong translate="no">{name}</strong>
    </div>
  );
}

const EMPTY_HINT = (
  <p className="canvas-hint">
    <strong>Drag a type here, such as a Dog.</strong>
    Then add an operation and a monitor, and wire them together.
    <br />
    You can also drop a CSV or JSON file here, or start from one of the Lessons.
  </p>
);

function Flow({ inside, Menu }: Props & { inside: string | undefined }): ReactNode {
  const allNodes = useEditor((state) => state.playground.nodes);
  const flowNodes = useMemo(
    () => allNodes.filter((node) => node.in === inside),
    [allNodes, inside],
  );
  useFollowing();
  const isPulling = usePulling((state) => state.from !== undefined);
  const nodeGestures = useNodeGestures(flowNodes);
  const isFarOut = useIsFarOut();
  const isCrowded = useIsCrowded();
  const isDragging = nodeGestures.nodes.some(({ dragging }) => dragging);
  const showsMinimap =
    flowNodes.length > MOST_WITHOUT_MINIMAP && !isFarOut && !(isCrowded && isDragging);
  const [menuAt, setMenuAt] = useState<Point>();
  return (
    <div
      className="canvas"
      ref={useViewport(arrangeForScreen)}
      data-pulling={isPulling}
      data-far-out={isFarOut}
      data-dragging={isDragging}
      onMouseDown={grabWireByLabel}
    >
      <ReactFlow
        aria-label="Flow canvas"
        {...WIRE_GESTURES}
        {...nodeGestures}
        {...useMemo(() => menuGestures(setMenuAt), [])}
        edges={useEdges(inside)}
        nodeTypes={NODE_TYPES}
        edgeTypes={EDGE_TYPES}
        // Wires come before nodes in the tab order, so in a crowd they are left out of it. The
        // inspector lists them too.
        edgesFocusable={!isCrowded}
        onPaneClick={onPaneClick}
        zIndexMode="manual"
        deleteKeyCode={null}
        panActivationKeyCode={null}
        zoomOnDoubleClick={false}
        minZoom={0.1}
        maxZoom={4}
        {...useEmbeddedGestures()}
        onMove={noteMove}
      >
        <Background gap={20} size={1.3} />
        {showsMinimap && (
          <MiniMap position="bottom-left" pannable zoomable width={140} height={90} />
        )}
      </ReactFlow>
      <PullingHint />
      {menuAt && <Menu at={menuAt} onClose={() => setMenuAt(undefined)} />}
      {inside !== undefined && <SubflowBar name={inside} />}
      {flowNodes.length === 0 && EMPTY_HINT}
    </div>
  );
}

export function Canvas({ Menu }: Props): ReactNode {
  const openings = useEditor((state) => state.openings);
  const inside = useShownSubflow();
  return (
    <ReactFlowProvider key={`${openings} ${inside}`}>
      <Flow inside={inside} Menu={Menu} />
    </ReactFlowProvider>
  );
}
