// Where items enter a subflow.
import { LogIn } from "lucide-react";
import type { NodeOf } from "../../nodes";
import { PortForm } from "./parts/PortForm";
import { TYPE_CARD } from "./parts/summary";
import type { KindView } from "./kind-view";

export const inputView: KindView<NodeOf<"input">> = {
  icon: LogIn,
  ...TYPE_CARD,
  Form: PortForm,
};
