// Edits a value of a given static type, to any depth.
import { VenetianMask, X } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { ANY_LIST, elementOf, erased, isList, isPrimitive, OBJECT } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import type { Hierarchy } from "../../types/hierarchy";
import { firstFree, nameFault } from "../../types/identifiers";
import type { ObjectValue, Value } from "../../types/schema";
import {
  defaultOf,
  extraFields,
  isNameless,
  namelessFault,
  withFields,
  fieldEntries,
  givenField,
  isObjectValue,
  runTimeTypeOf,
  sampleValue,
  valueFault,
} from "../../types/values";
import { Picture } from "../pictures/TypeChip";
import { useEditor } from "../store/editor";
import { notify } from "../store/view";
import { AddButton, Check, Choice, IconButton, TextField } from "../ui/controls";
import { instancesOf } from "./TypeSelect";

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

/** A generic class is offered with its arguments. */
function classChoices(type: TypeName, hierarchy: Hierarchy): TypeName[] {
  const instances = instancesOf(hierarchy).filter((each) => hierarchy.isSubtype(each, type));
  return hierarchy.runTimeTypes(type).flatMap((each) => {
    const own = instances.filter((instance) => erased(instance) === erased(each));
    return own.length > 0 ? own : [each];
  });
}

/** The fields that a nameless subclass adds. */
function Extras({ label, value, onChange }: Omit<Props<ObjectValue>, "type">): ReactNode {
  const extras = extraFields(value, useHierarchy());
  const put = (from: string, to: string | undefined, part: Value): void =>
    onChange(
      withFields(
        value,
        fieldEntries(value).map((entry) => (entry[0] === from ? [to, part] : entry)),
      ),
    );
  const isTaken = (name: string): boolean => Object.hasOwn(value, name);
  return (
    <div className="value-parts">
      <span className="muted">A nameless subclass of {value.$type}, which adds:</span>
      {extras.map(([name, part], at) => (
        <div className="argument" key={at}>
          <TextField
            controlClass="mono"
            label={`Name of extra field ${name}`}
            value={name}
            validate={(draft) => (isTaken(draft) ? `The name ${draft} is taken.` : nameFault(draft, "field"))}
            onCommit={(to) => put(name, to, part)}
          />
          <div className="extra-value">
            <ValueEditor
              label={`${label} ${name}`}
              type={OBJECT}
              value={part}
              onChange={(changed) => put(name, name, changed)}
              tools={
                <IconButton
                  icon={X}
                  className="small"
                  label={`Remove extra field ${name}`}
                  onClick={() => put(name, undefined, part)}
                />
              }
            />
          </div>
        </div>
      ))}
      <AddButton onClick={() => onChange({ ...value, [firstFree("extra", isTaken)]: "" })}>Add extra field</AddButton>
    </div>
  );
}

function NamelessToggle({ label, value, onChange }: Omit<Props<ObjectValue>, "type">): ReactNode {
  const hierarchy = useHierarchy();
  function toggle(): void {
    const fault = namelessFault(value.$type, hierarchy);
    const declared = fieldEntries(value).filter(([name]) =>
      hierarchy.fields(value.$type).some((field) => field.name === name),
    );
    if (isNameless(value)) onChange(withFields({ $type: value.$type }, declared));
    else if (fault === undefined) onChange({ ...value, $nameless: true });
    else notify({ tone: "error", message: fault });
  }
  return (
    <IconButton
      icon={VenetianMask}
      className="small"
      label={`Make ${label} a nameless subclass`}
      aria-pressed={isNameless(value)}
      onClick={toggle}
    />
  );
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
  const choices = isList(type) ? [ANY_LIST] : classChoices(type, hierarchy);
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
        {tools && (
          <span className="row value-tools">
            {isObjectValue(value) && <NamelessToggle label={label} value={value} onChange={onChange} />}
            {tools}
          </span>
        )}
      </div>
      {isObjectValue(value) && !isFlat && (
        <div className="value-parts">
          <Fields label={label} value={value} onChange={onChange} />
        </div>
      )}
      {isObjectValue(value) && isNameless(value) && <Extras label={label} value={value} onChange={onChange} />}
      {Array.isArray(value) && (
        <div className="value-parts">
          <ListEditor label={label} type={isList(type) ? elementOf(type) : OBJECT} value={value} onChange={onChange} />
        </div>
      )}
    </div>
  );
}
