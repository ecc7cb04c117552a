// Gathers items into a list.
import { Combine } from "lucide-react";
import type { NodeOf } from "../../nodes";
import { textOnlyForm } from "./parts/settings";
import { summaryCard } from "./parts/summary";
import type { KindView } from "./kind-view";

export const collectView: KindView<NodeOf<"collect">> = {
  icon: Combine,
  ...summaryCard(),
  Form: textOnlyForm("Waits for everything upstream, then sends all its items as one list."),
};
