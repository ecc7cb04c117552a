// Lets the first so many items through.
import { ListStart } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { withCommas } from "../../types/wording";
import { wholeNumberFault } from "../ui/faults";
import { NumberSetting } from "./parts/settings";
import { summaryCard } from "./parts/summary";
import type { KindView } from "./kind-view";

function Form({ node }: { node: NodeOf<"take"> }): ReactNode {
  return (
    <NumberSetting
      node={node}
      setting="count"
      label="How many"
      validate={wholeNumberFault(0, 1e9)}
    />
  );
}

export const takeView: KindView<NodeOf<"take">> = {
  icon: ListStart,
  holdsRows: true,
  ...summaryCard(({ count }) => [{ text: `the first ${withCommas(count)}` }]),
  Form,
};
