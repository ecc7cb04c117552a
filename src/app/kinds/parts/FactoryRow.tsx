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
import type { Field, Value } from "../../../types/type-schemas";
import { sampleValue } from "../../../types/values";
import { select, useEditor } from "../../state/editor";
import { Choice, IconButton, TextField } from "../../ui/controls";
import { numberFault } from "../../ui/faults";
import { givenOrDefault } from "../../ui/forms/given-or-default";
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
const OFFERED_INDEXES = [0, 1, 2, 3];

/** The ports, and the fields and first list items within them, that could fill a field. */
function pathsFor(field: Field, row: Row, node: FactoryNode, hierarchy: Hierarchy): string[] {
  function within(path: string, type: string, levels: number): string[] {
    const own = hierarchy.isSubtype(type, field.type) ? [path] : [];
    if (levels === 0) return own;
    const fields = hierarchy
      .fields(type)
      .flatMap((each) => within(`${path}.${each.name}`, each.type, levels - 1));
    const items = isList(type)
      ? OFFERED_INDEXES.flatMap((at) => within(`${path}[${at}]`, elementOf(type), 0))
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

/** Changes the class that a row makes, and keeps the arguments that the new class takes too. */
function withClass(make: string, row: Row, hierarchy: Hierarchy): Row {
  const fields = hierarchy.fields(make).map(({ name }) => name);
  const kept = <T,>(record: ByField<T>): ByField<T> =>
    unlessEmpty(
      Object.fromEntries(Object.entries(record ?? {}).filter(([name]) => fields.includes(name))),
    );
  return withChanges(row, { make, values: kept(row.values), from: kept(row.from) });
}

type ArgumentsProps = Pick<Props, "node" | "row" | "onChange">;

/** Where one field of the product comes from: a port, or a fixed value. */
function Argument({ field, node, row, onChange }: ArgumentsProps & { field: Field }): ReactNode {
  const hierarchy = useHierarchy();
  const { name, type } = field;
  const source = sourceOf(field, row, node, hierarchy);
  const stated = givenOrDefault(entryOf(row.values, name), field);
  const value = stated === undefined ? (sampleValue(type, hierarchy) ?? null) : stated;
  function fill({ fixed, path }: { fixed?: Value; path?: string }): void {
    const values = withEntry(row.values, name, fixed);
    const from = withEntry(row.from, name, path);
    onChange(withChanges(row, { values, from }));
  }
  return (
    <div className="argument">
      <code translate="no" className="clipped">
        {name}
      </code>
      <Choice
        label={`Source of ${name}`}
        value={source ?? FIXED}
        options={[FIXED, ...pathsFor(field, row, node, hierarchy)]}
        onChange={(path) => fill(path === FIXED ? { fixed: value } : { path })}
      />
      {source === undefined && (
        <ValueEditor
          label={`Value of ${name}`}
          type={type}
          value={value}
          onChange={(fixed) => fill({ fixed })}
        />
      )}
    </div>
  );
}

function Arguments({ node, row, onChange }: ArgumentsProps): ReactNode {
  const fields = useHierarchy().fields(row.make);
  return (
    <div className="value-parts">
      {fields.length === 0 && <p className="muted">{row.make} has no fields.</p>}
      {fields.map((field) => (
        <Argument key={field.name} field={field} node={node} row={row} onChange={onChange} />
      ))}
    </div>
  );
}

export function FactoryRow({ node, row, index, onChange, onRemove }: Props): ReactNode {
  const hierarchy = useHierarchy();
  const isOpen = useEditor((state) => state.selection.place.row === index);
  const isDefault = onRemove === undefined;
  const name = isDefault ? "the default row" : `row ${index + 1}`;
  const isNumber = node.keyType === "number";
  return (
    <div className="value">
      <div className="row top">
        {!isDefault && usesKey(node) && (
          <TextField
            className="grow"
            controlClass="mono"
            label={`Key of ${name}`}
            value={String(row.key ?? "")}
            validate={isNumber ? numberFault : undefined}
            onCommit={(key) => onChange({ ...row, key: isNumber ? Number(key) : key })}
          />
        )}
        {!isDefault && node.by !== "key" && (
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
      {isOpen && <Arguments node={node} row={row} onChange={onChange} />}
    </div>
  );
}
