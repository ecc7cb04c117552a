// Edits the type parameters of a type or an operation, and whether generics are erased.
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { OBJECT } from "../../../types/expression";
import { firstFree } from "../../../types/identifiers";
import { LIMITS } from "../../../types/limits";
import type { TypeParam } from "../../../types/type-schemas";
import { AddButton, Choice, IconButton, TextField } from "../controls";
import { freeNameFault } from "../faults";
import { useChecked } from "../contexts";
import { TypeSelect } from "./TypeSelect";
import { withChanges } from "./with-changes";

interface Props {
  params: readonly TypeParam[];
  hasVariance: boolean;
  /** `before` is absent for a new parameter, and `after` for one that is removed. */
  onChange(before: TypeParam | undefined, after: TypeParam | undefined): void;
}

const VARIANCES = { "": "invariant", out: "out: only gives", in: "in: only takes" };

export function TypeParams({ params, hasVariance, onChange }: Props): ReactNode {
  const { types } = useChecked().playground;
  const isTaken = (name: string): boolean =>
    [...params, ...types].some((each) => each.name === name);
  const fresh = ["T", "U", "V"].find((name) => !isTaken(name)) ?? firstFree("T", isTaken);
  return (
    <>
      {params.map((param, at) => (
        <div className="row top" key={at}>
          <TextField
            className="narrow-field"
            controlClass="mono"
            label={`Name of type parameter ${at + 1}`}
            value={param.name}
            validate={freeNameFault("type", isTaken)}
            onCommit={(name) => onChange(param, { ...param, name })}
          />
          <span className="muted arrow">extends</span>
          <TypeSelect
            label={`Bound of ${param.name}`}
            value={param.bound ?? OBJECT}
            allow={(type) => type !== param.name}
            onChange={(bound) =>
              onChange(param, withChanges(param, { bound: bound === OBJECT ? undefined : bound }))
            }
          />
          {hasVariance && (
            <Choice
              label={`Variance of ${param.name}`}
              value={param.variance ?? ""}
              options={VARIANCES}
              onChange={(variance) =>
                onChange(param, withChanges(param, { variance: variance || undefined }))
              }
            />
          )}
          <IconButton
            icon={X}
            label={`Remove type parameter ${param.name}`}
            onClick={() => onChange(param, undefined)}
          />
        </div>
      ))}
      {params.length < LIMITS.typeParams && (
        <AddButton onClick={() => onChange(undefined, { name: fresh })}>
          Add type parameter
        </AddButton>
      )}
    </>
  );
}

export function GenericsChoice({
  value = "erased",
  onChange,
}: {
  value: "erased" | "reified" | undefined;
  onChange(value: "erased" | "reified"): void;
}): ReactNode {
  return (
    <Choice
      label="Generics"
      value={value}
      options={{ erased: "Erased, as in Java", reified: "Reified: values carry type tokens" }}
      onChange={onChange}
    />
  );
}
