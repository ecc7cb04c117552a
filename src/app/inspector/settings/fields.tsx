// Form fields that are each bound to one setting of a node.
import type { ReactNode } from "react";
import type { FlowNode } from "../../../nodes";
import { Labelled, TextField } from "../../ui/controls";
import { TypeSelect } from "../TypeSelect";
import { numberFault } from "../ValueEditor";
import { setter } from "./shared";

type KeyOf<N, Value> = { [Key in keyof N]-?: N[Key] extends Value | undefined ? Key : never }[keyof N];

interface Bound<N, Value> {
  node: N;
  setting: KeyOf<N, Value>;
  label: string;
}

function binding<N extends FlowNode, Value>({
  node,
  setting,
}: Bound<N, Value>): [Value | undefined, (value: Value | undefined) => void] {
  return [node[setting] as Value | undefined, (value) => setter(node)({ [setting]: value } as Partial<N>)];
}

export function wholeNumberFault(least: number, most: number): (draft: string) => string | undefined {
  return (draft) =>
    /^\d+$/.test(draft.trim()) && Number(draft) >= least && Number(draft) <= most
      ? undefined
      : `Type a whole number from ${least} to ${most.toLocaleString("en")}.`;
}

export function NumberSetting<N extends FlowNode>({
  fallback = 0,
  validate = numberFault,
  ...bound
}: Bound<N, number> & { fallback?: number; validate?(draft: string): string | undefined }): ReactNode {
  const [value = fallback, set] = binding(bound);
  return (
    <Labelled label={bound.label}>
      <TextField
        label={bound.label}
        value={String(value)}
        validate={validate}
        onCommit={(draft) => set(Number(draft))}
      />
    </Labelled>
  );
}

export function TextSetting<N extends FlowNode>({
  validate,
  suggest,
  ...bound
}: Bound<N, string> & { validate?(draft: string): string | undefined; suggest?(): readonly string[] }): ReactNode {
  const [value = "", set] = binding(bound);
  return (
    <Labelled label={bound.label}>
      <TextField
        controlClass="mono"
        label={bound.label}
        value={value}
        validate={validate}
        suggest={suggest}
        onCommit={set}
      />
    </Labelled>
  );
}

export function TypeSetting<N extends FlowNode>({
  none,
  allow,
  ...bound
}: Bound<N, string> & { none?: string; allow?(type: string): boolean }): ReactNode {
  const [value = "", set] = binding(bound);
  return (
    <Labelled label={bound.label}>
      <TypeSelect
        className=""
        label={bound.label}
        none={none}
        allow={allow}
        value={value}
        onChange={(type) => set(type || undefined)}
      />
    </Labelled>
  );
}

export function Note({ children }: { children: ReactNode }): ReactNode {
  return <p className="muted">{children}</p>;
}
