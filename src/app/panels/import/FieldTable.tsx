// The proposed fields of one class, to rename and retype, each beside its first values.
import type { ReactNode } from "react";
import type { Field, ObjectValue, Value } from "../../../types/schema";
import { Choice, TextField } from "../../ui/controls";
import { fieldNameFault } from "../../ui/faults";
import { TypeTag } from "../../ui/pictures/TypeChip";

const CELL_TYPES = { string: "string", number: "number", boolean: "boolean", Object: "number or blank" };

interface FieldTableProps {
  fields: readonly Field[];
  samples: readonly Value[];
  /** A cell is text that can be read in several ways. JSON has its types already. */
  canRetype: boolean;
  onChange(fields: Field[]): void;
}

function sampleText(value: Value | undefined): string {
  return JSON.stringify(value, (key, part: unknown) => (key === "$type" ? undefined : part));
}

export function FieldTable({ fields, samples, canRetype, onChange }: FieldTableProps): ReactNode {
  const fault = fieldNameFault(fields.map(({ name }) => name));
  return (
    <div className="data-fields scrolls">
      <table>
        <thead>
          <tr className="caption">
            <th>In the data</th>
            <th>Field</th>
            <th>Type</th>
            <th>First values</th>
          </tr>
        </thead>
        <tbody>
          {fields.map((field, at) => (
            <tr key={field.column}>
              <th scope="row" className="clipped" title={field.column}>
                {field.column}
              </th>
              <td>
                <TextField
                  label={`Field for ${field.column}`}
                  controlClass="mono"
                  value={field.name}
                  validate={fault}
                  onCommit={(name) => onChange(fields.with(at, { ...field, name }))}
                />
              </td>
              <td className="clipped">
                {canRetype ? (
                  <Choice<string>
                    label={`Type of ${field.column}`}
                    value={field.type}
                    options={CELL_TYPES}
                    onChange={(type) => onChange(fields.with(at, { ...field, type }))}
                  />
                ) : (
                  <TypeTag type={field.type} />
                )}
              </td>
              <td className="clipped mono muted">
                {samples.map((item) => sampleText((item as ObjectValue)[field.name])).join(", ")}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
