// A monitor: what it has printed, without its label.
import { Monitor } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { PrintedLines } from "./PrintedLines";
import type { BodyProps, NodeView } from "./view";

function Body({ node }: BodyProps<NodeOf<"monitor">>): ReactNode {
  return <PrintedLines node={node.id} prefix={node.label ? `${node.label}: ` : ""} empty="Nothing has arrived." />;
}

export const monitorView: NodeView<NodeOf<"monitor">> = { icon: Monitor, Body };
