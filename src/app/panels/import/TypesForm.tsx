// The classes that an import proposes.
import type { ReactNode } from "react";
import { newNameFault } from "../../../document/type-edits";
import { mainClass } from "../../../formats/data/data-edit";
import type { DataShape } from "../../../formats/data/shape";
import type { TypeDeclaration } from "../../../types/type-schemas";
import { Labelled, TextField } from "../../ui/controls";
import { FieldTable } from "./FieldTable";
import type { ImportState } from "./use-import";

function declarationLine({ name, kind, parents, fields }: TypeDeclaration): string {
  const members = fields.map((field) => `${field.name}: ${field.type}`).join(", ");
  const modifier = kind === "abstract" ? "abstract " : "";
  const parent = parents[0] ? ` extends ${parents[0]}` : "";
  return `${modifier}${name}${parent} {${members && ` ${members} `}}`;
}

export function TypesForm({
  shape,
  renameMain,
  setFields,
  playground,
}: Pick<ImportState, "renameMain" | "setFields" | "playground"> & { shape: DataShape }): ReactNode {
  const main = mainClass(shape);
  const others = shape.types.filter((type) => type !== main);
  const nameFault = (name: string): string | undefined =>
    newNameFault({ ...playground, types: [...playground.types, ...others] }, name, "type");
  return (
    <div className="stack">
      {main ? (
        <Labelled label="Type">
          <TextField
            label="Type name"
            controlClass="mono"
            value={main.name}
            validate={nameFault}
            onCommit={renameMain}
          />
        </Labelled>
      ) : (
        <p>
          {shape.reading
            ? `Each item is of type ${shape.itemType}.`
            : "These items name their own classes."}
        </p>
      )}
      {main && (
        <FieldTable
          fields={main.fields}
          canRetype={shape.reading?.form === "table"}
          onChange={setFields}
        />
      )}
      {others.length > 0 && (
        <ul
          className="data-nested mono message"
          translate="no"
          tabIndex={0}
          aria-label="Other types"
        >
          {others.map((type) => (
            <li key={type.name}>{declarationLine(type)}</li>
          ))}
        </ul>
      )}
    </div>
  );
}
