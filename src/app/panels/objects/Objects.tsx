// The Objects tab: the current call's arguments as boxes and arrows, among the objects that the
// outermost call began with.
import { Background, MarkerType, ReactFlow, ReactFlowProvider } from "@xyflow/react";
import type { Edge } from "@xyflow/react";
import { useEffect, useMemo } from "react";
import type { ReactNode } from "react";
import type { Point } from "../../../document/flow-edits";
import { boundLabel, valueLabel } from "../../../replay/labels";
import { objectsAt } from "../../../replay/objects";
import type { ObjectBox, ObjectGraph } from "../../../replay/objects";
import { counted } from "../../../types/wording";
import { useEmbeddedGestures } from "../../state/canvas/embedding";
import { keepInSight, noteMove, useViewport } from "../../state/canvas/viewport";
import { arrange } from "../../state/layout/layout";
import { usePlayback } from "../../state/playback";
import { ObjectCard, objectSize } from "./ObjectCard";
import type { ObjectNode } from "./ObjectCard";
import "./objects.css";

const NODE_TYPES = { object: ObjectCard };
/** The gap between rows has room for a field's name, and for the parameters that hold a box. */
const RANK_GAP = 68;

/** Puts each box under the first that holds it, so that other links do not bend a tree's shape. */
function placesOf({ boxes, links }: ObjectGraph): Map<string, Point> {
  const order = new Map(boxes.map(({ key }, at) => [key, at]));
  const holders = new Map<string, string>();
  for (const { from, to } of links)
    if (order.get(from)! < order.get(to)! && !holders.has(to)) holders.set(to, from);
  const tree = [...holders].map(([held, holder]) => [holder, held] as const);
  const sizes = new Map(boxes.map((box) => [box.key, objectSize(box)]));
  return arrange(sizes, tree, "TB", RANK_GAP);
}

function objectNode(box: ObjectBox, position: Point, { links }: ObjectGraph): ObjectNode {
  const size = objectSize(box);
  const roles = box.roles.map(({ name, staticType }) => `${name} of static type ${staticType}`);
  const ariaLabel = [valueLabel(box.value), ...roles].join(", ");
  return {
    id: box.key,
    type: "object",
    position,
    ...size,
    measured: size,
    ariaLabel,
    data: { box, isHeld: links.some(({ to }) => to === box.key) },
  };
}

function Graph({ graph }: { graph: ObjectGraph }): ReactNode {
  const places = useMemo(() => placesOf(graph), [graph]);
  const nodes = graph.boxes.map((box) => objectNode(box, places.get(box.key)!, graph));
  const edges = graph.links.map(({ from, to, field, isChanged }): Edge => ({
    id: `${from} ${field}`,
    source: from,
    target: to,
    label: field,
    className: isChanged ? "reference changed" : "reference",
    markerEnd: { type: MarkerType.ArrowClosed, color: "var(--wire)" },
  }));
  const current = graph.boxes.flatMap(({ key, state }) => (state === "current" ? key : [])).join();
  useEffect(() => {
    const frame = requestAnimationFrame(() => keepInSight(current.split(",")));
    return () => cancelAnimationFrame(frame);
  }, [current, places]);
  return (
    <div className="canvas objects" ref={useViewport()}>
      <ReactFlow
        aria-label="Objects"
        {...{ nodes, edges }}
        nodeTypes={NODE_TYPES}
        nodesDraggable={false}
        elementsSelectable={false}
        edgesFocusable={false}
        deleteKeyCode={null}
        panActivationKeyCode={null}
        minZoom={0.05}
        maxZoom={4}
        onMove={noteMove}
        {...useEmbeddedGestures()}
      >
        <Background gap={20} size={1.3} />
      </ReactFlow>
      <p className="objects-caption">
        <code translate="no">{graph.frame.site?.text ?? boundLabel(graph.frame)}</code>{" "}
        <span className="muted">
          A tag is a parameter with its static type. A box has the run-time type.
          {graph.hidden > 0 && ` ${counted(graph.hidden, "more object")} did not fit.`}
        </span>
      </p>
    </div>
  );
}

export default function Objects(): ReactNode {
  const run = usePlayback((state) => state.run);
  const index = usePlayback((state) => state.index);
  const graph = useMemo(() => run && objectsAt(run, index), [run, index]);
  if (!graph?.boxes.length)
    return (
      <p className="empty">
        When a call is made, this tab draws its arguments and all that they hold.
      </p>
    );
  return (
    <ReactFlowProvider>
      <Graph graph={graph} />
    </ReactFlowProvider>
  );
}
