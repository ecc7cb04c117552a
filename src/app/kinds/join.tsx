// Pairs the items of two ports by a field of each.
import { Merge } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { holdsCell } from "../../nodes/data/paths";
import { capitalized } from "../../types/wording";
import { LabelledChoice } from "../ui/choices";
import { Labelled } from "../ui/controls";
import { ClassNameSetting, FieldChoice, useFieldsAt } from "./parts/FieldChoice";
import { setter } from "./parts/settings";
import { summaryCard } from "./parts/summary";
import type { KindView } from "./kind-view";

const KEEPS = { matches: "Only pairs that match", left: "Every left item, matched or not" };

function Form({ node }: { node: NodeOf<"join"> }): ReactNode {
  const sides = { left: useFieldsAt(node.id, 0), right: useFieldsAt(node.id, 1) };
  return (
    <>
      {(["left", "right"] as const).map((side) => (
        <Labelled key={side} label={`${capitalized(side)} field`}>
          <FieldChoice
            label={`${capitalized(side)} field`}
            fields={sides[side].filter(holdsCell)}
            value={node.on[side]}
            onChange={(path) => setter(node)({ on: { ...node.on, [side]: path } })}
          />
        </Labelled>
      ))}
      <LabelledChoice
        label="Keep"
        value={node.keep ?? "matches"}
        options={KEEPS}
        onChange={(keep) => setter(node)({ keep: keep === "left" ? keep : undefined })}
      />
      <ClassNameSetting node={node} />
    </>
  );
}

export const joinView: KindView<NodeOf<"join">> = {
  icon: Merge,
  holdsRows: true,
  ...summaryCard(({ on }) => [
    { text: `${on.left || "left"} = ${on.right || "right"}`, isCode: true },
  ]),
  Form,
};
