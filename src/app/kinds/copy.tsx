// Sends a deep copy of each item.
import { Copy } from "lucide-react";
import type { NodeOf } from "../../nodes";
import { textOnlyForm } from "./parts/settings";
import { summaryCard } from "./parts/summary";
import type { KindView } from "./kind-view";

export const copyView: KindView<NodeOf<"copy">> = {
  icon: Copy,
  ...summaryCard(),
  Form: textOnlyForm(
    "Sends a deep copy of each item. Every part keeps its class, and the wire keeps its static type.",
  ),
};
