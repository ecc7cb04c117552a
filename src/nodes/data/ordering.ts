// Nodes that pass some items on, or all in another order: sort, take and unique.
import * as z from "zod/mini";
import { bracketed } from "../../codegen/code";
import { variableFor } from "../../codegen/names";
import { nonNull } from "../../types/expression";
import { warning } from "../../types/problem";
import { listSchema } from "../../types/type-schemas";
import { MAIN_OUTPUT, nodeShape, NULLABLE_INPUT_PORT, sameAsInput } from "../kind";
import type { Arriving, InputPort, NodeKind, OutputPort } from "../kind";
import { findPath, hasFields, keyCode, pathCode, pathProblems, pathRenamer } from "./paths";

export const sortSchema = z.strictObject({
  ...nodeShape("sort"),
  by: listSchema(z.strictObject({ field: z.string(), descending: z.optional(z.boolean()) })),
});
export const takeSchema = z.strictObject({ ...nodeShape("take"), count: z.int().check(z.gte(0)) });
export const uniqueSchema = z.strictObject({
  ...nodeShape("unique"),
  by: z.optional(z.array(z.string())),
});

const PASSES_ITEMS_ON = {
  inputs: (): InputPort[] => [NULLABLE_INPUT_PORT],
  outputs: (_: unknown, __: unknown, arriving: Arriving): OutputPort[] => [sameAsInput(arriving)],
};

export const sort: NodeKind<z.output<typeof sortSchema>> = {
  ...PASSES_ITEMS_ON,
  title: (node) => node.label || "Sort",
  check({ id, by }, { hierarchy }, [type]) {
    if (by.length === 0 && hasFields(type, hierarchy))
      return [warning("empty", "Choose a field to sort by.", { node: id })];
    const paths = by.map(({ field }) => field);
    return pathProblems(id, type, paths, hierarchy);
  },
  gather({ by }, [items], flow) {
    const { module } = flow;
    const { list, type } = items!;
    const [sorted, name] = [flow.variable("sorted"), variableFor(type)];
    const keyOf = (field: string): string => {
      const read = `(${name}) => ${pathCode(name, type, field, module.hierarchy)}`;
      const isText = nonNull(findPath(type, field, module.hierarchy)!.type) === "string";
      return isText ? `${module.helpers.use("textOrDate")}(${list}, ${read})` : read;
    };
    // Items without fields are sorted by their own values.
    const isByItself = by.length === 0 && !hasFields(type, module.hierarchy);
    const orders = (isByItself ? [{ field: "" }] : by).map(
      ({ field, descending }) => `[${keyOf(field)}, "${descending ? "descending" : "ascending"}"]`,
    );
    const opening = `const ${sorted} = ${module.helpers.use("sortedBy")}(`;
    flow.statement([bracketed(opening, [list, ...orders], ")"), ";"]);
    flow.loop(name, sorted, (each) => flow.send(MAIN_OUTPUT, { name: each }));
  },
  renamed: (node, renamer) => ({
    ...node,
    by: node.by.map((order) => ({ ...order, field: pathRenamer(node, renamer)(order.field) })),
  }),
};

export const take: NodeKind<z.output<typeof takeSchema>> = {
  ...PASSES_ITEMS_ON,
  title: (node) => node.label || "Take",
  remembers: true,
  emit({ count }, [item], flow) {
    const name = flow.named(item!);
    const taken = flow.state("taken", (own) => `let ${own} = 0;`);
    flow.block(`if (${taken}++ < ${count})`, () => flow.send(MAIN_OUTPUT, { name }));
  },
};

export const unique: NodeKind<z.output<typeof uniqueSchema>> = {
  ...PASSES_ITEMS_ON,
  title: (node) => node.label || "Unique",
  remembers: true,
  check: ({ id, by = [] }, { hierarchy }, [type]) => pathProblems(id, type, by, hierarchy),
  emit({ by = [] }, [item], flow) {
    const { module } = flow;
    const name = flow.named(item!);
    const seen = flow.state(
      "seen",
      (own) => `const ${own} = new ${module.global("Set")}<unknown>();`,
    );
    const key = keyCode(name, item!.type, by.length > 0 ? by : [""], module);
    flow.block(`if (${module.helpers.use("isFirst")}(${seen}, ${key}))`, () =>
      flow.send(MAIN_OUTPUT, { name }),
    );
  },
  renamed: (node, renamer) => ({
    ...node,
    ...(node.by && { by: node.by.map(pathRenamer(node, renamer)) }),
  }),
};
