// The view of each node kind.
import type { FlowNode, NodeOf } from "../../nodes";
import { callView } from "./CallView";
import { castView } from "./CastView";
import { factoryView } from "./FactoryView";
import { monitorView } from "./MonitorView";
import { sourceView } from "./SourceView";
import type { NodeView } from "./view";

const VIEWS: { [Kind in FlowNode["kind"]]?: NodeView<NodeOf<Kind>> } = {
  source: sourceView,
  call: callView,
  monitor: monitorView,
  factory: factoryView,
  cast: castView,
};

export function viewOf({ kind }: Pick<FlowNode, "kind">): NodeView<FlowNode> {
  return (VIEWS[kind] ?? castView) as NodeView<FlowNode>;
}
