// One object in the Objects tab: the parameters that hold it, what it is, and those of its fields
// that are not objects themselves.
import { Handle, Position } from "@xyflow/react";
import type { Node, NodeProps } from "@xyflow/react";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { valueLabel } from "../../../replay/labels";
import type { ObjectBox, ObjectField } from "../../../replay/objects";
import { codeWidth, textWidth } from "../../kinds/parts/card-sizes";
import type { Size } from "../../state/layout/measure";
import { TypeLabel, TypeTag } from "../../ui/pictures/TypeLabels";

/** An arrow comes into the top of a box that `isHeld` by another. */
export type ObjectNode = Node<{ box: ObjectBox; isHeld: boolean }, "object">;

/** As `.object-heading` and `.compartment` have them in the style sheets. */
const HEADING_HEIGHT = 34;
const LINE_HEIGHT = 21;
const MOST_LINES = 8;

/** A field that holds an object is an arrow, and needs a line only to say that it has changed. */
function linesOf({ fields, more }: ObjectBox): { shown: ObjectField[]; hidden: number } {
  const plain = fields.filter(({ value, was }) => value.id === undefined || was !== undefined);
  const shown = plain.filter(({ was }, at) => at < MOST_LINES || was !== undefined);
  return { shown, hidden: more + plain.length - shown.length };
}

const fieldText = ({ name, value, was }: ObjectField): string =>
  `${name}: ${valueLabel(value)}${was ? ` was ${was}` : ""}`;

export function objectSize(box: ObjectBox): Size {
  const { shown, hidden } = linesOf(box);
  const lines = shown.length + Number(hidden > 0);
  const widths = [
    textWidth(valueLabel(box.value)) * 1.1 + 52,
    ...shown.map((field) => codeWidth(fieldText(field)) + 30),
  ];
  return {
    width: Math.ceil(Math.min(340, Math.max(...widths))),
    height: HEADING_HEIGHT + 2 + (lines > 0 ? lines * LINE_HEIGHT + 7 : 0),
  };
}

export function ObjectCard({ data: { box, isHeld } }: NodeProps<ObjectNode>): ReactNode {
  const { value, state, roles } = box;
  const { shown, hidden } = linesOf(box);
  return (
    <div className="node object-card" style={objectSize(box)} data-visit={state} translate="no">
      <Handle type="target" position={Position.Top} isConnectable={false} />
      <div className="roles" data-held={isHeld}>
        {roles.map(({ name, staticType }) => (
          <span key={name} className="row role">
            {name}: <TypeTag type={staticType} />
          </span>
        ))}
      </div>
      <div className="row object-heading">
        <TypeLabel type={value.type}>{valueLabel(value)}</TypeLabel>
        {state === "visited" && <Check aria-label="visited" />}
      </div>
      {shown.length + hidden > 0 && (
        <div className="compartment">
          {shown.map(({ name, value: held, was }) => (
            <div key={name} className="clipped" data-changed={was !== undefined}>
              {name}: {valueLabel(held)}{" "}
              {was !== undefined && <span className="muted">was {was}</span>}
            </div>
          ))}
          {hidden > 0 && <div className="muted">and {hidden} more</div>}
        </div>
      )}
      <Handle type="source" position={Position.Bottom} isConnectable={false} />
    </div>
  );
}
