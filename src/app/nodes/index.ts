// The view of each node kind.
import {
  Binary,
  Boxes,
  Combine,
  Copy,
  Crosshair,
  FileSpreadsheet,
  FolderOpen,
  Funnel,
  ListOrdered,
  ListTree,
  LogIn,
  LogOut,
  PencilLine,
  RadioTower,
  Repeat,
  Save,
  Scissors,
  Shuffle,
  Sigma,
  Split,
  Table2,
  Tag,
} from "lucide-react";
import type { LucideIcon } from "lucide-react";
import type { FlowNode, NodeOf } from "../../nodes";
import { callView } from "./CallView";
import { castView } from "./CastView";
import { factoryView } from "./FactoryView";
import { monitorView } from "./MonitorView";
import { noteView } from "./NoteView";
import { PacketsBody, SubflowBody, TableBody, WalkBody } from "./PipelineViews";
import { scriptView } from "./ScriptView";
import { sourceView } from "./SourceView";
import { SummaryBody } from "./SummaryView";
import type { NodeView } from "./view";

const summary = (icon: LucideIcon): NodeView<FlowNode> => ({ icon, Body: SummaryBody });
const branching = (icon: LucideIcon): NodeView<FlowNode> => ({ ...summary(icon), rowsArePorts: true });

const VIEWS: { [Kind in FlowNode["kind"]]: NodeView<NodeOf<Kind>> | NodeView<FlowNode> } = {
  source: sourceView,
  call: callView,
  monitor: monitorView,
  factory: factoryView,
  cast: castView,
  note: noteView,
  script: scriptView,
  packets: { icon: Binary, Body: PacketsBody },
  walk: { icon: ListTree, Body: WalkBody },
  subflow: { icon: Boxes, Body: SubflowBody },
  table: { icon: Table2, Body: TableBody },
  filter: branching(Funnel),
  "split-by-type": branching(Split),
  bus: branching(RadioTower),
  range: summary(ListOrdered),
  repeat: summary(Repeat),
  token: summary(Tag),
  load: summary(FolderOpen),
  data: summary(FileSpreadsheet),
  save: summary(Save),
  copy: summary(Copy),
  map: summary(Shuffle),
  fold: summary(Sigma),
  collect: summary(Combine),
  split: summary(Scissors),
  get: summary(Crosshair),
  set: summary(PencilLine),
  input: summary(LogIn),
  output: summary(LogOut),
};

export function viewOf({ kind }: Pick<FlowNode, "kind">): NodeView<FlowNode> {
  return VIEWS[kind] as NodeView<FlowNode>;
}
