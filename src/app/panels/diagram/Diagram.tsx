// The Types tab: a UML class diagram that lays itself out. Dragging from a type to another makes it inherit.
import { Background, ReactFlow, ReactFlowProvider } from "@xyflow/react";
import type { FinalConnectionState } from "@xyflow/react";
import { useEffect, useMemo, useState } from "react";
import type { ReactNode } from "react";
import { useEmbeddedGestures } from "../../state/canvas/embedding";
import { aimAfresh, follow, noteMove, useViewport } from "../../state/canvas/viewport";
import { select, useEditor } from "../../state/editor";
import { inherit } from "../../state/inherit";
import { closeInspector } from "../../state/inspecting";
import { createType } from "../../state/palette/adding";
import { currentStep, usePlayback } from "../../state/playback";
import { useView } from "../../state/view";
import { Segments } from "../../ui/choices";
import { AddButton } from "../../ui/controls";
import { nodeIdAt, pointerOf } from "../../ui/pointing";
import { classDiagram } from "./boxes-and-arrows";
import type { ClassBox } from "./boxes-and-arrows";
import { ClassCard } from "./ClassCard";
import type { ClassNode } from "./ClassCard";
import { climbAt } from "./climb";
import "./diagram.css";
import { generatedDiagram } from "./generated";
import { Arrowhead, InheritanceArrow } from "./InheritanceArrow";
import type { ArrowEdge } from "./InheritanceArrow";
import { javaBoxes } from "./java-classes";

const NODE_TYPES = { class: ClassCard };
const EDGE_TYPES = { arrow: InheritanceArrow };

function finishDrag(
  event: MouseEvent | TouchEvent,
  { fromNode, toNode }: FinalConnectionState,
): void {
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
  const isEditing = useView((state) => state.mode === "edit");
  const isGenerated = useView((state) => state.showsGeneratedClasses === true);
  const program = useEditor((state) => (isGenerated ? state.compiled.program : undefined));
  const classes = useEditor((state) => state.compiled.definitions.java?.classes);
  const { boxes, arrows } = useMemo(
    () =>
      program
        ? generatedDiagram(program)
        : classDiagram({ types, operations }, javaBoxes(classes ?? [])),
    [types, operations, program, classes],
  );
  const shape = JSON.stringify([boxes.length, arrows, isGenerated]);
  useEffect(() => {
    const timer = setTimeout(aimAfresh, 60);
    return () => clearTimeout(timer);
  }, [shape]);

  const visits = climbAt(isGenerated ? undefined : step);
  const isFound = [...visits.values()].flat().some((visit) => visit.isFound);
  const { frame, line = 0 } = step ?? {};
  const entered =
    frame?.method === undefined || step!.index < frame.choiceStep!
      ? undefined
      : frame.call.operation.methods[frame.method]!.source;
  const isRunning = ({ operation, method, lines, source }: ClassBox["methods"][number]): boolean =>
    source
      ? source.file === entered?.file && source.line === entered.line
      : lines
        ? lines[0] <= line && line <= lines[1]
        : isFound && operation === frame?.call.operation.name && method === frame?.method;
  const active = boxes.find(({ methods }) => methods.some(isRunning))?.type.name;
  useEffect(() => void (active !== undefined && follow([active])), [active]);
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
      data: {
        box,
        visits: visits.get(name),
        running: box.methods.findIndex(isRunning),
        isFixed: isGenerated || box.source !== undefined,
      },
    };
  });
  const edges = arrows.map((arrow): ArrowEdge => {
    const { child, parent } = arrow;
    const id = JSON.stringify([child, parent]);
    const isClimbed =
      visits
        .get(child)
        ?.some(({ param }) => visits.get(parent)?.some((visit) => visit.param === param)) ?? false;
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
          changes
            .getByType("select")
            .forEach(({ id, selected }) => selected && select({ type: id }))
        }
        onEdgesChange={(changes) =>
          changes.getByType("select").forEach(({ id, selected }) => {
            if (selected) selectArrow(id);
            else selectArrow((old) => (old === id ? undefined : old));
          })
        }
        onPaneClick={closeInspector}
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
        maxZoom={4}
        onMove={noteMove}
        elementsSelectable={!isGenerated}
      >
        <Background gap={20} size={1.3} />
      </ReactFlow>
      <div className="row diagram-tools">
        <Segments
          label="Which classes to show"
          value={isGenerated ? "generated" : "declared"}
          options={{ declared: "As declared", generated: "As generated" }}
          onChange={(which) => useView.setState({ showsGeneratedClasses: which === "generated" })}
        />
        {!isGenerated && isEditing && <AddButton onClick={createType}>Add type</AddButton>}
        <span className="muted clipped">
          {visits.size > 0 && boxes.length > 0
            ? "“a 2” is the second type tried for the argument a."
            : !isGenerated && isEditing && types.length > 0 && "Drag a type's ↑ to its parent."}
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
