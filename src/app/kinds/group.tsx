// Counts, sums or averages each group of items.
import { Sigma } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { MEASURES } from "../../nodes/data/group";
import type { Measure } from "../../nodes/data/group";
import { holdsCell, holdsNumber, lastName } from "../../nodes/data/paths";
import { firstFree, nameFault } from "../../types/identifiers";
import { capitalized } from "../../types/wording";
import { Choice, Labelled, TextField } from "../ui/controls";
import { withChanges } from "../ui/forms/with-changes";
import {
  ClassNameSetting,
  FieldChoice,
  KeyFields,
  pathLabel,
  SettingList,
  useFieldsAt,
} from "./parts/FieldChoice";
import { MOST_ROWS } from "./parts/card-sizes";
import { setter } from "./parts/fields";
import { summaryCard } from "./parts/summary";
import type { KindView } from "./view";

function usualName({ of, field }: Omit<Measure, "name">): string {
  return field ? of + capitalized(lastName(field)) : of;
}

/** A name that nobody has typed follows what is measured. */
function changed(measure: Measure, changes: Partial<Measure>, others: readonly Measure[]): Measure {
  const next = withChanges(measure, changes);
  const isTaken = (name: string): boolean =>
    others.some((other) => other !== measure && other.name === name);
  return measure.name.replace(/\d+$/, "") === usualName(measure).replace(/\d+$/, "")
    ? { ...next, name: firstFree(usualName(next), isTaken) }
    : next;
}

function Form({ node }: { node: NodeOf<"group"> }): ReactNode {
  const { measures } = node;
  const cells = useFieldsAt(node.id).filter(holdsCell);
  const numbers = cells.filter(holdsNumber);
  const isNumber = (field: string | undefined): boolean =>
    numbers.some(({ path }) => path === field);
  const fresh = changed(
    { name: "count", of: "count" },
    numbers[0] ? { of: "mean", field: numbers[0].path } : {},
    measures,
  );
  return (
    <>
      <KeyFields
        node={node.id}
        label="Group by"
        by={node.by}
        onChange={(by) => setter(node)({ by })}
      />
      <Labelled label="Measures">
        <SettingList
          noun="measure"
          entries={measures}
          fresh={fresh}
          onChange={(all) => setter(node)({ measures: all })}
        >
          {(measure, change, number) => (
            <>
              <Choice
                label={`Measure ${number}`}
                value={measure.of}
                options={numbers.length > 0 ? MEASURES : ["count" as const]}
                onChange={(of) =>
                  change(
                    changed(
                      measure,
                      {
                        of,
                        field:
                          of === "count"
                            ? undefined
                            : isNumber(measure.field)
                              ? measure.field
                              : numbers[0]?.path,
                      },
                      measures,
                    ),
                  )
                }
              />
              <FieldChoice
                label={`Field of measure ${number}`}
                fields={measure.of === "count" ? cells : numbers}
                none={measure.of === "count" ? "all items" : undefined}
                value={measure.field}
                onChange={(field) => change(changed(measure, { field }, measures))}
              />
              <TextField
                className="setting-name"
                controlClass="mono"
                label={`Name of measure ${number}`}
                value={measure.name}
                validate={(name) => nameFault(name, "field")}
                onCommit={(name) => change({ ...measure, name })}
              />
            </>
          )}
        </SettingList>
      </Labelled>
      <ClassNameSetting node={node} />
    </>
  );
}

export const groupView: KindView<NodeOf<"group">> = {
  icon: Sigma,
  holdsRows: true,
  ...summaryCard(({ by, measures }) =>
    [
      ...by.map((path) => `by ${pathLabel(path)}`),
      ...measures.map(({ of, field }) => (field ? `${of} of ${field}` : of)),
    ]
      .slice(0, MOST_ROWS - 1)
      .map((text) => ({ text, isCode: true })),
  ),
  Form,
};
