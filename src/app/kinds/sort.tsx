// Sorts items by their fields.
import { ArrowDownWideNarrow } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { holdsCell } from "../../nodes/data/paths";
import { Choice, Labelled } from "../ui/controls";
import { withChanges } from "../ui/forms/with-changes";
import { FieldChoice, pathLabel, useFieldsAt } from "./parts/FieldChoice";
import { SettingList } from "./parts/SettingList";
import { setter } from "./parts/settings";
import { summaryCard } from "./parts/summary";
import type { KindView } from "./kind-view";

const DIRECTIONS = { up: "Smallest first", down: "Largest first" };

function Form({ node }: { node: NodeOf<"sort"> }): ReactNode {
  const fields = useFieldsAt(node.id).filter(holdsCell);
  const unused = fields.find(({ path }) => !node.by.some(({ field }) => field === path));
  return (
    <>
      <Labelled label="Sort by">
        <SettingList
          noun="field"
          entries={node.by}
          newEntry={unused && { field: unused.path }}
          onChange={(by) => setter(node)({ by })}
        >
          {(order, change, number) => (
            <>
              <FieldChoice
                label={`Sort by, field ${number}`}
                fields={fields}
                value={order.field}
                onChange={(field) => change({ ...order, field: field! })}
              />
              <Choice
                label={`Direction of field ${number}`}
                value={order.descending ? "down" : "up"}
                options={DIRECTIONS}
                onChange={(direction) =>
                  change(withChanges(order, { descending: direction === "down" || undefined }))
                }
              />
            </>
          )}
        </SettingList>
      </Labelled>
      <p className="muted">Equal items keep their order, and blanks come last.</p>
    </>
  );
}

export const sortView: KindView<NodeOf<"sort">> = {
  icon: ArrowDownWideNarrow,
  holdsRows: true,
  ...summaryCard(({ by }) =>
    by.map(({ field, descending }) => ({
      text: `${pathLabel(field)} ${descending ? "↓" : "↑"}`,
      isCode: true,
    })),
  ),
  Form,
};
