// The flow canvas. React Flow shows the playground and reports gestures; it holds nothing of its own but a drag in progress.
// It hands its handlers down to every node and wire, so one made anew in a render would redraw them all in each frame of a drag.
import { Background, MiniMap, ReactFlow, ReactFlowProvider } from "@xyflow/react";
import type { Node, ReactFlowProps } from "@xyflow/react";
import "@xyflow/react/dist/style.css";
import { ChevronLeft } from "lucide-react";
import { useMemo, useState } from "react";
import type { MouseEvent, ReactNode } from "react";
import type { Point } from "../../document/flow-edits";
import type { Place } from "../../types/problem";
import { select, useEditor } from "../store/editor";
import { useTools } from "../store/tools";
import { rememberFocus } from "../ui/focus";
import "./canvas.css";
import "./card.css";
import "./wire.css";
import { edgesOf } from "./elements";
import { useEmbeddedGestures } from "./embedding";
import { useNodeGestures } from "./node-gestures";
import { NodeCard } from "./NodeCard";
import { PullingHint } from "./PullingHint";
import { useIsCrowded, useIsFarOut } from "./sketching";
import { enterSubflow, useShownSubflow } from "./subflows";
import { fitOptions, useViewport } from "./viewport";
import { grabWireByLabel, WIRE_GESTURES } from "./wire-gestures";
import { WireEdge } from "./WireEdge";
import type { WireEdgeType } from "./WireEdge";
import { pullFrom, usePulling } from "./wiring";

const NODE_TYPES = { card: NodeCard };
const EDGE_TYPES = { wire: WireEdge };
const MINIMAP_FROM = 20;

function menuGestures(openAt: (point: Point) => void): ReactFlowProps<Node, WireEdgeType> {
  function open(event: Pick<MouseEvent, "clientX" | "clientY" | "preventDefault">, place?: Place): void {
    event.preventDefault();
    if (!useTools.getState()) return;
    rememberFocus();
    if (place) select(place);
    openAt({ x: event.clientX, y: event.clientY });
  }
  return {
    onNodeContextMenu: (event, { id, selected }) => open(event, selected ? undefined : { node: id }),
    onEdgeContextMenu: (event, edge) => open(event, { wire: edge.data!.index }),
    onSelectionContextMenu: (event) => open(event),
    onPaneContextMenu: (event) => open(event, {}),
  };
}

function letGo(): void {
  pullFrom(undefined);
  select({});
}

function useEdges(inside: string | undefined): WireEdgeType[] {
  const graph = useEditor((state) => state.compiled.graph);
  const selected = useEditor((state) => state.selection.wires);
  const edges = useMemo(() => edgesOf(graph, inside), [graph, inside]);
  return useMemo(
    () => edges.map((edge) => (selected.includes(edge.data!.index) ? { ...edge, selected: true } : edge)),
    [edges, selected],
  );
}

function Flow({ inside }: { inside: string | undefined }): ReactNode {
  const allNodes = useEditor((state) => state.playground.nodes);
  const flowNodes = useMemo(() => allNodes.filter((node) => node.in === inside), [allNodes, inside]);
  const [startedWithNodes] = useState(flowNodes.length > 0);
  const tools = useTools();
  const isPulling = usePulling((state) => state.from !== undefined);
  const nodeGestures = useNodeGestures(flowNodes);
  const isFarOut = useIsFarOut();
  const [menuAt, setMenuAt] = useState<Point>();
  return (
    <div
      className="canvas"
      ref={useViewport()}
      data-pulling={isPulling}
      data-far-out={isFarOut}
      data-dragging={nodeGestures.nodes.some(({ dragging }) => dragging)}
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
        // Wires come first in the order of tab stops. The inspector lists them too.
        edgesFocusable={!useIsCrowded()}
        onPaneClick={letGo}
        zIndexMode="manual"
        deleteKeyCode={null}
        panActivationKeyCode={null}
        zoomOnDoubleClick={false}
        minZoom={0.1}
        maxZoom={2.5}
        {...useEmbeddedGestures()}
        fitView={startedWithNodes}
        fitViewOptions={useMemo(fitOptions, [])}
      >
        <Background gap={20} size={1.3} />
        {flowNodes.length > MINIMAP_FROM && !isFarOut && <MiniMap pannable zoomable width={140} height={90} />}
      </ReactFlow>
      <PullingHint />
      {menuAt && tools && <tools.CanvasMenu at={menuAt} onClose={() => setMenuAt(undefined)} />}
      {inside !== undefined && (
        <div className="row inside-subflow">
          <button className="button small" onClick={() => enterSubflow(undefined)}>
            <ChevronLeft /> Main flow
          </button>
          Inside <strong translate="no">{inside}</strong>
        </div>
      )}
      {flowNodes.length === 0 && (
        <p className="canvas-hint">
          <strong>Drag a type here from the palette, such as a Dog.</strong>
          Then add an operation and a monitor, and wire them together.
          <br />
          You can also drop a CSV or JSON file here, or start from one of the Lessons.
        </p>
      )}
    </div>
  );
}

export function Canvas(): ReactNode {
  const openings = useEditor((state) => state.openings);
  const inside = useShownSubflow();
  return (
    <ReactFlowProvider key={`${openings} ${inside}`}>
      <Flow inside={inside} />
    </ReactFlowProvider>
  );
}
