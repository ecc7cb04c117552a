// One type in the class diagram.
import { Handle, Position } from "@xyflow/react";
import type { Node, NodeProps } from "@xyflow/react";
import { ArrowUp, Check, Lock, LockOpen } from "lucide-react";
import { memo } from "react";
import type { ReactNode } from "react";
import { setLocked } from "../../../document/type-edits";
import { edit, select } from "../../state/editor";
import { useProblems } from "../../state/use-problems";
import { useView } from "../../state/view";
import { IconButton } from "../../ui/controls";
import { Picture } from "../../ui/pictures/TypeLabels";
import { AddMethod } from "./AddMethod";
import { headingHeight, stereotypeOf } from "./boxes-and-arrows";
import type { ClassBox } from "./boxes-and-arrows";
import type { Visit } from "./climb";

export type ClassNode = Node<
  {
    box: ClassBox;
    visits: Visit[] | undefined;
    /** Which of its methods is running, or -1. */
    running: number;
    /** It is read from code, and cannot be edited. */
    isFixed: boolean;
  },
  "class"
>;

/** Each visit appears this long after the one before it. */
const CLIMB_MS = 220;

function Heading({ box, isFixed }: { box: ClassBox; isFixed: boolean }): ReactNode {
  const { type, title } = box;
  const { name, kind, locked = false } = type;
  return (
    <div className="row class-heading" translate="no" style={{ height: headingHeight(type) }}>
      <Picture type={name} />
      <div className="grow">
        {stereotypeOf(type) && <div className="stereotype">«{stereotypeOf(type)}»</div>}
        <div className="clipped" data-abstract={kind !== "class"}>
          {title}
        </div>
      </div>
      {!isFixed && (
        <div className="row card-tools">
          <AddMethod type={name} />
          <IconButton
            icon={locked ? Lock : LockOpen}
            className={locked ? "small" : "small card-tool"}
            label={`Lock ${name}`}
            aria-pressed={locked}
            onClick={() => edit(setLocked(name, !locked))}
          />
        </div>
      )}
    </div>
  );
}

function Methods({ box, running }: { box: ClassBox; running: number }): ReactNode {
  const { methods, hidden } = box;
  return (
    <div className="compartment" translate="no">
      {methods.map(({ text, operation, method, source }, index) => (
        <div
          key={index}
          className="clipped"
          data-running={running === index}
          onClick={(event) => {
            if (operation === undefined && !source) return;
            event.stopPropagation();
            select(source ?? { operation, method });
          }}
        >
          {text}
        </div>
      ))}
      {hidden > 0 && <div className="muted">and {hidden} more</div>}
    </div>
  );
}

function Visits({ visits }: { visits: readonly Visit[] }): ReactNode {
  return (
    <div className="visits" translate="no">
      {visits.map(({ param, order, isFound }) => (
        <span
          key={param}
          data-state={isFound ? "chosen" : "candidate"}
          style={{ animationDelay: `${Math.max(0, order - 1) * CLIMB_MS}ms` }}
        >
          {param} {order + 1} {isFound && <Check aria-label="found" />}
        </span>
      ))}
    </div>
  );
}

function stateOf(visits: readonly Visit[], isRunning: boolean): "chosen" | "candidate" | undefined {
  if (isRunning || visits.some((visit) => visit.isFound)) return "chosen";
  return visits.length > 0 ? "candidate" : undefined;
}

export const ClassCard = memo(function ClassCard({
  data: { box, visits = [], running, isFixed },
}: NodeProps<ClassNode>): ReactNode {
  const { type, fields, methods, hidden, width, height } = box;
  const { name } = type;
  const problem = useProblems().find((each) => each.type === name);
  const isPointed = useView(({ pointed }) => pointed?.type === name);
  return (
    <div
      className="node class-card"
      style={{ width, height }}
      data-pointed={isPointed}
      data-state={stateOf(visits, running >= 0)}
      data-severity={problem?.severity}
      title={problem?.message}
    >
      <Handle
        type="source"
        position={Position.Top}
        className={isFixed ? "inherited" : "inherit"}
        isConnectable={!isFixed}
        title={`Drag to the type that ${name} should inherit from`}
      >
        <ArrowUp />
      </Handle>
      <Handle
        type="target"
        position={Position.Bottom}
        className="inherited"
        isConnectableStart={false}
      />
      <Heading box={box} isFixed={isFixed} />
      {fields.length > 0 && (
        <div className="compartment" translate="no">
          {fields.map((text, index) => (
            <div key={index} className="clipped">
              {text}
            </div>
          ))}
        </div>
      )}
      {methods.length + hidden > 0 && <Methods box={box} running={running} />}
      <Visits visits={visits} />
      {problem && (
        <span className="node-problem" role="img" aria-label={problem.message}>
          !
        </span>
      )}
    </div>
  );
});
