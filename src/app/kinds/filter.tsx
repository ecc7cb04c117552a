// A filter: lets some items through.
import { Funnel } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { LabelSetting } from "./parts/settings";
import { NodeBody } from "./parts/NodeBody";
import { BODY_CARD } from "./parts/summary";
import type { KindView } from "./kind-view";

function Form({ node }: { node: NodeOf<"filter"> }): ReactNode {
  return (
    <>
      <NodeBody node={node} />
      <LabelSetting node={node} />
    </>
  );
}

export const filterView: KindView<NodeOf<"filter">> = {
  icon: Funnel,
  rowsArePorts: true,
  ...BODY_CARD,
  Form,
};
