// Takes a list or a string apart.
import { Scissors } from "lucide-react";
import type { NodeOf } from "../../nodes";
import { textOnlyForm } from "./parts/settings";
import { summaryCard } from "./parts/summary";
import type { KindView } from "./kind-view";

export const splitView: KindView<NodeOf<"split">> = {
  icon: Scissors,
  ...summaryCard(),
  Form: textOnlyForm("Sends each item of a list, or each character of a string, by itself."),
};
