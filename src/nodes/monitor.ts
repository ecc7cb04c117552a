// Prints a line for each item.
import * as z from "zod/mini";
import { call } from "../codegen/code";
import { markedLog } from "../codegen/marks";
import { template } from "../codegen/quote";
import { isPrimitive, OBJECT } from "../types/expression";
import { typeNameSchema } from "../types/schema";
import { nodeShape, unknownType, withRenamedType } from "./kind";
import type { NodeKind } from "./kind";
import { codeOf } from "./sending";

export const monitorSchema = z.strictObject({ ...nodeShape("monitor"), type: z.optional(typeNameSchema) });

type MonitorNode = z.output<typeof monitorSchema>;

export const monitor: NodeKind<MonitorNode> = {
  title: (node) => node.label || "Monitor",
  inputs: ({ type = OBJECT }) => [{ name: "in", type }],
  outputs: () => [],

  check({ id, type = OBJECT }, { hierarchy }) {
    const unknown = unknownType(id, type, hierarchy);
    return unknown ? [unknown] : [];
  },

  emit(node, [item], flow) {
    const value = isPrimitive(item!.type) ? codeOf(item!) : call(flow.module.helpers.use("show"), [codeOf(item!)]);
    flow.statement([call(markedLog(node.id), [node.label ? template(`${node.label}: `, { value }) : value]), ";"]);
  },

  renamed: withRenamedType,
};
