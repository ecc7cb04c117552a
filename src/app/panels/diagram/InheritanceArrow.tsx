// The arrow from a type to its parent in the class diagram.
import { BaseEdge, EdgeLabelRenderer, getBezierPath } from "@xyflow/react";
import type { Edge, EdgeProps } from "@xyflow/react";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { inTurn } from "../../../document/flow-edits";
import { removeParent } from "../../../document/type-edits";
import { edit } from "../../state/editor";
import { IconButton } from "../../ui/controls";
import { TypeTag } from "../../ui/pictures/TypeLabels";
import type { Arrow } from "./boxes-and-arrows";

const ARROWHEAD_LENGTH = 14;
const LABEL_HEIGHT = 20;

export type ArrowEdge = Edge<{ arrow: Arrow; isClimbed: boolean }, "arrow">;

export function InheritanceArrow({
  source,
  target,
  data,
  selected,
  ...ends
}: EdgeProps<ArrowEdge>): ReactNode {
  const { realizes, written, labelsBelow } = data!.arrow;
  const [path, x, y] = getBezierPath({
    ...ends,
    sourceY: ends.sourceY + 8,
    targetY: ends.targetY + ARROWHEAD_LENGTH,
  });
  const labelY = ends.sourceY - 10 - labelsBelow * LABEL_HEIGHT;
  return (
    <>
      <BaseEdge
        path={`${path} V${ends.targetY}`}
        className="wire inheritance"
        data-realizes={realizes}
        data-climbed={data!.isClimbed}
        markerEnd="url(#inherits)"
      />
      {!selected && written[0] !== target && (
        <EdgeLabelRenderer>
          {/* It goes above the child, since the arrows to one parent run close together. */}
          <div
            className="wire-label parents"
            style={{
              transform: `translate(${ends.sourceX}px, ${labelY}px) translate(-50%, -100%)`,
            }}
          >
            {written.map((parent) => (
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
            onClick={() => edit(inTurn(...written.map((parent) => removeParent(source, parent))))}
          />
        </EdgeLabelRenderer>
      )}
    </>
  );
}

/** Every arrow refers to this marker, so the diagram draws it once. */
export function Arrowhead(): ReactNode {
  return (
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
  );
}
