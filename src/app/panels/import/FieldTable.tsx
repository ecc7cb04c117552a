// The proposed fields of one class, to rename and retype.
import type { ReactNode } from "react";
import type { Field } from "../../../types/type-schemas";
import { Choice, TextField } from "../../ui/controls";
import { fieldNameFault } from "../../ui/faults";
import { TypeTag } from "../../ui/pictures/TypeLabels";

const CELL_TYPES = {
  string: "text",
  "string?": "text or blank",
  number: "number",
  "number?": "number or blank",
  boolean: "true or false",
  "boolean?": "true, false or blank",
};

interface FieldTableProps {
  fields: readonly Field[];
  /** True for a table, whose cells can be read in several ways. JSON has its types already. */
  canRetype: boolean;
  onChange(fields: Field[]): void;
}

export function FieldTable({ fields, canRetype, onChange }: FieldTableProps): ReactNode {
  const fault = fieldNameFault(fields.map(({ name }) => name));
  return (
    <div className="data-fields scrolls">
      <table>
        <thead>
          <tr className="caption">
            <th>In the data</th>
            <th>Field</th>
            <th>Type</th>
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
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
