// The list of node kinds.
import * as z from "zod/mini";
import { bus, busSchema } from "./bus";
import { call, callSchema } from "./call";
import { cast, castSchema } from "./cast";
import { chart, chartSchema } from "./data/chart";
import { data, dataSchema } from "./data/data-file";
import { group, groupSchema } from "./data/group";
import { join, joinSchema } from "./data/join";
import { sort, sortSchema, take, takeSchema, unique, uniqueSchema } from "./data/ordering";
import { select, selectSchema } from "./data/select";
import { factory } from "./factory";
import { factorySchema } from "./factory/factory-schema";
import type { Definitions, NodeKind } from "./kind";
import {
  collect,
  collectSchema,
  range,
  rangeSchema,
  repeat,
  repeatSchema,
  split,
  splitSchema,
} from "./lists";
import { monitor, monitorSchema } from "./monitor";
import { note, noteSchema } from "./note";
import { packets, packetsSchema } from "./packets";
import { get, getSchema, set, setSchema } from "./pointer";
import { load, loadSchema, save, saveSchema } from "./save-and-load";
import { script, scriptSchema } from "./script";
import { source, sourceSchema } from "./source";
import { splitByType, splitByTypeSchema } from "./split-by-type";
import { input, inputSchema, output, outputSchema, subflow, subflowSchema } from "./subflow";
import { table, tableSchema } from "./table";
import { token, tokenSchema } from "./token";
import { filter, filterSchema, fold, foldSchema, map, mapSchema } from "./transforms";
import { copy, copySchema, walk, walkSchema } from "./trees";

export const nodeSchema = z.discriminatedUnion("kind", [
  sourceSchema,
  rangeSchema,
  repeatSchema,
  tokenSchema,
  loadSchema,
  dataSchema,
  callSchema,
  factorySchema,
  copySchema,
  castSchema,
  mapSchema,
  filterSchema,
  foldSchema,
  collectSchema,
  splitSchema,
  splitByTypeSchema,
  busSchema,
  packetsSchema,
  walkSchema,
  getSchema,
  setSchema,
  subflowSchema,
  inputSchema,
  outputSchema,
  monitorSchema,
  tableSchema,
  saveSchema,
  noteSchema,
  scriptSchema,
  sortSchema,
  takeSchema,
  uniqueSchema,
  groupSchema,
  joinSchema,
  selectSchema,
  chartSchema,
]);

export type FlowNode = z.output<typeof nodeSchema>;
export type NodeOf<Kind extends FlowNode["kind"]> = Extract<FlowNode, { kind: Kind }>;

const KINDS: { [Kind in FlowNode["kind"]]: NodeKind<NodeOf<Kind>> } = {
  source,
  range,
  repeat,
  token,
  load,
  data,
  call,
  factory,
  copy,
  cast,
  map,
  filter,
  fold,
  collect,
  split,
  "split-by-type": splitByType,
  bus,
  packets,
  walk,
  get,
  set,
  subflow,
  input,
  output,
  monitor,
  table,
  save,
  note,
  script,
  sort,
  take,
  unique,
  group,
  join,
  select,
  chart,
};

export const NODE_KINDS = Object.keys(KINDS) as FlowNode["kind"][];

export function kindOf(node: FlowNode): NodeKind<FlowNode> {
  return KINDS[node.kind];
}

export function titleOf(node: FlowNode): string {
  return node.title || kindOf(node).title(node);
}

/** Whether the node acts once, when everything upstream is done: by `gather` or `accumulate`. */
export function actsOnce(node: FlowNode, definitions: Definitions): boolean {
  const kind = kindOf(node);
  if (kind.gathers) return kind.gathers(node, definitions);
  return kind.gather !== undefined || kind.accumulate !== undefined;
}

/** A node's name in a list of choices. Titles repeat, so the id is added where it says more. */
export function distinctTitleOf(node: FlowNode): string {
  const title = titleOf(node);
  return title.toLowerCase() === node.id.toLowerCase() ? title : `${title} (${node.id})`;
}
