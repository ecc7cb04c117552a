// Counts, sums or averages each group of items.
import { Sigma } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { MEASURES } from "../../nodes/data/group";
import type { Measure } from "../../nodes/data/group";
import { holdsCell, holdsNumber, lastName } from "../../nodes/data/paths";
import type { FieldPath } from "../../nodes/data/paths";
import { firstFree, nameFault } from "../../types/identifiers";
import { capitalized } from "../../types/wording";
import { Choice, Labelled, TextField } from "../ui/controls";
import { withChanges } from "../ui/forms/with-changes";
import {
  ClassNameSetting,
  FieldChoice,
  KeyFields,
  pathLabel,
  useFieldsAt,
} from "./parts/FieldChoice";
import { SettingList } from "./parts/SettingList";
import { setter } from "./parts/settings";
import { summaryCard } from "./parts/summary";
import type { KindView } from "./kind-view";

function usualName({ of, field }: Omit<Measure, "name">): string {
  return field ? of + capitalized(lastName(field)) : of;
}

/** Whether the name is the usual one, apart from a number that keeps it from clashing. */
function hasUsualName(measure: Measure): boolean {
  const withoutNumber = (name: string): string => name.replace(/\d+$/, "");
  return withoutNumber(measure.name) === withoutNumber(usualName(measure));
}

/** Unless the user has typed a name, the name follows what is measured. */
function changedMeasure(
  measure: Measure,
  changes: Partial<Measure>,
  all: readonly Measure[],
): Measure {
  const next = withChanges(measure, changes);
  const isTaken = (name: string): boolean =>
    all.some((other) => other !== measure && other.name === name);
  return hasUsualName(measure) ? { ...next, name: firstFree(usualName(next), isTaken) } : next;
}

interface MeasureProps {
  measure: Measure;
  /** The measure's place in the list, from 1. */
  number: number;
  measures: readonly Measure[];
  /** The arriving fields that a table's cell could hold. */
  cells: readonly FieldPath[];
  onChange(measure: Measure): void;
}

function MeasureSettings({ measure, number, measures, cells, onChange }: MeasureProps): ReactNode {
  const numbers = cells.filter(holdsNumber);
  const numberField = (numbers.find(({ path }) => path === measure.field) ?? numbers[0])?.path;
  const change = (changes: Partial<Measure>): void =>
    onChange(changedMeasure(measure, changes, measures));
  return (
    <>
      <Choice
        label={`Measure ${number}`}
        value={measure.of}
        options={numbers.length > 0 ? MEASURES : ["count" as const]}
        onChange={(of) => change({ of, field: of === "count" ? undefined : numberField })}
      />
      <FieldChoice
        label={`Field of measure ${number}`}
        fields={measure.of === "count" ? cells : numbers}
        none={measure.of === "count" ? "all items" : undefined}
        value={measure.field}
        onChange={(field) => change({ field })}
      />
      <TextField
        className="setting-name"
        controlClass="mono"
        label={`Name of measure ${number}`}
        value={measure.name}
        validate={(name) => nameFault(name, "field")}
        onCommit={(name) => onChange({ ...measure, name })}
      />
    </>
  );
}

function Form({ node }: { node: NodeOf<"group"> }): ReactNode {
  const { measures } = node;
  const cells = useFieldsAt(node.id).filter(holdsCell);
  const firstNumber = cells.find(holdsNumber);
  const newMeasure = changedMeasure(
    { name: "count", of: "count" },
    firstNumber ? { of: "mean", field: firstNumber.path } : {},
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
          newEntry={newMeasure}
          onChange={(all) => setter(node)({ measures: all })}
        >
          {(measure, change, number) => (
            <MeasureSettings
              measure={measure}
              number={number}
              measures={measures}
              cells={cells}
              onChange={change}
            />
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
    ].map((text) => ({ text, isCode: true })),
  ),
  Form,
};
