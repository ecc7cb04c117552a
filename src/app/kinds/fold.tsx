// A fold: combines all items into one total.
import { Sigma } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { sampleValue } from "../../types/values";
import { Labelled } from "../ui/controls";
import { LabelledTypeSelect } from "../ui/forms/TypeSelect";
import { ValueEditor } from "../ui/forms/ValueEditor";
import { useHierarchy } from "../ui/contexts";
import { LabelSetting, setter } from "./parts/settings";
import { NodeBody } from "./parts/NodeBody";
import { BODY_CARD } from "./parts/summary";
import type { KindView } from "./kind-view";

function Form({ node }: { node: NodeOf<"fold"> }): ReactNode {
  const hierarchy = useHierarchy();
  return (
    <>
      <NodeBody node={node} />
      <LabelledTypeSelect
        caption="Total is"
        label="Type of the total"
        value={node.type}
        onChange={(type) => setter(node)({ type, start: sampleValue(type, hierarchy) ?? null })}
      />
      <Labelled label="Starts as">
        <ValueEditor
          label="Starting total"
          type={node.type}
          value={node.start}
          onChange={(start) => setter(node)({ start })}
        />
      </Labelled>
      <LabelSetting node={node} />
    </>
  );
}

export const foldView: KindView<NodeOf<"fold">> = {
  icon: Sigma,
  ...BODY_CARD,
  Form,
};
