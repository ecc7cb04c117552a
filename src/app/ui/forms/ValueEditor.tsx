// Edits a value of a given static type, to any depth. The editors here call each other, so they
// share a file.
import { VenetianMask, X } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import {
  ANY_LIST,
  elementOf,
  isList,
  isPrimitive,
  nonNull,
  NULL,
  OBJECT,
} from "../../../types/expression";
import type { TypeName } from "../../../types/expression";
import { firstFree } from "../../../types/identifiers";
import type { Field, ObjectValue, Value } from "../../../types/type-schemas";
import {
  extraFields,
  fieldEntries,
  givenField,
  isNameless,
  isObjectValue,
  namelessFault,
  runTimeTypeOf,
  sampleValue,
  withFields,
} from "../../../types/values";
import { withCommas } from "../../../types/wording";
import { AddButton, Checkbox, Choice, IconButton, TextField } from "../controls";
import { freeNameFault, numberFault } from "../faults";
import { useActions, useHierarchy } from "../contexts";
import { Picture } from "../pictures/TypeLabels";
import { givenOrDefault } from "./given-or-default";
import { classChoices, converted } from "./type-choices";

interface Props<V = Value> {
  label: string;
  type: TypeName;
  value: V;
  onChange(value: V): void;
  /** Goes at the end of the first line. */
  tools?: ReactNode;
}

type ObjectProps = Omit<Props<ObjectValue>, "type">;

/** How many items of a list show at first. */
const FIRST_SHOWN = 20;

/** The fields that a nameless subclass adds. */
function ExtraFields({ label, value, onChange }: ObjectProps): ReactNode {
  const extras = extraFields(value, useHierarchy());
  /** Gives the field `from` the name `to` and the value `part`. Without `to`, it is removed. */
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
            validate={freeNameFault("field", isTaken)}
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
      <AddButton onClick={() => onChange({ ...value, [firstFree("extra", isTaken)]: "" })}>
        Add extra field
      </AddButton>
    </div>
  );
}

function NamelessToggle({ label, value, onChange }: ObjectProps): ReactNode {
  const hierarchy = useHierarchy();
  const { showError } = useActions();
  function toggle(): void {
    const fault = namelessFault(value.$type, hierarchy);
    const declared = fieldEntries(value).filter(([name]) =>
      hierarchy.fields(value.$type).some((field) => field.name === name),
    );
    if (isNameless(value)) onChange(withFields({ $type: value.$type }, declared));
    else if (fault === undefined) onChange({ ...value, $nameless: true });
    else showError(fault);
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
}: Omit<Props<Value[]>, "tools">): ReactNode {
  const hierarchy = useHierarchy();
  const [shown, setShown] = useState(FIRST_SHOWN);
  const newItem = value.at(-1) ?? (type === OBJECT ? "" : sampleValue(type, hierarchy));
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
          Show more of the {withCommas(value.length)}
        </button>
      )}
      <AddButton disabled={newItem === undefined} onClick={() => onChange([...value, newItem!])}>
        Add item
      </AddButton>
    </div>
  );
}

function Fields({ label, value, onChange }: ObjectProps): ReactNode {
  const hierarchy = useHierarchy();
  return hierarchy.fields(value.$type).map((field) => {
    const given = givenField(value, field.name);
    const shown = givenOrDefault(given, field);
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
          <ValueEditor
            label={`${label} ${field.name}`}
            type={field.type}
            value={shown}
            onChange={set}
          />
        )}
      </div>
    );
  });
}

/** Shows nothing for an object, a list or null. */
function Primitive({ label, value, onChange }: Omit<Props, "type">): ReactNode {
  switch (typeof value) {
    case "string":
      return <TextField className="grow" label={label} value={value} onCommit={onChange} />;
    case "number":
      return (
        <TextField
          className="grow"
          label={label}
          value={String(value)}
          validate={numberFault}
          onCommit={(draft) => onChange(Number(draft))}
        />
      );
    case "boolean":
      return (
        <Checkbox checked={value} onChange={onChange}>
          <span className="unseen">{label}</span>
          {String(value)}
        </Checkbox>
      );
    default:
      return null;
  }
}

/** Whether these fields fit on one line beside their object's class. */
function areShort(fields: readonly Field[]): boolean {
  return fields.length <= 2 && fields.every(({ type }) => isPrimitive(type));
}

export function ValueEditor({ label, type, value, onChange, tools }: Props): ReactNode {
  const hierarchy = useHierarchy();
  const runTimeType = value === null ? NULL : runTimeTypeOf(value);
  const choices = classChoices(type, hierarchy).map((each) => (isList(each) ? ANY_LIST : each));
  const offersClass = isObjectValue(value) || choices.length > 1 || choices[0] !== runTimeType;
  const fitsOneLine = isObjectValue(value) && areShort(hierarchy.fields(runTimeType));
  return (
    <div className="value">
      <div className="row">
        {offersClass && (
          <>
            <Picture type={runTimeType} />
            <Choice
              className="value-class"
              label={`Type of ${label}`}
              value={runTimeType}
              options={choices}
              onChange={(chosen) => onChange(converted(value, chosen, hierarchy))}
            />
          </>
        )}
        <Primitive label={label} value={value} onChange={onChange} />
        {fitsOneLine && <Fields label={label} value={value} onChange={onChange} />}
        {tools && (
          <span className="row value-tools">
            {isObjectValue(value) && (
              <NamelessToggle label={label} value={value} onChange={onChange} />
            )}
            {tools}
          </span>
        )}
      </div>
      {isObjectValue(value) && !fitsOneLine && (
        <div className="value-parts">
          <Fields label={label} value={value} onChange={onChange} />
        </div>
      )}
      {isObjectValue(value) && isNameless(value) && (
        <ExtraFields label={label} value={value} onChange={onChange} />
      )}
      {Array.isArray(value) && (
        <div className="value-parts">
          <ListEditor
            label={label}
            type={isList(nonNull(type)) ? elementOf(nonNull(type)) : OBJECT}
            value={value}
            onChange={onChange}
          />
        </div>
      )}
    </div>
  );
}
