// The settings form of each node kind, and under it the items that have arrived.
import type { ComponentType, ReactNode } from "react";
import type { FlowNode, NodeOf } from "../../../nodes";
import { ItemTable, useArrived } from "../../nodes/PipelineViews";
import { useEditor } from "../../store/editor";
import { Section } from "../Section";
import { ValueTrees } from "../ValueTree";
import { CallSettings, CastSettings, MonitorSettings, NoteSettings, SourceSettings } from "./BasicSettings";
import { FactorySettings } from "./FactorySettings";
import {
  BodySettings,
  FileSettings,
  PointerSettings,
  RangeSettings,
  RepeatSettings,
  TokenSettings,
  WalkSettings,
} from "./FlowSettings";
import { PacketsSettings } from "./PacketsSettings";
import { BusSettings, SplitByTypeSettings } from "./RoutingSettings";
import { PortSettings, SubflowSettings } from "./SubflowSettings";

const saying = (text: string) => (): ReactNode => <p className="muted">{text}</p>;

const FORMS: { [Kind in FlowNode["kind"]]: ComponentType<{ node: NodeOf<Kind> }> } = {
  note: NoteSettings,
  source: SourceSettings,
  range: RangeSettings,
  repeat: RepeatSettings,
  token: TokenSettings,
  load: FileSettings,
  data: FileSettings,
  save: FileSettings,
  call: CallSettings,
  factory: FactorySettings,
  cast: CastSettings,
  map: BodySettings,
  filter: BodySettings,
  fold: BodySettings,
  script: BodySettings,
  copy: saying("Sends a deep copy of each item. Every part keeps its class, and the wire keeps its static type."),
  collect: saying("Waits for everything upstream, then sends all its items as one list."),
  split: saying("Sends each item of a list, or each character of a string, by itself."),
  "split-by-type": SplitByTypeSettings,
  bus: BusSettings,
  packets: PacketsSettings,
  walk: WalkSettings,
  get: PointerSettings,
  set: PointerSettings,
  subflow: SubflowSettings,
  input: PortSettings,
  output: PortSettings,
  monitor: MonitorSettings,
  table: MonitorSettings,
};

const MOST_ITEMS = 50;

function Arrived({ node }: { node: FlowNode }): ReactNode {
  const items = useArrived(node.id, MOST_ITEMS);
  return (
    <Section title={items.length < MOST_ITEMS ? "Items that have arrived" : `The last ${MOST_ITEMS} traced items`}>
      {node.kind === "table" && items.length > 0 ? (
        <ItemTable items={items} mostColumns={8} />
      ) : (
        <ValueTrees values={items} />
      )}
    </Section>
  );
}

export function NodeSettings({ node }: { node: FlowNode }): ReactNode {
  const Form = FORMS[node.kind] as ComponentType<{ node: FlowNode }>;
  const isFed = useEditor((state) => Boolean(state.compiled.graph.nodes.get(node.id)?.incoming.length));
  return (
    <>
      <Form node={node} />
      {isFed && <Arrived node={node} />}
    </>
  );
}
