// Sends one class as a value: a type token.
import * as z from "zod/mini";
import { applied, CLASS_OF } from "../types/expression";
import { typeNameSchema } from "../types/type-schemas";
import { faultProblems, nodeShape, outputOf, withRenamedType } from "./kind";
import type { NodeKind } from "./kind";

export const tokenSchema = z.strictObject({ ...nodeShape("token"), type: typeNameSchema });

export const token: NodeKind<z.output<typeof tokenSchema>> = {
  title: (node) => node.label || "Type token",
  inputs: () => [],
  outputs: ({ type }, { hierarchy }) => [outputOf(applied(CLASS_OF, [type]), hierarchy)],

  check({ id, type }, { hierarchy }) {
    const isPlain = hierarchy.get(type) && hierarchy.typeParams(type).length === 0;
    const rule = "A type token names one of your own types that is not generic";
    const fault =
      hierarchy.typeFault(type) ?? (isPlain ? undefined : `${rule}, and ${type} is not one.`);
    return faultProblems(id, "unknown-type", fault);
  },

  items: ({ type }, { module }) => `[${module.witness(type)}]`,
  soleItem: ({ type }, module) => module.witness(type),
  renamed: withRenamedType,
};
