// Edits a value of a given static type, to any depth.
import { X } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { ANY_LIST, elementOf, isList, isPrimitive, OBJECT } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import type { Hierarchy } from "../../types/hierarchy";
import type { ObjectValue, Value } from "../../types/schema";
import {
  defaultOf,
  fieldEntries,
  givenField,
  isObjectValue,
  runTimeTypeOf,
  sampleValue,
  valueFault,
} from "../../types/values";
import { Picture } from "../pictures/TypeChip";
import { useEditor } from "../store/editor";
import { AddButton, Check, Choice, IconButton, TextField } from "../ui/controls";

interface Props<V = Value> {
  label: string;
  type: TypeName;
  value: V;
  onChange(value: V): void;
  /** Goes at the end of the first line. */
  tools?: ReactNode;
}

const PAGE = 20;

export function numberFault(draft: string): string | undefined {
  return draft.trim() !== "" && Number.isFinite(Number(draft)) ? undefined : "Type a number, such as 2.5.";
}

function useHierarchy(): Hierarchy {
  return useEditor((state) => state.compiled.definitions.hierarchy);
}

/** A value of another class, with the fields that the two have in common. */
function converted(value: Value, type: TypeName, hierarchy: Hierarchy): Value {
  const fresh = type === OBJECT ? { $type: OBJECT } : (sampleValue(type, hierarchy) ?? { $type: type });
  if (!isObjectValue(value) || !isObjectValue(fresh)) return fresh;
  const fits = ([name, part]: [string, Value]): boolean =>
    hierarchy.fields(type).some((field) => field.name === name && !valueFault(part, field.type, hierarchy, name));
  return { ...fresh, ...Object.fromEntries(fieldEntries(value).filter(fits)) };
}

export function ListEditor({
  label,
  type,
  value,
  onChange,
  itemName = "item",
}: Props<Value[]> & { itemName?: string }): ReactNode {
  const hierarchy = useHierarchy();
  const [shown, setShown] = useState(PAGE);
  const another = value.at(-1) ?? (type === OBJECT ? "" : sampleValue(type, hierarchy));
  return (
    <div className="stack">
      {value.slice(0, shown).map((item, index) => (
        <ValueEditor
          key={index}
          label={`${label} ${index + 1}`}
          type={type}
          value={item}
          onChange={(changed) => onChange(value.with(index, changed))}
          tools={
            <IconButton
              icon={X}
              className="small"
              label={`Remove ${label} ${index + 1}`}
              onClick={() => onChange(value.toSpliced(index, 1))}
            />
          }
        />
      ))}
      {value.length > shown && (
        <button className="button link small" onClick={() => setShown(shown * 2)}>
          Show more of the {value.length.toLocaleString("en")}
        </button>
      )}
      <AddButton disabled={another === undefined} onClick={() => onChange([...value, another!])}>
        Add {itemName}
      </AddButton>
    </div>
  );
}

function Fields({ label, value, onChange }: Omit<Props<ObjectValue>, "type">): ReactNode {
  const hierarchy = useHierarchy();
  return hierarchy.fields(value.$type).map((field) => {
    const given = givenField(value, field.name);
    const shown = given === undefined ? defaultOf(field) : given;
    const set = (part: Value): void => onChange({ ...value, [field.name]: part });
    // A default may hold its own type again, so nested defaults open on request.
    const isClosed = shown === undefined || (given === undefined && isObjectValue(shown));
    return (
      <div className="value-field" key={field.name} data-wide={!isPrimitive(field.type)}>
        <span className="muted clipped">{field.name}</span>
        {isClosed ? (
          <AddButton onClick={() => set(shown ?? sampleValue(field.type, hierarchy) ?? null)}>
            {shown === undefined ? "Set" : "Change the default"}
          </AddButton>
        ) : (
          <ValueEditor label={`${label} ${field.name}`} type={field.type} value={shown} onChange={set} />
        )}
      </div>
    );
  });
}

export function ValueEditor({ label, type, value, onChange, tools }: Props): ReactNode {
  const hierarchy = useHierarchy();
  const actual = runTimeTypeOf(value);
  const choices = isList(type) ? [ANY_LIST] : hierarchy.runTimeTypes(type);
  const isChosen = isObjectValue(value) || choices.length > 1 || choices[0] !== actual;
  const isFlat =
    isObjectValue(value) &&
    hierarchy.fields(actual).length <= 2 &&
    hierarchy.fields(actual).every((field) => isPrimitive(field.type));
  return (
    <div className="value">
      <div className="row">
        {isChosen && <Picture type={actual} />}
        {isChosen && (
          <Choice
            className="value-class"
            label={`Type of ${label}`}
            value={actual}
            options={choices}
            onChange={(chosen) => onChange(converted(value, chosen, hierarchy))}
          />
        )}
        {typeof value === "string" && <TextField className="grow" label={label} value={value} onCommit={onChange} />}
        {typeof value === "number" && (
          <TextField
            className="grow"
            label={label}
            value={String(value)}
            validate={numberFault}
            onCommit={(draft) => onChange(Number(draft))}
          />
        )}
        {typeof value === "boolean" && (
          <Check checked={value} onChange={onChange}>
            <span className="unseen">{label}</span>
            {String(value)}
          </Check>
        )}
        {value === null && <span className="muted">null</span>}
        {isFlat && <Fields label={label} value={value} onChange={onChange} />}
        {tools && <span className="row value-tools">{tools}</span>}
      </div>
      {isObjectValue(value) && !isFlat && (
        <div className="value-parts">
          <Fields label={label} value={value} onChange={onChange} />
        </div>
      )}
      {Array.isArray(value) && (
        <div className="value-parts">
          <ListEditor label={label} type={isList(type) ? elementOf(type) : OBJECT} value={value} onChange={onChange} />
        </div>
      )}
    </div>
  );
}
