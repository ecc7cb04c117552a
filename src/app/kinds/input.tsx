// Where items enter a subflow.
import { LogIn } from "lucide-react";
import type { NodeOf } from "../../nodes";
import { PortForm } from "./parts/PortForm";
import { summaryCard } from "./parts/summary";
import type { KindView } from "./kind-view";

export const inputView: KindView<NodeOf<"input">> = {
  icon: LogIn,
  ...summaryCard(({ type }) => [{ type, text: type }]),
  Form: PortForm,
};
