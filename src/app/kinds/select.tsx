// Keeps, renames and computes fields.
import { Columns3 } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { holdsNumber, lastName } from "../../nodes/data/paths";
import type { FieldPath } from "../../nodes/data/paths";
import { selectedName } from "../../nodes/data/select";
import type { Selected } from "../../nodes/data/select";
import { firstFree, nameFault } from "../../types/identifiers";
import { AddButton, TextField } from "../ui/controls";
import { ClassNameSetting, FieldChoice, useFieldsAt } from "./parts/FieldChoice";
import { SettingList } from "./parts/SettingList";
import { setter } from "./parts/settings";
import { summaryCard } from "./parts/summary";
import type { KindView } from "./kind-view";

interface FieldProps {
  field: Selected;
  /** The field's place in the list, from 1. */
  number: number;
  arriving: readonly FieldPath[];
  onChange(field: Selected): void;
}

/** One field of the result: its name, and the arriving field or the expression that fills it. */
function FieldSettings({ field, number, arriving, onChange }: FieldProps): ReactNode {
  const complete = (draft: string): string[] =>
    arriving.map(({ path }) => draft.replace(/[\w.]*$/, `item.${path}`));
  return (
    <>
      <TextField
        className="setting-name"
        controlClass="mono"
        label={`Name of field ${number}`}
        value={selectedName(field)}
        validate={(name) => nameFault(name, "field")}
        onCommit={(name) => onChange({ ...field, name })}
      />
      =
      {"field" in field ? (
        <FieldChoice
          label={`Source of field ${number}`}
          fields={arriving}
          value={field.field}
          onChange={(path) => onChange({ ...field, field: path! })}
        />
      ) : (
        <TextField
          className="grow"
          controlClass="mono"
          label={`Value of field ${number}`}
          value={field.value}
          suggest={complete}
          onCommit={(value) => onChange({ ...field, value })}
        />
      )}
    </>
  );
}

function Form({ node }: { node: NodeOf<"select"> }): ReactNode {
  const { fields } = node;
  const arriving = useFieldsAt(node.id);
  const names = fields.map(selectedName);
  const unused = arriving.find(({ path }) => !names.includes(lastName(path)));
  const set = (changed: Selected[]): void => setter(node)({ fields: changed });
  const numberField = arriving.find(holdsNumber)?.path;
  const computed = {
    name: firstFree("computed", (name) => names.includes(name)),
    value: numberField && !numberField.includes(".") ? `(item.${numberField} ?? 0) * 2` : "1",
  };
  return (
    <>
      <SettingList<Selected>
        noun="field"
        entries={fields}
        newEntry={unused && { field: unused.path }}
        onChange={set}
      >
        {(field, change, number) => (
          <FieldSettings field={field} number={number} arriving={arriving} onChange={change} />
        )}
      </SettingList>
      <AddButton onClick={() => set([...fields, computed])}>Add a computed field</AddButton>
      <ClassNameSetting node={node} />
    </>
  );
}

export const selectView: KindView<NodeOf<"select">> = {
  icon: Columns3,
  holdsRows: true,
  ...summaryCard(({ fields }) => [
    { text: fields.map(selectedName).join(", ") || "no fields", isCode: true },
  ]),
  Form,
};
