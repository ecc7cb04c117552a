// The list of node kinds.
import * as z from "zod/mini";
import { call, callSchema } from "./call";
import { cast, castSchema } from "./cast";
import { factory } from "./factory";
import { factorySchema } from "./factory/table";
import type { NodeKind } from "./kind";
import { monitor, monitorSchema } from "./monitor";
import { source, sourceSchema } from "./source";

export const nodeSchema = z.discriminatedUnion("kind", [
  sourceSchema,
  callSchema,
  monitorSchema,
  factorySchema,
  castSchema,
]);

export type FlowNode = z.output<typeof nodeSchema>;
export type NodeOf<Kind extends FlowNode["kind"]> = Extract<FlowNode, { kind: Kind }>;

const KINDS: { [Kind in FlowNode["kind"]]: NodeKind<NodeOf<Kind>> } = { source, call, monitor, factory, cast };

export function kindOf(node: FlowNode): NodeKind<FlowNode> {
  return KINDS[node.kind];
}

export function titleOf(node: FlowNode): string {
  return kindOf(node).title(node);
}
