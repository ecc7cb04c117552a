// Map, filter and fold: the nodes that run a body of their own on each item.
import * as z from "zod/mini";
import { typeWord, variableFor } from "../codegen/names";
import { valueCode } from "../codegen/value-code";
import { OBJECT, partsOf } from "../types/expression";
import type { TypeName } from "../types/expression";
import { typeNameSchema, valueSchema } from "../types/type-schemas";
import { valueFault } from "../types/values";
import { capitalized } from "../types/wording";
import { declareBody, inlineBodyProblems, typedInlineBody } from "./inline-body";
import {
  FAILED,
  faultProblems,
  INPUT_PORT,
  MAIN_OUTPUT,
  nodeShape,
  outputOf,
  sameAsInput,
} from "./kind";
import type { Arriving, Definitions, InlineBody, InputPort, NodeKind } from "./kind";
import { sendOrFail } from "./sending";

export const mapSchema = z.strictObject({
  ...nodeShape("map"),
  body: z.string(),
  /** Without it, the type is inferred from the body. */
  returns: z.optional(typeNameSchema),
});
export const filterSchema = z.strictObject({ ...nodeShape("filter"), body: z.string() });
export const foldSchema = z.strictObject({
  ...nodeShape("fold"),
  body: z.string(),
  type: typeNameSchema,
  start: valueSchema,
});

type MapNode = z.output<typeof mapSchema>;
type FilterNode = z.output<typeof filterSchema>;
type FoldNode = z.output<typeof foldSchema>;

const itemParam = ([type = OBJECT]: Arriving): InputPort => ({ name: "item", type });
const mapBody = (node: MapNode, arriving: Arriving): InlineBody => ({
  text: node.body,
  params: [itemParam(arriving)],
  returns: node.returns,
});
const filterBody = (node: FilterNode, arriving: Arriving): InlineBody => ({
  text: node.body,
  params: [itemParam(arriving)],
  returns: "boolean",
});
const foldBody = (node: FoldNode, arriving: Arriving): InlineBody => ({
  text: node.body,
  params: [{ name: "total", type: node.type }, itemParam(arriving)],
  returns: node.type,
});

/** The type of what a map sends. There are several where no one supertype is nearest. */
function mappedTypes(
  node: MapNode,
  definitions: Definitions,
  arriving: Arriving,
): readonly TypeName[] {
  const { hierarchy } = definitions;
  if (node.returns !== undefined) return outputOf(node.returns, hierarchy).types;
  const types = partsOf(
    typedInlineBody(node.id, mapBody(node, arriving), definitions).result ?? OBJECT,
  );
  return types.some((type) => hierarchy.typeFault(type)) ? [OBJECT] : types;
}

export const map: NodeKind<MapNode> = {
  title: (node) => node.label || "Map",
  inputs: () => [INPUT_PORT],
  outputs: (node, definitions, arriving) => [
    { name: MAIN_OUTPUT, types: mappedTypes(node, definitions, arriving) },
    FAILED,
  ],
  widened: (node) => (node.returns === undefined ? { ...node, returns: OBJECT } : undefined),
  body: mapBody,
  check: (node, definitions, arriving) =>
    inlineBodyProblems(node.id, mapBody(node, arriving), definitions),

  emit(node, [item], flow) {
    const types = flow.typesOf(MAIN_OUTPUT);
    const name = declareBody(
      node,
      `${variableFor(item!.type)}To${capitalized(variableFor(types[0]!))}`,
      mapBody(node, [item!.type]),
      flow,
      flow.module.intersection(types),
    );
    sendOrFail(flow, `${name}(${flow.named(item!)})`);
  },

  renamed: (node, renamer) => ({
    ...node,
    ...(node.returns !== undefined && { returns: renamer.type(node.returns) }),
    body: renamer.body(node.id, node.body),
  }),
};

export const filter: NodeKind<FilterNode> = {
  title: (node) => node.label || "Filter",
  inputs: () => [INPUT_PORT],
  outputs: (_, __, arriving) => [sameAsInput(arriving), sameAsInput(arriving, "rest")],
  body: filterBody,
  check: (node, definitions, arriving) =>
    inlineBodyProblems(node.id, filterBody(node, arriving), definitions),

  emit(node, [item], flow) {
    const test = declareBody(
      node,
      `keeps${typeWord(item!.type)}`,
      filterBody(node, [item!.type]),
      flow,
    );
    const name = flow.named(item!);
    flow.branches([{ test: `${test}(${name})`, port: MAIN_OUTPUT }, { port: "rest" }], name);
  },

  explainRow: (_, row) =>
    row === 0
      ? "The body returns true, so the item goes on."
      : "The body returns false, so the item is held back.",
  renamed: (node, renamer) => ({ ...node, body: renamer.body(node.id, node.body) }),
};

export const fold: NodeKind<FoldNode> = {
  title: (node) => node.label || "Fold",
  inputs: () => [INPUT_PORT],
  outputs: (node, { hierarchy }) => [outputOf(node.type, hierarchy)],
  body: foldBody,

  check(node, definitions, arriving) {
    const problems = inlineBodyProblems(node.id, foldBody(node, arriving), definitions);
    if (problems.length > 0) return problems;
    const fault = valueFault(node.start, node.type, definitions.hierarchy, "The starting total");
    return faultProblems(node.id, "bad-value", fault);
  },

  accumulate(node, type, flow) {
    const adder = declareBody(node, `add${typeWord(type)}`, foldBody(node, [type]), flow);
    const start = valueCode(node.start, flow.module);
    const total = flow.state("runningTotal", (name) => [
      `let ${name}: ${flow.module.type(node.type)} = `,
      start,
      ";",
    ]);
    return {
      add(item) {
        flow.statement(`${total} = ${adder}(${total}, ${flow.named(item)});`);
        flow.markRow(0, total);
      },
      finish: () => flow.send(MAIN_OUTPUT, { code: total }),
    };
  },

  explainRow: () => "The body folds one more item into the total.",
  renamed: (node, renamer) => ({
    ...node,
    type: renamer.type(node.type),
    start: renamer.value(node.start),
    body: renamer.body(node.id, node.body),
  }),
};
