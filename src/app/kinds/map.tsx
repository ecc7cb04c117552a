// A map: turns each item into another.
import { Shuffle } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { LabelSetting, TypeSetting } from "./parts/settings";
import { NodeBody } from "./parts/NodeBody";
import { BODY_CARD } from "./parts/summary";
import type { KindView } from "./kind-view";

function Form({ node }: { node: NodeOf<"map"> }): ReactNode {
  return (
    <>
      <NodeBody node={node} />
      <TypeSetting node={node} setting="returns" label="Returns" none="What the body returns" />
      <LabelSetting node={node} />
    </>
  );
}

export const mapView: KindView<NodeOf<"map">> = {
  icon: Shuffle,
  ...BODY_CARD,
  Form,
};
