// A list of values to send.
import * as z from "zod/mini";
import { listCode, valueCode } from "../codegen/value-code";
import { intersectionOf, NULL, OBJECT, orNull } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error, warning } from "../types/problem";
import { listSchema, typeNameSchema, valueSchema } from "../types/type-schemas";
import { runTimeTypeOf, staticTypesOf, valueFault } from "../types/values";
import { MAIN_OUTPUT, nodeShape, unknownType, withRenamedType } from "./kind";
import type { NodeKind } from "./kind";

export const sourceSchema = z.strictObject({
  ...nodeShape("source"),
  /** The static type, in place of the items' nearest common supertype. */
  type: z.optional(typeNameSchema),
  items: listSchema(valueSchema),
});

type SourceNode = z.output<typeof sourceSchema>;

/** Null fits a stated type as it does in Java. */
function statedType({ type = OBJECT, items }: SourceNode, hierarchy: Hierarchy): TypeName {
  return items.includes(null) && hierarchy.fits(NULL, type) ? orNull(type) : type;
}

export const source: NodeKind<SourceNode> = {
  title: (node) => node.label || "Source",
  inputs: () => [],

  outputs(node, { hierarchy }) {
    const isKnown =
      node.items.length > 0 &&
      node.items.every((item) => !hierarchy.typeFault(runTimeTypeOf(item)));
    const inferred = isKnown ? staticTypesOf(node.items, hierarchy) : [];
    return [
      {
        name: MAIN_OUTPUT,
        types: node.type === undefined ? inferred : [statedType(node, hierarchy)],
      },
    ];
  },

  widened: (node) =>
    node.type === undefined && node.items.includes(null) ? { ...node, type: OBJECT } : undefined,

  check(node, { hierarchy }) {
    const place = { node: node.id };
    const type = statedType(node, hierarchy);
    const unknown = unknownType(node.id, type, hierarchy);
    if (unknown) return [unknown];
    for (const [row, item] of node.items.entries()) {
      const label = `Item ${row + 1} of ${node.label || "the source"}`;
      const fault = valueFault(item, type, hierarchy, label);
      if (fault !== undefined) return [error("bad-value", fault, { ...place, row })];
    }
    return node.items.length === 0
      ? [warning("empty", "This source has no items. Drop a type on it.", place)]
      : [];
  },

  items: (node, flow) =>
    flow.input(listCode(node.items, flow.module), intersectionOf(flow.typesOf(MAIN_OUTPUT))),

  soleItem: ({ items }, module) => items.length === 1 && valueCode(items[0]!, module),

  without: (node, deleted) => ({
    ...node,
    items: node.items.filter((item) => !deleted.isHeldBy(item)),
  }),

  renamed: (node, renamer) => ({
    ...withRenamedType(node, renamer),
    items: node.items.map(renamer.value),
  }),
};
