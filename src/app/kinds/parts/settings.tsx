// What the forms of all node kinds are made of: controls that each edit one setting of a node.
import type { ReactNode } from "react";
import { followingDerivedFields } from "../../../compiler/derived-edits";
import { changeNode } from "../../../document/flow-edits";
import type { FlowNode, NodeOf } from "../../../nodes";
import { edit, useEditor } from "../../state/editor";
import { LabelledChoice } from "../../ui/choices";
import { Labelled, TextField } from "../../ui/controls";
import { numberFault } from "../../ui/faults";
import { LabelledTypeSelect } from "../../ui/forms/TypeSelect";
import { withChanges } from "../../ui/forms/with-changes";

/** Gives the function that edits this node's settings. */
export function setter<N extends FlowNode>({ id }: N): (changes: Partial<N>) => void {
  return (changes) => {
    const change = changeNode(id, (node) => withChanges(node as N, changes));
    edit(followingDerivedFields(id, change, useEditor.getState().compiled));
  };
}

/** The settings of `N` that hold a `Value`. */
type SettingOf<N, Value> = {
  [Key in keyof N]-?: N[Key] extends Value | undefined ? Key : never;
}[keyof N];

interface SettingProps<N, Value> {
  node: N;
  setting: SettingOf<N, Value>;
  label: string;
}

function valueAndSetter<N extends FlowNode, Value>({
  node,
  setting,
}: SettingProps<N, Value>): [Value | undefined, (value: Value | undefined) => void] {
  return [
    node[setting] as Value | undefined,
    (value) => setter(node)({ [setting]: value } as Partial<N>),
  ];
}

export function NumberSetting<N extends FlowNode>({
  fallback = 0,
  validate = numberFault,
  ...props
}: SettingProps<N, number> & {
  fallback?: number;
  validate?(draft: string): string | undefined;
}): ReactNode {
  const [value = fallback, set] = valueAndSetter(props);
  return (
    <Labelled label={props.label}>
      <TextField
        label={props.label}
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
  ...props
}: SettingProps<N, string> & {
  validate?(draft: string): string | undefined;
  suggest?(): readonly string[];
}): ReactNode {
  const [value = "", set] = valueAndSetter(props);
  return (
    <Labelled label={props.label}>
      <TextField
        controlClass="mono"
        label={props.label}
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
  ...props
}: SettingProps<N, string> & { none?: string; allow?(type: string): boolean }): ReactNode {
  const [value = "", set] = valueAndSetter(props);
  return (
    <LabelledTypeSelect
      label={props.label}
      none={none}
      allow={allow}
      value={value}
      onChange={(type) => set(type || undefined)}
    />
  );
}

export function LabelSetting({ node }: { node: FlowNode }): ReactNode {
  return (
    <Labelled label="Label">
      <TextField
        label="Label"
        placeholder="None"
        value={node.label ?? ""}
        onCommit={(label) => setter(node)({ label: label || undefined })}
      />
    </Labelled>
  );
}

const PAIRINGS = {
  zip: "Zip: first with first, second with second",
  all: "All: every combination",
};

export function PairingSetting({
  node,
  fallback = "zip",
}: {
  node: NodeOf<"call" | "factory" | "set">;
  fallback?: keyof typeof PAIRINGS;
}): ReactNode {
  return (
    <LabelledChoice
      label="Pairing"
      value={node.pairing ?? fallback}
      options={PAIRINGS}
      onChange={(pairing) => setter(node)({ pairing })}
    />
  );
}

/** The form of a kind that has no settings. */
export function textOnlyForm(text: string): () => ReactNode {
  return () => <p className="muted">{text}</p>;
}
