// Edits a type's fields and their defaults.
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { changeType, removeField, renameField, setFieldType } from "../../../document/type-edits";
import type { Field, TypeDeclaration } from "../../../types/type-schemas";
import { defaultOf, sampleValue } from "../../../types/values";
import { edit, typesArrivingAt } from "../../state/editor";
import { AddButton, IconButton, TextField } from "../../ui/controls";
import { fieldNameFault } from "../../ui/faults";
import { Section } from "../../ui/forms/Section";
import { TypeSelect } from "../../ui/forms/TypeSelect";
import { ValueEditor } from "../../ui/forms/ValueEditor";
import { useHierarchy } from "../../ui/contexts";
import { DeclarationLine } from "./DeclarationLine";

interface FieldRowProps {
  type: TypeDeclaration;
  field: Field;
  /** The names of the fields of this type, its ancestors and its subtypes. */
  taken: readonly string[];
  inherited: readonly string[];
}

function FieldRow({ type, field, taken, inherited }: FieldRowProps): ReactNode {
  const hierarchy = useHierarchy();
  const value = defaultOf(field);
  const setDefault = (changed: Field["default"]): void =>
    edit(
      changeType(
        type.name,
        ({ fields }) => (fields.find(({ name }) => name === field.name)!.default = changed),
      ),
    );
  const rename = (to: string): void =>
    edit(renameField(type.name, field.name, to, typesArrivingAt));
  const sample = sampleValue(field.type, hierarchy);
  return (
    <div className="field-row" data-wide={typeof value === "object"}>
      <TextField
        controlClass="mono"
        label={`Name of field ${field.name}`}
        value={field.name}
        validate={fieldNameFault(taken, inherited)}
        onCommit={rename}
      />
      <TypeSelect
        label={`Type of field ${field.name}`}
        value={field.type}
        onChange={(to) => edit(setFieldType(type.name, field.name, to))}
      />
      {value === undefined ? (
        <AddButton disabled={sample === undefined} onClick={() => setDefault(sample)}>
          Default
        </AddButton>
      ) : (
        <ValueEditor
          label={`Default of ${field.name}`}
          type={field.type}
          value={value}
          onChange={setDefault}
        />
      )}
      <IconButton
        icon={X}
        className="small"
        label={`Remove field ${field.name}`}
        onClick={() => edit(removeField(type.name, field.name))}
      />
    </div>
  );
}

export function TypeFields({ type }: { type: TypeDeclaration }): ReactNode {
  const hierarchy = useHierarchy();
  const { name } = type;
  const inherited = [
    ...new Set(
      type.parents.flatMap((parent) => hierarchy.fields(parent)).map((field) => field.name),
    ),
  ];
  const withSubtypes = [
    type,
    ...hierarchy.types.filter((each) => hierarchy.isSubtype(each.name, name)),
  ];
  const taken = [
    ...inherited,
    ...withSubtypes.flatMap(({ fields }) => fields.map((field) => field.name)),
  ];
  const redeclared = inherited.filter((each) => type.fields.some((field) => field.name === each));
  return (
    <Section title="Fields">
      {inherited.length > 0 && (
        <p className="muted">
          Inherits <bdi translate="no">{inherited.join(", ")}</bdi>.
        </p>
      )}
      {redeclared.length > 0 && (
        <p className="muted">
          Declared again here: <bdi translate="no">{redeclared.join(", ")}</bdi>. Such a field is
          the parent's own, and does not hide it as it would in Java.
        </p>
      )}
      {type.fields.map((field, index) => (
        <FieldRow key={index} type={type} field={field} taken={taken} inherited={inherited} />
      ))}
      <DeclarationLine owner={name} />
    </Section>
  );
}
