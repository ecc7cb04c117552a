// The flow canvas. React Flow shows the playground and reports gestures; it holds nothing of its own but a drag in progress.
import { Background, MiniMap, ReactFlow, ReactFlowProvider, useReactFlow } from "@xyflow/react";
import type { EdgeChangeset, FinalConnectionState, Node, NodeChangeset } from "@xyflow/react";
import "@xyflow/react/dist/style.css";
import { ChevronLeft } from "lucide-react";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { ReactNode } from "react";
import { inTurn, moveNodes } from "../../document/flow-edits";
import type { Point } from "../../document/flow-edits";
import "./canvas.css";
import type { Edit } from "../../document/schema";
import type { Place } from "../../types/problem";
import { edit, select, selectMany, useEditor } from "../store/editor";
import { useTools } from "../store/tools";
import { showDialog } from "../store/view";
import { rememberFocus } from "../ui/focus";
import { useEscape } from "./cancelling";
import { edgesOf, syncedNodes } from "./elements";
import { NodeCard } from "./NodeCard";
import { PullingHint } from "./PullingHint";
import { intoWire, reconnect, wireAt } from "./splicing";
import { enterSubflow, useShownSubflow } from "./subflows";
import { attachViewport, fitOptions, toCanvasPoint } from "./viewport";
import { WireEdge } from "./WireEdge";
import type { WireEdgeType } from "./WireEdge";
import { connect, likelyPort, pullFrom, usePulling } from "./wiring";
import type { PortEnd } from "./wiring";

const NODE_TYPES = { card: NodeCard };
const EDGE_TYPES = { wire: WireEdge };
const MINIMAP_FROM = 20;
/** Painting is what slows a drag among many nodes, so the others are drawn as outlines while their text is too small to read. */
const SKETCH_FROM = 100;
const UNREADABLE_ZOOM = 0.35;

function portEnd({ nodeId, id, type }: { nodeId: string; id?: string | null; type: "source" | "target" }): PortEnd {
  return { node: nodeId, port: id ?? "", side: type === "source" ? "output" : "input" };
}

export function pointerOf(event: MouseEvent | TouchEvent): Point {
  const { clientX: x, clientY: y } = "changedTouches" in event ? event.changedTouches[0]! : event;
  return { x, y };
}

export function nodeIdAt({ x, y }: Point): string | undefined {
  return document.elementFromPoint(x, y)?.closest<HTMLElement>(".react-flow__node")?.dataset.id;
}

/** `moved` is the wire whose end is being pulled, if this is not a new one. */
function finishPull(
  event: MouseEvent | TouchEvent,
  { fromHandle, toHandle }: FinalConnectionState,
  moved: number | undefined,
): void {
  const isCancelled = usePulling.getState().from === undefined;
  pullFrom(undefined);
  if (!fromHandle || isCancelled) return;
  const from = portEnd(fromHandle);
  const over = nodeIdAt(pointerOf(event));
  const to =
    toHandle && toHandle.type !== fromHandle.type
      ? portEnd(toHandle)
      : over === undefined
        ? undefined
        : likelyPort(from, over);
  if (to?.node === from.node) return;
  if (to) return moved === undefined ? connect(from, to) : reconnect(moved, from, to);
  const point = pointerOf(event);
  const at =
    moved === undefined && document.elementFromPoint(point.x, point.y)?.closest(".canvas") && toCanvasPoint(point);
  if (at) showDialog({ kind: "quick-pick", wire: { end: from, at } });
}

/** A label lies over the end of its wire, so a press on it is handed to the grip below, which moves that end. */
function grabWireByLabel({ target, currentTarget, nativeEvent }: React.MouseEvent): void {
  const index = (target as Element).closest<HTMLElement>("[data-wire]")?.dataset.wire;
  if (index === undefined) return;
  currentTarget
    .querySelector(`.react-flow__edge[data-id="${index}"] .react-flow__edgeupdater-target`)
    ?.dispatchEvent(new MouseEvent("mousedown", nativeEvent));
}

function withChanges<Id>(
  ids: readonly Id[],
  changes: readonly { id: string; selected: boolean }[],
  parse: (id: string) => Id,
): Id[] {
  const result = new Set(ids);
  for (const { id, selected } of changes) result[selected ? "add" : "delete"](parse(id));
  return [...result];
}

function onEdgesChange(changes: EdgeChangeset<WireEdgeType>): void {
  const picks = changes.getByType("select");
  const { nodes, wires } = useEditor.getState().selection;
  if (picks.length > 0) selectMany(nodes, withChanges(wires, picks, Number));
}

/** Ties the diagram inside this element to the view commands. */
export function useViewport(): React.RefObject<HTMLDivElement | null> {
  const instance = useReactFlow();
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => attachViewport(instance, element.current!), [instance]);
  return element;
}

