// Picks a type from a list, or takes any type expression as text.
import { createContext, use, useMemo, useState } from "react";
import type { ReactNode } from "react";
import { normalized, VOID } from "../../../types/expression";
import type { TypeName } from "../../../types/expression";
import type { Hierarchy } from "../../../types/hierarchy";
import type { TypeParam } from "../../../types/type-schemas";
import { Labelled, TextField } from "../controls";
import { useHierarchy } from "../contexts";
import { simpleTypes, typeGroups } from "./type-choices";

interface Props {
  label: string;
  value: TypeName;
  onChange(type: TypeName): void;
  /** Narrows the list. The current value is always on it. */
  allow?(type: TypeName): boolean;
  /** Adds a choice of no type, with this wording. Its value is "". */
  none?: string;
  /** Adds `void`, as an operation's result may be. */
  offersVoid?: boolean;
  className?: string;
}

/** The value of the option that turns the list into a text field. */
const TYPE_IT = "…";

/** The type parameters of the declaration that is being edited. */
export const TypeVariables = createContext<readonly TypeParam[] | undefined>(undefined);

/** Takes any type expression as text, and completes the name that is being typed. */
function TypeField({
  label,
  value,
  onChange,
  allow = () => true,
  offersVoid,
  className,
  hierarchy,
  onLeave,
}: Props & { hierarchy: Hierarchy; onLeave(): void }): ReactNode {
  function complete(draft: string): string[] {
    const start = draft.replace(/[\p{ID_Continue}$]*$/u, "");
    return simpleTypes(hierarchy).map((name) => start + name);
  }
  function validate(draft: string): string | undefined {
    const type = normalized(draft);
    if (offersVoid && type === VOID) return undefined;
    return hierarchy.typeFault(type) ?? (allow(type) ? undefined : "That type does not fit here.");
  }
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
      onLeave={onLeave}
    />
  );
}

export function TypeSelect(props: Props): ReactNode {
  const { label, value, onChange, allow = () => true, none, offersVoid } = props;
  const { className = "grow" } = props;
  const outer = useHierarchy();
  const variables = use(TypeVariables);
  const hierarchy = useMemo(() => outer.withVariables(variables), [outer, variables]);
  const [isTyping, setTyping] = useState(false);
  if (isTyping)
    return (
      <TypeField
        {...props}
        className={className}
        hierarchy={hierarchy}
        onLeave={() => setTyping(false)}
      />
    );
  const groups = Object.entries(typeGroups(hierarchy, offersVoid))
    .map(([name, types]) => [name, types.filter(allow)] as const)
    .filter(([, types]) => types.length > 0);
  const isListed =
    groups.some(([, types]) => types.includes(value)) || (value === "" && none !== undefined);
  return (
    <select
      className={`control ${className}`}
      aria-label={label}
      value={value}
      onChange={({ target }) =>
        target.value === TYPE_IT ? setTyping(true) : onChange(target.value)
      }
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
      <option value={TYPE_IT}>Type it…</option>
    </select>
  );
}

/** A `TypeSelect` beside a caption, which is its `label` unless `caption` is given. */
export function LabelledTypeSelect({
  caption,
  ...select
}: Props & { caption?: string }): ReactNode {
  return (
    <Labelled label={caption ?? select.label}>
      <TypeSelect {...select} />
    </Labelled>
  );
}
