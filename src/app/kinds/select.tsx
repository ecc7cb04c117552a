// Keeps, renames and computes fields.
import { Columns3 } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { holdsNumber, lastName } from "../../nodes/data/paths";
import { selectedName } from "../../nodes/data/select";
import type { Selected } from "../../nodes/data/select";
import { firstFree, nameFault } from "../../types/identifiers";
import { AddButton, TextField } from "../ui/controls";
import { ClassNameSetting, FieldChoice, useFieldsAt } from "./parts/FieldChoice";
import { SettingList } from "./parts/SettingList";
import { setter } from "./parts/settings";
import { summaryCard } from "./parts/summary";
import type { KindView } from "./kind-view";

function Form({ node }: { node: NodeOf<"select"> }): ReactNode {
  const { fields } = node;
  const known = useFieldsAt(node.id);
  const names = fields.map(selectedName);
  const unused = known.find(({ path }) => !names.includes(lastName(path)));
  const set = (changed: Selected[]): void => setter(node)({ fields: changed });
  const numberField = known.find(holdsNumber)?.path;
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
        {(each, change, number) => (
          <>
            <TextField
              className="setting-name"
              controlClass="mono"
              label={`Name of field ${number}`}
              value={selectedName(each)}
              validate={(name) => nameFault(name, "field")}
              onCommit={(name) => change({ ...each, name })}
            />
            =
            {"field" in each ? (
              <FieldChoice
                label={`Source of field ${number}`}
                fields={known}
                value={each.field}
                onChange={(field) => change({ ...each, field: field! })}
              />
            ) : (
              <TextField
                className="grow"
                controlClass="mono"
                label={`Value of field ${number}`}
                value={each.value}
                suggest={(draft) =>
                  known.map(({ path }) => draft.replace(/[\w.]*$/, `item.${path}`))
                }
                onCommit={(value) => change({ ...each, value })}
              />
            )}
          </>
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
