// The settings form of each node kind.
import type { ComponentType, ReactNode } from "react";
import type { FlowNode, NodeOf } from "../../../nodes";
import { CallSettings, CastSettings, MonitorSettings, SourceSettings } from "./BasicSettings";
import { FactorySettings } from "./FactorySettings";

const FORMS: { [Kind in FlowNode["kind"]]?: ComponentType<{ node: NodeOf<Kind> }> } = {
  source: SourceSettings,
  call: CallSettings,
  monitor: MonitorSettings,
  factory: FactorySettings,
  cast: CastSettings,
};

export function NodeSettings({ node }: { node: FlowNode }): ReactNode {
  const Form = (FORMS[node.kind] ?? MonitorSettings) as ComponentType<{ node: FlowNode }>;
  return <Form node={node} />;
}
