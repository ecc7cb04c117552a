// Drops the items that repeat an earlier one.
import { Fingerprint } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { KeyFields, pathLabel } from "./parts/FieldChoice";
import { setter } from "./parts/settings";
import { summaryCard } from "./parts/summary";
import type { KindView } from "./kind-view";

function Form({ node }: { node: NodeOf<"unique"> }): ReactNode {
  return (
    <>
      <KeyFields
        node={node.id}
        label="Unique by"
        by={node.by ?? []}
        onChange={(by) => setter(node)({ by: by.length > 0 ? by : undefined })}
      />
      <p className="muted">With no field, items are the same if all their fields are.</p>
    </>
  );
}

export const uniqueView: KindView<NodeOf<"unique">> = {
  icon: Fingerprint,
  holdsRows: true,
  ...summaryCard(({ by = [] }) =>
    by.map((path) => ({ text: `by ${pathLabel(path)}`, isCode: true })),
  ),
  Form,
};
