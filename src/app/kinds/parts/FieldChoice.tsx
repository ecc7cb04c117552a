// Picking fields of what arrives at a node, and naming the class that the node makes.
import type { ReactNode } from "react";
import { newNameFault } from "../../../document/type-edits";
import type { NodeOf } from "../../../nodes";
import { holdsCell, pathsIn } from "../../../nodes/data/paths";
import type { FieldPath } from "../../../nodes/data/paths";
import { useEditor } from "../../state/editor";
import { Choice, Labelled, TextField } from "../../ui/controls";
import "./data-forms.css";
import { SettingList } from "./SettingList";
import { setter } from "./settings";

/** The fields of the items that arrive at a port. There are none until the port has a wire. */
export function useFieldsAt(node: string, port = 0): FieldPath[] {
  const { graph, definitions } = useEditor((state) => state.compiled);
  const type = graph.nodes.get(node)?.arriving[port];
  return type === undefined ? [] : pathsIn(type, definitions.hierarchy);
}

export function pathLabel(path: string): string {
  return path || "the item itself";
}

interface FieldChoiceProps {
  label: string;
  fields: readonly FieldPath[];
  /** The chosen path, or undefined for no field. */
  value: string | undefined;
  /** Adds a choice of no field, with this wording. */
  none?: string;
  onChange(path: string | undefined): void;
}

const NONE = "(none)";

export function FieldChoice({ label, fields, value, none, onChange }: FieldChoiceProps): ReactNode {
  const options = Object.fromEntries([
    ...(none ? [[NONE, none]] : []),
    ...fields.map(({ path }) => [path, pathLabel(path)]),
  ]);
  return (
    <Choice
      className="grow"
      label={label}
      value={value ?? (none ? NONE : "")}
      options={options}
      onChange={(path) => onChange(path === NONE ? undefined : path)}
    />
  );
}

/** The fields by which items count as the same. */
export function KeyFields({
  node,
  label,
  by,
  onChange,
}: {
  node: string;
  label: string;
  by: readonly string[];
  onChange(by: string[]): void;
}): ReactNode {
  const fields = useFieldsAt(node).filter(holdsCell);
  return (
    <Labelled label={label}>
      <SettingList
        noun="field"
        entries={by}
        newEntry={fields.find(({ path }) => !by.includes(path))?.path}
        onChange={onChange}
      >
        {(path, change, number) => (
          <FieldChoice
            label={`${label}, field ${number}`}
            fields={fields}
            value={path}
            onChange={(chosen) => change(chosen!)}
          />
        )}
      </SettingList>
    </Labelled>
  );
}

export function ClassNameSetting({
  node,
}: {
  node: NodeOf<"group" | "join" | "select">;
}): ReactNode {
  const { playground, definitions } = useEditor((state) => state.compiled);
  return (
    <Labelled label="Makes">
      <TextField
        controlClass="mono"
        label="Name of the class that it makes"
        placeholder={definitions.derived.get(node.id)}
        value={node.name ?? ""}
        validate={(name) => (name === "" ? undefined : newNameFault(playground, name, "type"))}
        onCommit={(name) => setter(node)({ name: name || undefined })}
      />
    </Labelled>
  );
}
