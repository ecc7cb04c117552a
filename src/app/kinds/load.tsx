// Loads the items that were saved to a file.
import { FolderOpen } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { TypeSetting } from "./parts/settings";
import { FILE_CARD, FileForm } from "./parts/FileForm";
import type { KindView } from "./kind-view";

function Form({ node }: { node: NodeOf<"load"> }): ReactNode {
  return (
    <FileForm node={node}>
      <TypeSetting node={node} setting="type" label="Items are" none="Anything" />
      <p className="muted">What is loaded is checked against the ports that this node feeds.</p>
    </FileForm>
  );
}

export const loadView: KindView<NodeOf<"load">> = { icon: FolderOpen, ...FILE_CARD, Form };
