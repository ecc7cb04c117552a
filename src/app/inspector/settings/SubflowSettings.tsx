// The settings of a node that calls a subflow, and of a subflow's ports.
import type { ReactNode } from "react";
import { removeSubflow, renameSubflow, renameSubflowPort } from "../../../document/subflow-edits";
import type { NodeOf } from "../../../nodes";
import { nameFault } from "../../../types/identifiers";
import { enterSubflow } from "../../canvas/subflows";
import { edit, useEditor } from "../../store/editor";
import { Labelled, TextField } from "../../ui/controls";
import { freeNameFault } from "../../ui/faults";
import { TypeSetting } from "./fields";

export function SubflowSettings({ node: { subflow: name } }: { node: NodeOf<"subflow"> }): ReactNode {
  const subflows = useEditor((state) => state.compiled.definitions.subflows);
  const validate = (draft: string): string | undefined =>
    subflows.has(draft) ? `There is already a subflow called ${draft}.` : nameFault(draft, "operation");
  return (
    <>
      <TextField
        className="name-field"
        controlClass="mono"
        label="Subflow name"
        value={name}
        validate={validate}
        onCommit={(to) => edit(renameSubflow(name, to))}
      />
      <p className="muted">
        It is emitted as a function, and is in the palette for use elsewhere.{" "}
        {subflows.get(name)?.waits
          ? "It takes all its items at once, when everything upstream is done."
          : "It takes its items one at a time."}
      </p>
      <div className="row">
        <button className="button" onClick={() => enterSubflow(name)}>
          Look inside
        </button>
        <button className="button" onClick={() => edit(removeSubflow(name), { select: {} })}>
          Delete the subflow everywhere
        </button>
      </div>
    </>
  );
}

export function PortSettings({ node }: { node: NodeOf<"input" | "output"> }): ReactNode {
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