function Flow({ inside }: { inside: string | undefined }): ReactNode {
  const allNodes = useEditor((state) => state.playground.nodes);
  const flowNodes = useMemo(() => allNodes.filter((node) => node.in === inside), [allNodes, inside]);
  const graph = useEditor((state) => state.compiled.graph);
  const selection = useEditor((state) => state.selection);
  const tools = useTools();
  const isPulling = usePulling((state) => state.from !== undefined);
  const [nodes, setNodes] = useState<Node[]>(() => syncedNodes([], flowNodes, selection.nodes));
  const [startedWithNodes] = useState(flowNodes.length > 0);
  useLayoutEffect(
    () => setNodes((shown) => syncedNodes(shown, flowNodes, selection.nodes)),
    [flowNodes, selection.nodes],
  );
  const plainEdges = useMemo(() => edgesOf(graph, inside), [graph, inside]);
  const edges = useMemo(
    () => plainEdges.map((edge) => (selection.wires.includes(edge.data!.index) ? { ...edge, selected: true } : edge)),
    [plainEdges, selection.wires],
  );
  const { getZoom } = useReactFlow();
  const isCrowded = flowNodes.length > SKETCH_FROM;
  const isDragging = useRef(false);
  const isDragCancelled = useRef(false);
  const pointer = useRef<Point>(undefined);
  const movedWire = useRef<number>(undefined);
  const [menuAt, setMenuAt] = useState<Point>();

  function openMenu(event: { clientX: number; clientY: number; preventDefault(): void }, place?: Place): void {
    event.preventDefault();
    rememberFocus();
    if (place) select(place);
    setMenuAt({ x: event.clientX, y: event.clientY });
  }

  /** A node without wires that is dropped on a wire goes into it. */
  function land(landed: (readonly [string, Point])[]): Edit {
    const { incoming, outgoing, node } = graph.nodes.get(landed[0]![0])!;
    const isLoose = landed.length === 1 && incoming.length + outgoing.length === 0;
    const wire = isDragging.current && isLoose && pointer.current ? wireAt(pointer.current) : undefined;
    return inTurn(moveNodes(new Map(landed)), (moved) => (wire === undefined ? moved : intoWire(moved, wire, node.id)));
  }

  useEscape(() => {
    if (!isDragging.current) return;
    isDragCancelled.current = true;
    setNodes((shown) =>
      syncedNodes(
        shown.map((node) => ({ ...node, dragging: false })),
        flowNodes,
        selection.nodes,
      ),
    );
  });

  function onNodesChange(changes: NodeChangeset): void {
    const moves = changes.getByType("position");
    // A cancelled drag goes on reporting until the button is let go.
    if (isDragCancelled.current && moves.length > 0) {
      isDragging.current = isDragCancelled.current = moves.some(({ dragging }) => dragging);
      return;
    }
    setNodes((shown) => changes.applyTo(shown));
    const picks = changes.getByType("select");
    const current = useEditor.getState().selection;
    if (picks.length > 0) selectMany(withChanges(current.nodes, picks, String), current.wires);
    const landed = moves.flatMap(({ id, position, dragging }) =>
      position && !dragging ? [[id, position] as const] : [],
    );
    // Arrow keys move a node in many small steps, which undo as one.
    if (landed.length > 0) edit(land(landed), { gesture: isDragging.current ? undefined : "nudge" });
    if (moves.length > 0) isDragging.current = landed.length === 0;
  }

  return (
    <div
      className="canvas"
      ref={useViewport()}
      data-pulling={isPulling}
      data-sketching={isCrowded && nodes.some(({ dragging }) => dragging) && getZoom() < UNREADABLE_ZOOM}
      onMouseDown={grabWireByLabel}
    >
      <ReactFlow
        aria-label="Flow canvas"
        nodes={nodes}
        edges={edges}
        nodeTypes={NODE_TYPES}
        edgeTypes={EDGE_TYPES}
        onNodesChange={onNodesChange}
        onEdgesChange={onEdgesChange}
        onConnectStart={(_, { nodeId, handleId, handleType }) =>
          nodeId && handleType && pullFrom(portEnd({ nodeId, id: handleId, type: handleType }))
        }
        onReconnect={() => undefined}
        onReconnectStart={(_, edge) => (movedWire.current = edge.data!.index)}
        onConnectEnd={(event, state) => {
          finishPull(event, state, movedWire.current);
          movedWire.current = undefined;
        }}
        reconnectRadius={16}
        onNodeDrag={(event) => (pointer.current = pointerOf(event))}
        onNodeContextMenu={(event, { id }) => openMenu(event, selection.nodes.includes(id) ? undefined : { node: id })}
        onEdgeContextMenu={(event, edge) => openMenu(event, { wire: edge.data!.index })}
        onSelectionContextMenu={(event) => openMenu(event)}
        onPaneContextMenu={(event) => openMenu(event, {})}
        onPaneClick={() => {
          pullFrom(undefined);
          select({});
        }}
        connectOnClick={false}
        zIndexMode="manual"
        connectionRadius={24}
        connectionDragThreshold={4}
        deleteKeyCode={null}
        panActivationKeyCode={null}
        zoomOnDoubleClick={false}
        minZoom={0.1}
        maxZoom={2.5}
        fitView={startedWithNodes}
        fitViewOptions={fitOptions()}
      >
        <Background gap={20} size={1.3} />
        {flowNodes.length > MINIMAP_FROM && <MiniMap pannable zoomable width={140} height={90} />}
      </ReactFlow>
      <PullingHint />
      {menuAt && tools && <tools.CanvasMenu at={menuAt} onClose={() => setMenuAt(undefined)} />}
      {inside !== undefined && (
        <div className="row inside-subflow">
          <button className="button small" onClick={() => enterSubflow(undefined)}>
            <ChevronLeft /> Main flow
          </button>
          Inside <strong>{inside}</strong>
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
