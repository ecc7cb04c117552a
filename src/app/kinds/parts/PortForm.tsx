// The settings of a subflow's own ports.
import type { ReactNode } from "react";
import { renameSubflowPort } from "../../../document/subflow-edits";
import type { NodeOf } from "../../../nodes";
import { edit, useEditor } from "../../state/editor";
import { Labelled, TextField } from "../../ui/controls";
import { freeNameFault } from "../../ui/faults";
import { TypeSetting } from "./settings";

export function PortForm({ node }: { node: NodeOf<"input" | "output"> }): ReactNode {
  const subflow = useEditor((state) => state.compiled.definitions.subflows.get(node.in ?? ""));
  const siblings = (node.kind === "input" ? subflow?.inputs : subflow?.outputs) ?? [];
  const validate = freeNameFault("field", (draft) => siblings.some(({ name }) => name === draft));
  return (
    <>
      <Labelled label="Name">
        <TextField
          controlClass="mono"
          label="Port name"
          value={node.name}
          validate={validate}
          onCommit={(to) => edit(renameSubflowPort(node.id, to))}
        />
      </Labelled>
      <TypeSetting node={node} setting="type" label="Type" />
    </>
  );
}
