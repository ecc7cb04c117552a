// The view of each node kind.
import type { FlowNode, NodeOf } from "../../nodes";
import { busView } from "./bus";
import { callView } from "./call";
import { castView } from "./cast";
import { chartView } from "./chart";
import { collectView } from "./collect";
import { copyView } from "./copy";
import { dataView } from "./data";
import { factoryView } from "./factory";
import { filterView } from "./filter";
import { foldView } from "./fold";
import { getView } from "./get";
import { groupView } from "./group";
import { inputView } from "./input";
import { joinView } from "./join";
import type { KindView } from "./kind-view";
import { loadView } from "./load";
import { mapView } from "./map";
import { monitorView } from "./monitor";
import { noteView } from "./note";
import { outputView } from "./output";
import { packetsView } from "./packets";
import { rangeView } from "./range";
import { repeatView } from "./repeat";
import { saveView } from "./save";
import { scriptView } from "./script";
import { selectView } from "./select";
import { setView } from "./set";
import { sortView } from "./sort";
import { sourceView } from "./source";
import { splitView } from "./split";
import { splitByTypeView } from "./split-by-type";
import { subflowView } from "./subflow";
import { tableView } from "./table";
import { takeView } from "./take";
import { tokenView } from "./token";
import { uniqueView } from "./unique";
import { walkView } from "./walk";

const VIEWS: { [Kind in FlowNode["kind"]]: KindView<NodeOf<Kind>> } = {
  bus: busView,
  call: callView,
  cast: castView,
  chart: chartView,
  collect: collectView,
  copy: copyView,
  data: dataView,
  factory: factoryView,
  filter: filterView,
  fold: foldView,
  get: getView,
  group: groupView,
  input: inputView,
  join: joinView,
  load: loadView,
  map: mapView,
  monitor: monitorView,
  note: noteView,
  output: outputView,
  packets: packetsView,
  range: rangeView,
  repeat: repeatView,
  save: saveView,
  script: scriptView,
  select: selectView,
  set: setView,
  sort: sortView,
  source: sourceView,
  split: splitView,
  "split-by-type": splitByTypeView,
  subflow: subflowView,
  table: tableView,
  take: takeView,
  token: tokenView,
  unique: uniqueView,
  walk: walkView,
};

export function viewOf({ kind }: Pick<FlowNode, "kind">): KindView<FlowNode> {
  return VIEWS[kind] as KindView<FlowNode>;
}
