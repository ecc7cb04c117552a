// What the settings of all node kinds have in common.
import type { ReactNode } from "react";
import { changeNode } from "../../../document/flow-edits";
import type { FlowNode } from "../../../nodes";
import { edit } from "../../store/editor";
import { Choice, Labelled, TextField } from "../../ui/controls";

/** The node with some settings changed. A setting changed to undefined is removed. */
export function withSettings<N extends object>(node: N, change: Partial<N>): N {
  return Object.fromEntries(Object.entries({ ...node, ...change }).filter(([, value]) => value !== undefined)) as N;
}

export function setter<N extends FlowNode>({ id }: N): (change: Partial<N>) => void {
  return (change) => edit(changeNode(id, (node) => withSettings(node as N, change)));
}

export function LabelField({ node }: { node: FlowNode }): ReactNode {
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

export function PairingField({
  value = "zip",
  onChange,
}: {
  value: "zip" | "all" | undefined;
  onChange(pairing: "zip" | "all"): void;
}): ReactNode {
  return (
    <Labelled label="Pairing">
      <Choice
        label="Pairing"
        value={value}
        options={{ zip: "Zip: first with first, second with second", all: "All: every combination" }}
        onChange={onChange}
      />
    </Labelled>
  );
}
