// A class as a value.
import { Tag } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { useHierarchy } from "../ui/contexts";
import { TypeSetting } from "./parts/settings";
import { TYPE_CARD } from "./parts/summary";
import type { KindView } from "./kind-view";

function Form({ node }: { node: NodeOf<"token"> }): ReactNode {
  const hierarchy = useHierarchy();
  return (
    <>
      <TypeSetting
        node={node}
        setting="type"
        label="Class"
        allow={(type) => hierarchy.get(type) !== undefined}
      />
      <p className="muted">
        Sends the class itself. Wire it to a token factory, whose output then has this type.
      </p>
    </>
  );
}

export const tokenView: KindView<NodeOf<"token">> = {
  icon: Tag,
  ...TYPE_CARD,
  Form,
};
