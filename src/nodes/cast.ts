// A checked cast: items of the type go on narrowed, and the rest fail.
import * as z from "zod/mini";
import { template } from "../codegen/quote";
import { ANY_LIST, erased, isList, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error } from "../types/problem";
import { typeNameSchema } from "../types/schema";
import { withArticle } from "../types/wording";
import { FAILED, INPUT_PORT, MAIN_OUTPUT, nodeShape, outputOf, withRenamedType } from "./kind";
import type { NodeKind } from "./kind";

export const castSchema = z.strictObject({ ...nodeShape("cast"), type: typeNameSchema });

export type CastNode = z.output<typeof castSchema>;

/** Why a value of static type `from` cannot be tested for `to` at run time, if it cannot. */
export function typeTestFault(from: TypeName, to: TypeName, hierarchy: Hierarchy): string | undefined {
  const unknown = hierarchy.typeFault(to);
  if (unknown !== undefined || hierarchy.isSubtype(from, to)) return unknown;
  if (isList(to) && to !== ANY_LIST)
    return `A list does not carry its element type at run time, so nothing can test for ${to}.`;
  return hierarchy.overlaps(from, to)
    ? undefined
    : `${withArticle(from).replace("a", "A")} can never be ${withArticle(to)}.`;
}

/** As Java refuses `instanceof Crate<Apple>`: the test could not be trusted. */
export function erasedTestFault(from: TypeName, to: TypeName, hierarchy: Hierarchy): string | undefined {
  if (!to.endsWith(">") || hierarchy.isSubtype(from, to)) return undefined;
  return `Type arguments are erased here, so this can test for ${erased(to)}, but not for ${to}.`;
}

export const cast: NodeKind<CastNode> = {
  title: (node) => node.label || `Cast to ${node.type}`,
  inputs: () => [INPUT_PORT],
  outputs: (node, { hierarchy }) => [outputOf(node.type, hierarchy), FAILED],

  check(node, { hierarchy }, [arriving = OBJECT]) {
    const fault = typeTestFault(arriving, node.type, hierarchy) ?? erasedTestFault(arriving, node.type, hierarchy);
    return fault === undefined ? [] : [error("bad-cast", fault, { node: node.id })];
  },

  emit(node, [item], flow) {
    const { module } = flow;
    const name = flow.named(item!);
    const isCertain = module.hierarchy.isSubtype(item!.type, node.type);
    const pass = (): void => {
      flow.mark({ kind: "row", node: node.id, row: 0 });
      flow.send(MAIN_OUTPUT, isCertain ? { code: name } : { name });
    };
    if (isCertain) return pass();
    const message = template("cannot cast ", { value: `${module.helpers.use("tagOf")}(${name})` }, ` to ${node.type}`);
    const fail = (): void => {
      flow.mark({ kind: "row", node: node.id, row: 1 });
      if (flow.isWired(FAILED.name)) flow.send(FAILED.name, { code: message });
      else flow.statement([`throw new ${module.global("Error")}(`, message, ");"]);
    };
    flow.block(`if (${module.typeTest(name, node.type)})`, pass);
    flow.block("else", fail, true);
  },

  explainRow: ({ type }, row) =>
    row === 0
      ? `The item is ${withArticle(type)}, so it goes on as one.`
      : `The item is not ${withArticle(type)}, so the cast fails.`,

  renamed: withRenamedType,
};
