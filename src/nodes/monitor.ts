// Prints a line for each item.
import * as z from "zod/mini";
import { call } from "../codegen/code";
import { markedLog } from "../codegen/marks";
import { template } from "../codegen/quote";
import { isPrimitive, OBJECT } from "../types/expression";
import { error } from "../types/problem";
import { typeNameSchema } from "../types/schema";
import { codeOf, nodeShape, withRenamedType } from "./kind";
import type { NodeKind } from "./kind";

export const monitorSchema = z.strictObject({ ...nodeShape("monitor"), type: z.optional(typeNameSchema) });

export type MonitorNode = z.output<typeof monitorSchema>;

export const monitor: NodeKind<MonitorNode> = {
  title: (node) => node.label || "Monitor",
  inputs: ({ type = OBJECT }) => [{ name: "in", type }],
  check({ id, type = OBJECT }, { hierarchy }) {
    const unknown = hierarchy.typeFault(type);
    return unknown === undefined ? [] : [error("unknown-type", unknown, { node: id })];
  },
  renamed: withRenamedType,
  outputs: () => [],

  emit(node, [item], flow) {
    const value = isPrimitive(item!.type) ? codeOf(item!) : call(flow.module.helpers.use("show"), [codeOf(item!)]);
    flow.statement([call(markedLog(node.id), [node.label ? template(`${node.label}: `, { value }) : value]), ";"]);
  },
};
