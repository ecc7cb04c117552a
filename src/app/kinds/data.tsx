// Reads the rows of a CSV or JSON file.
import { FileSpreadsheet } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { LabelledChoice } from "../ui/choices";
import { setter, TypeSetting } from "./parts/fields";
import { FILE_CARD, FileForm } from "./parts/FileForm";
import type { KindView } from "./view";

function Form({ node }: { node: NodeOf<"data"> }): ReactNode {
  return (
    <FileForm node={node}>
      <TypeSetting node={node} setting="type" label="Each row is" />
      <LabelledChoice
        caption="1,234 means"
        label="Decimal mark"
        value={node.decimal ?? ""}
        options={{ "": "Whatever the column shows", ".": "1234", ",": "1.234" }}
        onChange={(decimal) => setter(node)({ decimal: decimal || undefined })}
      />
    </FileForm>
  );
}

export const dataView: KindView<NodeOf<"data">> = { icon: FileSpreadsheet, ...FILE_CARD, Form };
