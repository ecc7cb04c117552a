// A range of numbers.
import { ListOrdered } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { withCommas } from "../../types/wording";
import { NumberSetting } from "./parts/settings";
import { summaryCard } from "./parts/summary";
import type { SummaryLine } from "./parts/summary";
import type { KindView } from "./kind-view";

function linesOf({ from, to, step = 1 }: NodeOf<"range">): SummaryLine[] {
  return [{ text: `${from} to ${withCommas(to)}${step === 1 ? "" : ` by ${step}`}` }];
}

function Form({ node }: { node: NodeOf<"range"> }): ReactNode {
  return (
    <>
      <NumberSetting node={node} setting="from" label="From" />
      <NumberSetting node={node} setting="to" label="To" />
      <NumberSetting node={node} setting="step" label="Step" fallback={1} />
    </>
  );
}

export const rangeView: KindView<NodeOf<"range">> = {
  icon: ListOrdered,
  ...summaryCard(linesOf),
  Form,
};
