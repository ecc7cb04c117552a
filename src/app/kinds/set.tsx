// Copies an item, with a new value for the part that a JSON Pointer names.
import { PencilLine } from "lucide-react";
import type { ReactNode } from "react";
import { changeNode } from "../../document/flow-edits";
import type { NodeOf } from "../../nodes";
import { OBJECT } from "../../types/expression";
import { edit, useEditor } from "../state/editor";
import { Checkbox } from "../ui/controls";
import { ValueEditor } from "../ui/forms/ValueEditor";
import { PairingSetting, setter } from "./parts/settings";
import { POINTER_CARD, PointerSetting } from "./parts/json-pointer";
import type { KindView } from "./kind-view";

/** The port `value` comes or goes, so its wires are dropped and the others name their port. */
function setIsFixed(id: string, isFixed: boolean): void {
  const incoming = useEditor.getState().compiled.graph.nodes.get(id)?.incoming;
  const changeValue = changeNode<"set">(id, (draft) => {
    if (isFixed) draft.value = "";
    else delete draft.value;
  });
  edit((playground) => ({
    ...changeValue(playground),
    wires: playground.wires.flatMap((wire, index) => {
      const port = incoming?.find((each) => each.index === index)?.toPort;
      if (port === undefined) return [wire];
      return port === "value" ? [] : [{ ...wire, to: `${id}.in` }];
    }),
  }));
}

function Form({ node }: { node: NodeOf<"set"> }): ReactNode {
  return (
    <>
      <PointerSetting node={node} />
      <Checkbox
        checked={node.value !== undefined}
        onChange={(isFixed) => setIsFixed(node.id, isFixed)}
      >
        Set a fixed value, in place of one from a port
      </Checkbox>
      {node.value === undefined ? (
        <PairingSetting node={node} fallback="all" />
      ) : (
        <ValueEditor
          label="Value"
          type={OBJECT}
          value={node.value}
          onChange={(value) => setter(node)({ value })}
        />
      )}
    </>
  );
}

export const setView: KindView<NodeOf<"set">> = { icon: PencilLine, ...POINTER_CARD, Form };
