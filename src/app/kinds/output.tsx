// Where items leave a subflow.
import { LogOut } from "lucide-react";
import type { NodeOf } from "../../nodes";
import { PortForm } from "./parts/PortForm";
import { summaryCard } from "./parts/summary";
import type { KindView } from "./kind-view";

export const outputView: KindView<NodeOf<"output">> = {
  icon: LogOut,
  ...summaryCard(({ type }) => [{ type, text: type }]),
  Form: PortForm,
};
