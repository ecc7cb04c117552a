// Prints a line for each item.
import * as z from "zod/mini";
import { call } from "../codegen/code";
import { template } from "../codegen/quote";
import { isPrimitive, OBJECT } from "../types/expression";
import { typeNameSchema } from "../types/type-schemas";
import { nodeShape, unknownType, withRenamedType } from "./kind";
import type { NodeKind } from "./kind";
import { codeOf } from "./sending";

export const monitorSchema = z.strictObject({
  ...nodeShape("monitor"),
  type: z.optional(typeNameSchema),
});

type MonitorNode = z.output<typeof monitorSchema>;

export const monitor: NodeKind<MonitorNode> = {
  title: (node) => node.label || "Monitor",
  inputs: ({ type = OBJECT }) => [{ name: "in", type }],
  outputs: () => [],
  prints: true,
  isOneStatement: true,

  check({ id, type = OBJECT }, { hierarchy }) {
    const unknown = unknownType(id, type, hierarchy);
    return unknown ? [unknown] : [];
  },

  emit(node, [item], flow) {
    flow.output(codeOf(item!), flow.module.type(item!.type), (given, log) => {
      const value = isPrimitive(item!.type)
        ? given
        : call(flow.module.helpers.use("show"), [given]);
      return [call(log, [node.label ? template(`${node.label}: `, { value }) : value]), ";"];
    });
  },

  renamed: withRenamedType,
};
