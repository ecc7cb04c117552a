// One value, many times.
import { Repeat } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { OBJECT } from "../../types/expression";
import type { Hierarchy } from "../../types/hierarchy";
import { runTimeTypeOf } from "../../types/values";
import { withCommas } from "../../types/wording";
import { wholeNumberFault } from "../ui/faults";
import { ValueEditor } from "../ui/forms/ValueEditor";
import { NumberSetting, setter } from "./parts/settings";
import { summaryCard } from "./parts/summary";
import type { SummaryLine } from "./parts/summary";
import { valueSummary } from "./parts/value-summary";
import type { KindView } from "./kind-view";

function linesOf({ value, count }: NodeOf<"repeat">, hierarchy: Hierarchy): SummaryLine[] {
  return [
    {
      type: runTimeTypeOf(value),
      text: `${valueSummary(value, hierarchy)[0]} × ${withCommas(count)}`,
    },
  ];
}

function Form({ node }: { node: NodeOf<"repeat"> }): ReactNode {
  return (
    <>
      <NumberSetting
        node={node}
        setting="count"
        label="Count"
        validate={wholeNumberFault(0, 1e9)}
      />
      <ValueEditor
        label="item"
        type={OBJECT}
        value={node.value}
        onChange={(value) => setter(node)({ value })}
      />
    </>
  );
}

export const repeatView: KindView<NodeOf<"repeat">> = {
  icon: Repeat,
  ...summaryCard(linesOf),
  Form,
};
