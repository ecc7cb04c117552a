// One row of a factory: what picks it, what it makes, and where each constructor argument comes from.
import { ArrowRight, SlidersHorizontal, X } from "lucide-react";
import type { ReactNode } from "react";
import { entryOf, portsIn, sourceOf, usesClass, usesKey } from "../../../nodes/factory/table";
import type { FactoryNode, Row } from "../../../nodes/factory/table";
import { isList, OBJECT } from "../../../types/expression";
import type { Hierarchy } from "../../../types/hierarchy";
import type { Field } from "../../../types/schema";
import { defaultOf, sampleValue } from "../../../types/values";
import { select, useEditor } from "../../store/editor";
import { Choice, IconButton, TextField } from "../../ui/controls";
import { TypeSelect } from "../TypeSelect";
import { numberFault, ValueEditor } from "../ValueEditor";
import { withSettings } from "./shared";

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
  const within = (path: string, type: string, depth: number): string[] => [
    ...(hierarchy.isSubtype(type, field.type) ? [path] : []),
    ...(depth < 2
      ? hierarchy.fields(type).flatMap((each) => within(`${path}.${each.name}`, each.type, depth + 1))
      : []),
    ...(isList(type) && depth < 2 ? [0, 1, 2, 3].flatMap((at) => within(`${path}[${at}]`, type.slice(0, -2), 2)) : []),
  ];
  return portsIn(row, node, hierarchy).flatMap(({ name, type }) => within(name, type, 0));
}

function withEntry<T>(
  record: Record<string, T> | undefined,
  name: string,
  value: T | undefined,
): Record<string, T> | undefined {
  const changed = withSettings(record ?? {}, { [name]: value });
  return Object.keys(changed).length > 0 ? changed : undefined;
}

function Arguments({ node, row, onChange }: Props): ReactNode {
  const hierarchy = useEditor((state) => state.compiled.definitions.hierarchy);
  const fields = hierarchy.fields(row.make);
  return (
    <div className="value-parts">
      {fields.length === 0 && <p className="muted">{row.make} has no fields.</p>}
      {fields.map((field) => {
        const { name, type } = field;
        const source = sourceOf(field, row, node, hierarchy);
        const value = entryOf(row.values, name) ?? defaultOf(field) ?? sampleValue(type, hierarchy) ?? null;
        const fix = (fixed: typeof value | undefined, path?: string): void =>
          onChange(
            withSettings(row, { values: withEntry(row.values, name, fixed), from: withEntry(row.from, name, path) }),
          );
        return (
          <div className="argument" key={name}>
            <code className="clipped">{name}</code>
            <Choice
              label={`Source of ${name}`}
              value={source ?? FIXED}
              options={[FIXED, ...pathsFor(field, row, node, hierarchy)]}
              onChange={(path) => (path === FIXED ? fix(value) : fix(undefined, path))}
            />
            {source === undefined && (
              <ValueEditor label={`Value of ${name}`} type={type} value={value} onChange={(changed) => fix(changed)} />
            )}
          </div>
        );
      })}
    </div>
  );
}

export function FactoryRow(props: Props): ReactNode {
  const { node, row, index, onChange, onRemove } = props;
  const hierarchy = useEditor((state) => state.compiled.definitions.hierarchy);
  const isOpen = useEditor((state) => state.selection.place.row === index);
  const name = onRemove ? `row ${index + 1}` : "the default row";
  const isNumber = node.keyType === "number";
  const keepFitting = <T,>(record: Record<string, T> | undefined, make: string): Record<string, T> | undefined =>
    Object.keys(record ?? {}).reduce(
      (kept, key) =>
        hierarchy.fields(make).some((field) => field.name === key) ? kept : withEntry(kept, key, undefined),
      record,
    );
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
          onChange={(make) =>
            onChange(
              withSettings(row, { make, values: keepFitting(row.values, make), from: keepFitting(row.from, make) }),
            )
          }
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
