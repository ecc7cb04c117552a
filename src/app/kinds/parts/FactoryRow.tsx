// One row of a factory: what picks it, what it makes, and where each argument comes from.
import { ArrowRight, SlidersHorizontal, X } from "lucide-react";
import type { ReactNode } from "react";
import {
  entryOf,
  portsIn,
  sourceOf,
  usesClass,
  usesKey,
} from "../../../nodes/factory/factory-schema";
import type { FactoryNode, Row } from "../../../nodes/factory/factory-schema";
import { elementOf, isList, OBJECT } from "../../../types/expression";
import type { Hierarchy } from "../../../types/hierarchy";
import type { Field } from "../../../types/type-schemas";
import { defaultOf, sampleValue } from "../../../types/values";
import { select, useEditor } from "../../state/editor";
import { Choice, IconButton, TextField } from "../../ui/controls";
import { numberFault } from "../../ui/faults";
import { TypeSelect } from "../../ui/forms/TypeSelect";
import { ValueEditor } from "../../ui/forms/ValueEditor";
import { withChanges } from "../../ui/forms/with-changes";
import { useHierarchy } from "../../ui/contexts";

interface Props {
  node: FactoryNode;
  row: Row;
  index: number;
  onChange(row: Row): void;
  /** Absent for the default row. */
  onRemove?(): void;
}

const FIXED = "a fixed value";

/** The ports, and the fields and first list items within them, that could fill a field. */
function pathsFor(field: Field, row: Row, node: FactoryNode, hierarchy: Hierarchy): string[] {
  function within(path: string, type: string, levels: number): string[] {
    const own = hierarchy.isSubtype(type, field.type) ? [path] : [];
    if (levels === 0) return own;
    const fields = hierarchy
      .fields(type)
      .flatMap((each) => within(`${path}.${each.name}`, each.type, levels - 1));
    const items = isList(type)
      ? [0, 1, 2, 3].flatMap((at) => within(`${path}[${at}]`, elementOf(type), 0))
      : [];
    return [...own, ...fields, ...items];
  }
  return portsIn(row, node, hierarchy).flatMap(({ name, type }) => within(name, type, 2));
}

type ByField<T> = Record<string, T> | undefined;

function unlessEmpty<T>(record: Record<string, T>): ByField<T> {
  return Object.keys(record).length > 0 ? record : undefined;
}

function withEntry<T>(record: ByField<T>, name: string, value: T | undefined): ByField<T> {
  return unlessEmpty(withChanges(record ?? {}, { [name]: value }));
}

/** The row withClass another class, with the arguments that the two classes have in common. */
function withClass(make: string, row: Row, hierarchy: Hierarchy): Row {
  const fields = hierarchy.fields(make).map(({ name }) => name);
  const kept = <T,>(record: ByField<T>): ByField<T> =>
    unlessEmpty(
      Object.fromEntries(Object.entries(record ?? {}).filter(([name]) => fields.includes(name))),
    );
  return withChanges(row, { make, values: kept(row.values), from: kept(row.from) });
}

function Arguments({ node, row, onChange }: Props): ReactNode {
  const hierarchy = useHierarchy();
  const fields = hierarchy.fields(row.make);
  return (
    <div className="value-parts">
      {fields.length === 0 && <p className="muted">{row.make} has no fields.</p>}
      {fields.map((field) => {
        const { name, type } = field;
        const source = sourceOf(field, row, node, hierarchy);
        const value =
          entryOf(row.values, name) ?? defaultOf(field) ?? sampleValue(type, hierarchy) ?? null;
        const fill = (fixed: typeof value | undefined, path?: string): void =>
          onChange(
            withChanges(row, {
              values: withEntry(row.values, name, fixed),
              from: withEntry(row.from, name, path),
            }),
          );
        return (
          <div className="argument" key={name}>
            <code translate="no" className="clipped">
              {name}
            </code>
            <Choice
              label={`Source of ${name}`}
              value={source ?? FIXED}
              options={[FIXED, ...pathsFor(field, row, node, hierarchy)]}
              onChange={(path) => (path === FIXED ? fill(value) : fill(undefined, path))}
            />
            {source === undefined && (
              <ValueEditor
                label={`Value of ${name}`}
                type={type}
                value={value}
                onChange={(changed) => fill(changed)}
              />
            )}
          </div>
        );
      })}
    </div>
  );
}

export function FactoryRow(props: Props): ReactNode {
  const { node, row, index, onChange, onRemove } = props;
  const hierarchy = useHierarchy();
  const isOpen = useEditor((state) => state.selection.place.row === index);
  const name = onRemove ? `row ${index + 1}` : "the default row";
  const isNumber = node.keyType === "number";
  return (
    <div className="value">
      <div className="row top">
        {onRemove && usesKey(node) && (
          <TextField
            className="grow"
            controlClass="mono"
            label={`Key of ${name}`}
            value={String(row.key ?? "")}
            validate={isNumber ? numberFault : undefined}
            onCommit={(key) => onChange({ ...row, key: isNumber ? Number(key) : key })}
          />
        )}
        {onRemove && node.by !== "key" && (
          <TypeSelect
            label={`Class of ${name}`}
            value={row.on ?? ""}
            allow={(type) =>
              usesClass(node)
                ? !hierarchy.isInterface(type) && hierarchy.overlaps(type, node.input ?? OBJECT)
                : hierarchy.get(type) !== undefined
            }
            onChange={(on) => onChange({ ...row, on })}
          />
        )}
        <ArrowRight className="muted arrow" />
        <TypeSelect
          label={`What ${name} makes`}
          value={row.make}
          allow={(type) => hierarchy.isConcrete(type)}
          onChange={(make) => onChange(withClass(make, row, hierarchy))}
        />
        <IconButton
          icon={SlidersHorizontal}
          label={`Arguments of ${name}`}
          aria-pressed={isOpen}
          onClick={() => select({ node: node.id, row: isOpen ? undefined : index })}
        />
        {onRemove && <IconButton icon={X} label={`Remove ${name}`} onClick={onRemove} />}
      </div>
      {isOpen && <Arguments {...props} />}
    </div>
  );
}
