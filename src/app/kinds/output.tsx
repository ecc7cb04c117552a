// Where items leave a subflow.
import { LogOut } from "lucide-react";
import type { NodeOf } from "../../nodes";
import { PortForm } from "./parts/PortForm";
import { TYPE_CARD } from "./parts/summary";
import type { KindView } from "./kind-view";

export const outputView: KindView<NodeOf<"output">> = {
  icon: LogOut,
  ...TYPE_CARD,
  Form: PortForm,
};
