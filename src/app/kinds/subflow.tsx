// A call of a subflow.
import { Boxes } from "lucide-react";
import type { ReactNode } from "react";
import { removeSubflow, renameSubflow } from "../../document/subflow-edits";
import type { NodeOf } from "../../nodes";
import { nameFault } from "../../types/identifiers";
import { enterSubflow } from "../state/canvas/shown-subflow";
import { edit, useEditor } from "../state/editor";
import { useFocusOnRequest } from "../state/focus-requests";
import { TextField } from "../ui/controls";
import { rowsSize } from "./parts/card-sizes";
import { Status } from "./parts/summary";
import type { CardProps, KindView } from "./kind-view";

function Card({ node, step }: CardProps<NodeOf<"subflow">>): ReactNode {
  return (
    <div className="node-rows">
      <button
        className="button link small nodrag"
        aria-label={`Look inside ${node.subflow}`}
        onClick={() => enterSubflow(node.subflow)}
      >
        Look inside
      </button>
      <Status node={node} step={step} />
    </div>
  );
}

function Form({ node: { subflow: name } }: { node: NodeOf<"subflow"> }): ReactNode {
  const subflows = useEditor((state) => state.compiled.definitions.subflows);
  const validate = (draft: string): string | undefined =>
    subflows.has(draft)
      ? `There is already a subflow called ${draft}.`
      : nameFault(draft, "operation");
  return (
    <>
      <TextField
        inputRef={useFocusOnRequest("name")}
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

export const subflowView: KindView<NodeOf<"subflow">> = {
  icon: Boxes,
  namesPorts: true,
  Card,
  cardSize: () => rowsSize([150, 0]),
  Form,
};
