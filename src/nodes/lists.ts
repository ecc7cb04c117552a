// Nodes that make, gather and take apart lists: range, repeat, collect and split.
import * as z from "zod/mini";
import { variableFor } from "../codegen/names";
import { valueCode } from "../codegen/value-code";
import { elementOf, isList, listOf, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import { error } from "../types/problem";
import { valueSchema } from "../types/type-schemas";
import { staticTypesOf, valueFault } from "../types/values";
import { withArticle } from "../types/wording";
import { faultProblems, INPUT_PORT, MAIN_OUTPUT, nodeShape } from "./kind";
import type { NodeKind } from "./kind";
import { codeOf } from "./sending";

export const rangeSchema = z.strictObject({
  ...nodeShape("range"),
  from: z._default(z.number(), 1),
  to: z.number(),
  step: z.optional(z.number()),
});
export const repeatSchema = z.strictObject({
  ...nodeShape("repeat"),
  value: valueSchema,
  count: z._default(z.int().check(z.gte(0)), 5),
});
export const collectSchema = z.strictObject(nodeShape("collect"));
export const splitSchema = z.strictObject(nodeShape("split"));

export const range: NodeKind<z.output<typeof rangeSchema>> = {
  title: (node) => node.label || "Range",
  inputs: () => [],
  outputs: () => [{ name: MAIN_OUTPUT, types: ["number"] }],
  check: ({ id, step }) =>
    step === 0
      ? [error("bad-value", "A range with a step of 0 would never end.", { node: id })]
      : [],
  items: ({ from, to, step = 1 }, { module }) =>
    `${module.helpers.use("range")}(${from}, ${to}${step === 1 ? "" : `, ${step}`})`,

  loopHead({ from, to, step = 1 }) {
    // Adding fractions up would drift, so those go through the helper.
    if (![from, to, step].every(Number.isSafeInteger)) return undefined;
    const [comparison, sign] = step > 0 ? ["<=", "+"] : [">=", "-"];
    const advance = step === 1 ? "++" : ` ${sign}= ${Math.abs(step)}`;
    return (item) => `let ${item} = ${from}; ${item} ${comparison} ${to}; ${item}${advance}`;
  },
};

export const repeat: NodeKind<z.output<typeof repeatSchema>> = {
  title: (node) => node.label || "Repeat",
  inputs: () => [],
  outputs: ({ value }, { hierarchy }) => [
    {
      name: MAIN_OUTPUT,
      types: valueFault(value, OBJECT, hierarchy, "") ? [] : staticTypesOf([value], hierarchy),
    },
  ],

  check({ id, value }, { hierarchy }) {
    return faultProblems(id, "bad-value", valueFault(value, OBJECT, hierarchy, "The item"));
  },

  items({ count, value }, { module }) {
    const code = valueCode(value, module);
    return [`${module.helpers.use("repeat")}(${count}, () => `, code === "{}" ? "({})" : code, ")"];
  },

  renamed: (node, renamer) => ({ ...node, value: renamer.value(node.value) }),
};

export const collect: NodeKind<z.output<typeof collectSchema>> = {
  title: (node) => node.label || "Collect",
  inputs: () => [INPUT_PORT],
  outputs: (_, __, [type]) => [
    { name: MAIN_OUTPUT, types: type === undefined ? [] : [listOf(type)] },
  ],
  gather: (_, [items], flow) => flow.send(MAIN_OUTPUT, { name: items!.list }),
};

/** What Split makes of a type, if it can take it apart. */
function partOf(type: TypeName | undefined): TypeName | undefined {
  if (type === "string") return type;
  return type !== undefined && isList(type) ? elementOf(type) : undefined;
}

export const split: NodeKind<z.output<typeof splitSchema>> = {
  title: (node) => node.label || "Split",
  inputs: () => [INPUT_PORT],
  outputs: (_, __, [type]) => [
    { name: MAIN_OUTPUT, types: partOf(type) === undefined ? [] : [partOf(type)!] },
  ],
  inputRefusal: (_, __, [type]) =>
    type === undefined || partOf(type)
      ? undefined
      : { fault: `Split takes a list or a string apart, and ${withArticle(type)} is neither.` },

  emit(_, [item], flow) {
    const name = flow.variable(
      item!.type === "string" ? "character" : variableFor(partOf(item!.type)!),
    );
    flow.block([`for (const ${name} of `, codeOf(item!), ")"], () =>
      flow.send(MAIN_OUTPUT, { name }),
    );
  },
};
