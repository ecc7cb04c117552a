// The Types tab: a UML class diagram that lays itself out. Dragging from a type to another makes it inherit.
import { Background, ReactFlow, ReactFlowProvider } from "@xyflow/react";
import type { FinalConnectionState } from "@xyflow/react";
import { useEffect, useMemo, useState } from "react";
import type { ReactNode } from "react";
import { useEmbeddedGestures } from "../canvas/embedding";
import { nodeIdAt, pointerOf } from "../canvas/pointing";
import { fitOptions, fitView, useViewport } from "../canvas/viewport";
import { inherit } from "../inspector/inherit";
import { createType } from "../palette/adding";
import { select, useEditor } from "../store/editor";
import { currentStep, usePlayback } from "../store/playback";
import { AddButton } from "../ui/controls";
import { ClassCard } from "./ClassCard";
import type { ClassNode } from "./ClassCard";
import { classDiagram } from "./classes";
import { climbAt } from "./climb";
import "./diagram.css";
import { Arrowhead, InheritanceArrow } from "./InheritanceArrow";
import type { ArrowEdge } from "./InheritanceArrow";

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
    const { position, width, height } = box;
    const { name } = box.type;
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
  const edges = arrows.map((arrow): ArrowEdge => {
    const { child, parent } = arrow;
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
      data: { arrow, isClimbed },
    };
  });

  return (
    <div className="canvas diagram" ref={useViewport()}>
      <Arrowhead />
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
          changes.getByType("select").forEach(({ id, selected }) => {
            if (selected) selectArrow(id);
            else selectArrow((old) => (old === id ? undefined : old));
          })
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
        {...useEmbeddedGestures()}
        minZoom={0.05}
        fitView
        fitViewOptions={fitOptions()}
      >
        <Background gap={20} size={1.3} />
      </ReactFlow>
      <div className="row diagram-tools">
        <AddButton onClick={createType}>Add type</AddButton>
        <span className="muted">
          {boxes.length === 0 ? "Or drag one in from the palette." : "Drag a type's ↑ to its parent."}
          {visits.size > 0 && boxes.length > 0 && " “a 2” is the second type tried for the argument a."}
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
