// Edits whatever is selected.
import { ChevronLeft, Trash2, X } from "lucide-react";
import type { ReactNode } from "react";
import type { Compiled } from "../../../compiler";
import { removeNodesAndWires } from "../../../document/flow-edits";
import { removeOperation } from "../../../document/operation-edits";
import type { Edit } from "../../../document/schema";
import type { Place, Problem } from "../../../types/problem";
import { capitalized, counted } from "../../../types/wording";
import { OperationForm } from "../../kinds/parts/OperationForm";
import { deleteType } from "../../state/deleting";
import { edit, useEditor } from "../../state/editor";
import type { Selection } from "../../state/editor";
import { closeInspector, showOverview } from "../../state/inspecting";
import { useProblems } from "../../state/use-problems";
import { IconButton } from "../../ui/controls";
import { ProblemList } from "../../ui/ProblemList";
import "./inspector.css";
import { NodeSettings } from "./NodeSettings";
import { NodeWires } from "./NodeWires";
import { Overview } from "./Overview";
import { TypeInspector } from "./TypeInspector";
import { WireInspector } from "./WireInspector";

interface Subject {
  noun: string;
  /** Changes when another thing is selected, so that drafts and scrolling start afresh. */
  key: string;
  content: ReactNode;
  onDelete(): void;
  owns(problem: Problem): boolean;
}

function deleteBy(removal: Edit): void {
  edit(removal, { select: {} });
}

function groupSubject({ nodes, wires }: Selection, groupButton: ReactNode): Subject {
  const counts = `${counted(nodes.length, "node")} and ${counted(wires.length, "wire")}`;
  return {
    noun: "selection",
    key: "many",
    content: (
      <>
        <p className="muted">{`${counts} are selected.`}</p>
        <div>{groupButton}</div>
      </>
    ),
    onDelete: () => deleteBy(removeNodesAndWires(nodes, wires)),
    owns: () => false,
  };
}

function subjectAt(place: Place, { playground, graph }: Compiled): Subject | undefined {
  const wire = graph.wires.find(({ index }) => index === place.wire);
  if (wire)
    return {
      noun: "wire",
      key: `wire ${wire.index}`,
      content: <WireInspector wire={wire} />,
      onDelete: () => deleteBy(removeNodesAndWires([], [wire.index])),
      owns: (problem) => problem.wire === wire.index,
    };
  const node = playground.nodes.find(({ id }) => id === place.node);
  if (node) {
    return {
      noun: `${node.kind.replaceAll("-", " ")} node`,
      key: `node ${playground.nodes.indexOf(node)} ${node.kind}`,
      content: (
        <>
          <NodeSettings node={node} />
          <NodeWires id={node.id} />
        </>
      ),
      onDelete: () => deleteBy(removeNodesAndWires([node.id])),
      owns: (problem) => problem.node === node.id,
    };
  }
  const type = playground.types.find(({ name }) => name === place.type);
  if (type) {
    return {
      noun: "type",
      key: `type ${playground.types.indexOf(type)}`,
      content: <TypeInspector type={type} />,
      onDelete: () => deleteType(type.name),
      owns: (problem) => problem.type === type.name,
    };
  }
  const operation = playground.operations.find(({ name }) => name === place.operation);
  if (!operation) return undefined;
  return {
    noun: "operation",
    key: `operation ${playground.operations.indexOf(operation)}`,
    content: <OperationForm operation={operation} />,
    onDelete: () => deleteBy(removeOperation(operation.name)),
    owns: (problem) => problem.operation === operation.name,
  };
}

interface Props {
  duplicateButton: ReactNode;
  groupButton: ReactNode;
}

export function Inspector({ duplicateButton, groupButton }: Props): ReactNode {
  const selection = useEditor((state) => state.selection);
  const compiled = useEditor((state) => state.compiled);
  const isGroup = selection.nodes.length > 1 || selection.wires.length > 1;
  const subject = isGroup
    ? groupSubject(selection, groupButton)
    : subjectAt(selection.place, compiled);
  // A method's problems show under its body. While a method is selected no others show either,
  // since they would push its editor about as it is typed in.
  const problems = useProblems().filter(
    (problem) =>
      subject?.owns(problem) &&
      problem.method === undefined &&
      selection.place.method === undefined,
  );
  return (
    <aside className="pane inspector nokey" aria-label="Inspector">
      <div className="tab-bar">
        {subject && (
          <IconButton icon={ChevronLeft} label="Back to the overview" onClick={showOverview} />
        )}
        <h2 className="grow inspector-title">
          {capitalized(subject?.noun ?? "types and operations")}
        </h2>
        {selection.nodes.length > 0 && duplicateButton}
        {subject && (
          <IconButton
            icon={Trash2}
            label={`Delete this ${subject.noun}`}
            onClick={subject.onDelete}
          />
        )}
        <IconButton icon={X} label="Close the inspector" onClick={closeInspector} />
      </div>
      <div className="fill scrolls" key={subject?.key}>
        <div className="inspector-content">
          {subject?.content ?? <Overview />}
          <ProblemList problems={problems} />
        </div>
      </div>
    </aside>
  );
}
