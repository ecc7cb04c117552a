// The Types tab: a UML class diagram that lays itself out. Dragging from a type to another makes it inherit.
import { Background, BaseEdge, EdgeLabelRenderer, getBezierPath, ReactFlow, ReactFlowProvider } from "@xyflow/react";
import type { Edge, EdgeProps, FinalConnectionState } from "@xyflow/react";
import { X } from "lucide-react";
import { useEffect, useMemo, useState } from "react";
import type { ReactNode } from "react";
import { inTurn } from "../../document/flow-edits";
import { removeParent } from "../../document/type-edits";
import { nodeIdAt, pointerOf } from "../canvas/pointing";
import { fitOptions, fitView, useViewport } from "../canvas/viewport";
import { inherit } from "../inspector/TypeInspector";
import { createType } from "../palette/adding";
import { TypeTag } from "../pictures/TypeChip";
import { edit, select, useEditor } from "../store/editor";
import { currentStep, usePlayback } from "../store/playback";
import { AddButton, IconButton } from "../ui/controls";
import { ClassCard } from "./ClassCard";
import type { ClassNode } from "./ClassCard";
import "./diagram.css";
import { classDiagram } from "./classes";
import { climbAt } from "./climb";

const ARROWHEAD = 14;
const LABEL_HEIGHT = 20;

type ArrowEdge = Edge<{ realizes: boolean; isClimbed: boolean; written: string[]; labelsBelow: number }, "arrow">;

function InheritanceArrow({ source, target, data, selected, ...ends }: EdgeProps<ArrowEdge>): ReactNode {
  const [path, x, y] = getBezierPath({ ...ends, sourceY: ends.sourceY + 8, targetY: ends.targetY + ARROWHEAD });
  return (
    <>
      <BaseEdge
        path={`${path} V${ends.targetY}`}
        className="wire inheritance"
        data-realizes={data!.realizes}
        data-climbed={data!.isClimbed}
        markerEnd="url(#inherits)"
      />
      {!selected && data!.written[0] !== target && (
        <EdgeLabelRenderer>
          {/* Above the child, since the arrows to one parent run close together. */}
          <div
            className="wire-label parents"
            style={{
              transform: `translate(${ends.sourceX}px, ${ends.sourceY - 10 - data!.labelsBelow * LABEL_HEIGHT}px) translate(-50%, -100%)`,
            }}
          >
            {data!.written.map((parent) => (
              <TypeTag key={parent} type={parent} />
            ))}
          </div>
        </EdgeLabelRenderer>
      )}
      {selected && (
        <EdgeLabelRenderer>
          <IconButton
            icon={X}
            className="small cut nopan"
            style={{ transform: `translate(${x - 12}px, ${y - 12}px)` }}
            label={`${source} no longer inherits from ${target}`}
            onClick={() => edit(inTurn(...data!.written.map((parent) => removeParent(source, parent))))}
          />
        </EdgeLabelRenderer>
      )}
    </>
  );
}

const NODE_TYPES = { class: ClassCard };
const EDGE_TYPES = { arrow: InheritanceArrow };

function finishDrag(event: MouseEvent | TouchEvent, { fromNode, toNode }: FinalConnectionState): void {
  const parent = nodeIdAt(pointerOf(event)) ?? toNode?.id;
  const child = useEditor.getState().playground.types.find(({ name }) => name === fromNode?.id);
  if (child && parent !== undefined && parent !== child.name) inherit(child, parent);
}

function Classes(): ReactNode {
  const types = useEditor((state) => state.playground.types);
  const operations = useEditor((state) => state.playground.operations);
  const selectedType = useEditor((state) => state.selection.place.type);
  const step = usePlayback(currentStep);
  const [selectedArrow, selectArrow] = useState<string>();
  const { boxes, arrows } = useMemo(() => classDiagram({ types, operations }), [types, operations]);
  const shape = JSON.stringify([boxes.length, arrows]);
  useEffect(() => {
    const timer = setTimeout(fitView, 60);
    return () => clearTimeout(timer);
  }, [shape]);

  const visits = climbAt(step);
  const running =
    step?.frame && [...visits.values()].flat().some(({ isFound }) => isFound)
      ? `${step.frame.call.operation.name} ${step.frame.method}`
      : undefined;
  const nodes = boxes.map((box): ClassNode => {
    const {
      type: { name },
      position,
      width,
      height,
    } = box;
    return {
      id: name,
      type: "class",
      position,
      width,
      height,
      measured: { width, height },
      selected: name === selectedType,
      ariaLabel: name,
      data: { box, visits: visits.get(name), running },
    };
  });
  const edges = arrows.map(({ child, parent, realizes, written, labelsBelow }): ArrowEdge => {
    const id = JSON.stringify([child, parent]);
    const isClimbed =
      visits.get(child)?.some(({ param }) => visits.get(parent)?.some((visit) => visit.param === param)) ?? false;
    return {
      id,
      type: "arrow",
      source: child,
      target: parent,
      selected: id === selectedArrow,
      ariaLabel: `${child} inherits from ${parent}`,
      data: { realizes, isClimbed, written, labelsBelow },
    };
  });

  return (
    <div className="canvas diagram" ref={useViewport()}>
      <svg className="unseen" aria-hidden>
        <marker
          id="inherits"
          viewBox="0 0 14 14"
          refX="13"
          refY="7"
          markerWidth="14"
          markerHeight="14"
          markerUnits="userSpaceOnUse"
          orient="auto"
        >
          <path d="M1 1 13 7 1 13Z" />
        </marker>
      </svg>
      <ReactFlow
        aria-label="Class diagram"
        nodes={nodes}
        edges={edges}
        nodeTypes={NODE_TYPES}
        edgeTypes={EDGE_TYPES}
        onNodesChange={(changes) =>
          changes.getByType("select").forEach(({ id, selected }) => selected && select({ type: id }))
        }
        onEdgesChange={(changes) =>
          changes
            .getByType("select")
            .forEach(({ id, selected }) => selectArrow((old) => (selected ? id : old === id ? undefined : old)))
        }
        onPaneClick={() => select({})}
        onConnectEnd={finishDrag}
        nodesDraggable={false}
        connectOnClick={false}
        zIndexMode="manual"
        deleteKeyCode={null}
        selectionKeyCode={null}
        multiSelectionKeyCode={null}
        panActivationKeyCode={null}
        minZoom={0.05}
        fitView
        fitViewOptions={fitOptions()}
      >
        <Background gap={20} size={1.3} />
      </ReactFlow>
      <div className="row diagram-tools">
        <AddButton onClick={createType}>Add type</AddButton>
        <span className="muted">
          {boxes.length === 0
            ? "Or drag one in from the palette."
            : `Drag a type's ↑ to its parent.${visits.size > 0 ? " “a 2” is the second type tried for the argument a." : ""}`}
        </span>
      </div>
    </div>
  );
}

export default function Diagram(): ReactNode {
  const openings = useEditor((state) => state.openings);
  return (
    <ReactFlowProvider key={openings}>
      <Classes />
    </ReactFlowProvider>
  );
}
