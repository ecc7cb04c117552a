// The Types tab: a UML class diagram that lays itself out. Dragging from one type to another makes
// the first inherit from the second.
import { Background, ReactFlow, ReactFlowProvider } from "@xyflow/react";
import type { FinalConnectionState, NodeChangeset, ReactFlowProps } from "@xyflow/react";
import { useEffect, useMemo, useState } from "react";
import type { ReactNode } from "react";
import { useEmbeddedGestures } from "../../state/canvas/embedding";
import { aimAfresh, keepInSight, noteMove, useViewport } from "../../state/canvas/viewport";
import { select, useEditor } from "../../state/editor";
import { inherit } from "../../state/inherit";
import { closeInspector } from "../../state/inspecting";
import { createType } from "../../state/palette/adding";
import { currentStep, usePlayback } from "../../state/playback";
import { useView } from "../../state/view";
import { Segments } from "../../ui/choices";
import { AddButton } from "../../ui/controls";
import { nodeIdAt, pointerOf } from "../../ui/under-pointer";
import { classDiagram } from "./boxes-and-arrows";
import type { Arrow, ClassDiagram } from "./boxes-and-arrows";
import { ClassCard } from "./ClassCard";
import type { ClassNode } from "./ClassCard";
import { climbAt, isClimbed, runsAt } from "./climb";
import type { Visits } from "./climb";
import "./diagram.css";
import { generatedDiagram } from "./generated";
import { Arrowhead, InheritanceArrow } from "./InheritanceArrow";
import type { ArrowEdge } from "./InheritanceArrow";
import { javaBoxes } from "./java-classes";

function finishDrag(
  event: MouseEvent | TouchEvent,
  { fromNode, toNode }: FinalConnectionState,
): void {
  const parent = nodeIdAt(pointerOf(event)) ?? toNode?.id;
  const child = useEditor.getState().playground.types.find(({ name }) => name === fromNode?.id);
  if (child && parent !== undefined && parent !== child.name) inherit(child, parent);
}

function selectType(changes: NodeChangeset<ClassNode>): void {
  for (const { id, selected } of changes.getByType("select")) if (selected) select({ type: id });
}

const SETTINGS: ReactFlowProps<ClassNode, ArrowEdge> = {
  nodeTypes: { class: ClassCard },
  edgeTypes: { arrow: InheritanceArrow },
  onNodesChange: selectType,
  onPaneClick: closeInspector,
  onConnectEnd: finishDrag,
  onMove: noteMove,
  nodesDraggable: false,
  connectOnClick: false,
  zIndexMode: "manual",
  deleteKeyCode: null,
  selectionKeyCode: null,
  multiSelectionKeyCode: null,
  panActivationKeyCode: null,
  minZoom: 0.05,
  maxZoom: 4,
};

function classNode(data: ClassNode["data"], selectedType: string | undefined): ClassNode {
  const { type, position, width, height } = data.box;
  return {
    id: type.name,
    type: "class",
    position,
    width,
    height,
    measured: { width, height },
    selected: type.name === selectedType,
    ariaLabel: type.name,
    data,
  };
}

function arrowEdge(arrow: Arrow, visits: Visits, selectedId: string | undefined): ArrowEdge {
  const { child, parent } = arrow;
  const id = JSON.stringify([child, parent]);
  return {
    id,
    type: "arrow",
    source: child,
    target: parent,
    selected: id === selectedId,
    ariaLabel: `${child} inherits from ${parent}`,
    data: { arrow, isClimbed: isClimbed(visits, child, parent) },
  };
}

/** Returns the diagram to draw, and aims the view afresh whenever its shape changes. */
function useDiagram(isGenerated: boolean): ClassDiagram {
  const types = useEditor((state) => state.playground.types);
  const operations = useEditor((state) => state.playground.operations);
  const program = useEditor((state) => (isGenerated ? state.compiled.program : undefined));
  const classes = useEditor((state) => state.compiled.definitions.java?.classes);
  const diagram = useMemo(
    () =>
      program
        ? generatedDiagram(program)
        : classDiagram({ types, operations }, javaBoxes(classes ?? [])),
    [types, operations, program, classes],
  );
  const shape = JSON.stringify([diagram.boxes.length, diagram.arrows, isGenerated]);
  useEffect(() => {
    const timer = setTimeout(aimAfresh, 60);
    return () => clearTimeout(timer);
  }, [shape]);
  return diagram;
}

function Tools({
  isGenerated,
  hasVisits,
}: {
  isGenerated: boolean;
  hasVisits: boolean;
}): ReactNode {
  const isEditable = useView((state) => state.mode === "edit") && !isGenerated;
  const hasTypes = useEditor((state) => state.playground.types.length > 0);
  return (
    <div className="row diagram-tools">
      <Segments
        label="Which classes to show"
        value={isGenerated ? "generated" : "declared"}
        options={{ declared: "As declared", generated: "As generated" }}
        onChange={(which) => useView.setState({ showsGeneratedClasses: which === "generated" })}
      />
      {isEditable && <AddButton onClick={createType}>Add type</AddButton>}
      <span className="muted clipped">
        {hasVisits
          ? "“a 2” is the second type tried for the argument a."
          : isEditable && hasTypes && "Drag a type's ↑ to its parent."}
      </span>
    </div>
  );
}

function Classes(): ReactNode {
  const selectedType = useEditor((state) => state.selection.place.type);
  const step = usePlayback(currentStep);
  const [selectedArrow, selectArrow] = useState<string>();
  const isGenerated = useView((state) => state.showsGeneratedClasses === true);
  const { boxes, arrows } = useDiagram(isGenerated);
  const visits = climbAt(isGenerated ? undefined : step);
  const isRunning = runsAt(step, visits);
  const active = boxes.find(({ methods }) => methods.some(isRunning))?.type.name;
  useEffect(() => void (active !== undefined && keepInSight([active])), [active]);

  const nodes = boxes.map((box) => {
    const running = box.methods.findIndex(isRunning);
    const isFixed = isGenerated || box.source !== undefined;
    return classNode({ box, visits: visits.get(box.type.name), running, isFixed }, selectedType);
  });
  const edges = arrows.map((arrow) => arrowEdge(arrow, visits, selectedArrow));
  return (
    <div className="canvas diagram" ref={useViewport()}>
      <Arrowhead />
      <ReactFlow
        aria-label="Class diagram"
        {...SETTINGS}
        nodes={nodes}
        edges={edges}
        onEdgesChange={(changes) =>
          changes.getByType("select").forEach(({ id, selected }) => {
            if (selected) selectArrow(id);
            else selectArrow((old) => (old === id ? undefined : old));
          })
        }
        {...useEmbeddedGestures()}
        elementsSelectable={!isGenerated}
      >
        <Background gap={20} size={1.3} />
      </ReactFlow>
      <Tools isGenerated={isGenerated} hasVisits={visits.size > 0 && boxes.length > 0} />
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
