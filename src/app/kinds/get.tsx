// Reads the part of an item that a JSON Pointer names.
import { Crosshair } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { TypeSetting } from "./parts/settings";
import { POINTER_CARD, PointerSetting } from "./parts/json-pointer";
import type { KindView } from "./kind-view";

function Form({ node }: { node: NodeOf<"get"> }): ReactNode {
  return (
    <>
      <PointerSetting node={node} />
      <TypeSetting node={node} setting="type" label="Finds" none="What the fields say" />
    </>
  );
}

export const getView: KindView<NodeOf<"get">> = { icon: Crosshair, ...POINTER_CARD, Form };
