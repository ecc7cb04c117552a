// Picks a type from a list, or takes any type expression as text.
import { createContext, use, useMemo, useState } from "react";
import type { ReactNode } from "react";
import { listOf, normalized, OBJECT, orNull, PRIMITIVES, VOID } from "../../../types/expression";
import type { TypeName } from "../../../types/expression";
import type { TypeParam } from "../../../types/schema";
import { Labelled, TextField } from "../controls";
import { useHierarchy } from "../host";
import { instancesOf } from "./type-choices";

interface Props {
  label: string;
  value: TypeName;
  onChange(type: TypeName): void;
  /** Narrows the list. The current value is always on it. */
  allow?(type: TypeName): boolean;
  /** Adds a choice of no type, with this wording. Its value is "". */
  none?: string;
  /** For the result of an operation. */
  offersVoid?: boolean;
  className?: string;
}

const OTHER = "…";

/** The type parameters of the declaration that is being edited. */
export const TypeVariables = createContext<readonly TypeParam[] | undefined>(undefined);

export function TypeSelect({
  label,
  value,
  onChange,
  allow = () => true,
  none,
  offersVoid,
  className = "grow",
}: Props): ReactNode {
  const outer = useHierarchy();
  const variables = use(TypeVariables);
  const hierarchy = useMemo(() => outer.withVariables(variables), [outer, variables]);
  const [isTyping, setTyping] = useState(false);
  const own = hierarchy.types.map(({ name }) => name);
  const all = [...hierarchy.variables, ...own, ...PRIMITIVES, OBJECT];
  if (isTyping) {
    const complete = (draft: string): string[] => {
      const start = draft.replace(/[\p{ID_Continue}$]*$/u, "");
      return all.map((name) => start + name);
    };
    const validate = (draft: string): string | undefined => {
      const type = normalized(draft);
      if (offersVoid && type === VOID) return undefined;
      return (
        hierarchy.typeFault(type) ?? (allow(type) ? undefined : "That type does not fit here.")
      );
    };
    return (
      <TextField
        autoFocus
        className={className}
        controlClass="mono"
        label={label}
        value={value}
        suggest={complete}
        validate={validate}
        onCommit={(draft) => onChange(normalized(draft))}
        onLeave={() => setTyping(false)}
      />
    );
  }
  const groups = Object.entries({
    "Type parameters": hierarchy.variables,
    "Your types": own,
    Generic: instancesOf(hierarchy),
    "Built in": [...PRIMITIVES, OBJECT, ...(offersVoid ? [VOID] : [])],
    Lists: all.map(listOf),
    "Or null": all.filter((type) => type !== OBJECT).map(orNull),
  })
    .map(([name, types]) => [name, types.filter(allow)] as const)
    .filter(([, types]) => types.length > 0);
  const isListed =
    groups.some(([, types]) => types.includes(value)) || (value === "" && none !== undefined);
  return (
    <select
      className={`control ${className}`}
      aria-label={label}
      value={value}
      onChange={({ target }) => (target.value === OTHER ? setTyping(true) : onChange(target.value))}
    >
      {none !== undefined && <option value="">{none}</option>}
      {!isListed && (
        <option value={value} translate="no">
          {value}
        </option>
      )}
      {groups.map(([name, types]) => (
        <optgroup key={name} label={name}>
          {types.map((type) => (
            <option key={type} value={type} translate="no">
              {type}
            </option>
          ))}
        </optgroup>
      ))}
      <option value={OTHER}>Type it…</option>
    </select>
  );
}

/** The caption is the control's label, unless it is given. */
export function LabelledTypeSelect({
  caption,
  ...select
}: Props & { caption?: string }): ReactNode {
  return (
    <Labelled label={caption ?? select.label}>
      <TypeSelect className="" {...select} />
    </Labelled>
  );
}
