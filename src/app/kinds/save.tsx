// Saves items to a file.
import { Save } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { TypeSetting } from "./parts/settings";
import { FILE_CARD, FileForm } from "./parts/FileForm";
import type { KindView } from "./kind-view";

function Form({ node }: { node: NodeOf<"save"> }): ReactNode {
  return (
    <FileForm node={node}>
      <TypeSetting node={node} setting="type" label="Items are" none="Anything" />
    </FileForm>
  );
}

export const saveView: KindView<NodeOf<"save">> = { icon: Save, ...FILE_CARD, Form };
