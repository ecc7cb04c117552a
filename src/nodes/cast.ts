// A checked cast: items of the type go on narrowed, and the rest fail.
import * as z from "zod/mini";
import { template } from "../codegen/quote";
import { OBJECT } from "../types/expression";
import { typeNameSchema } from "../types/type-schemas";
import { erasedTestFault, typeTestFault } from "../types/run-time-checks";
import { withArticle } from "../types/wording";
import {
  FAILED,
  faultProblems,
  INPUT_PORT,
  MAIN_OUTPUT,
  nodeShape,
  outputOf,
  withRenamedType,
} from "./kind";
import type { NodeKind } from "./kind";

export const castSchema = z.strictObject({ ...nodeShape("cast"), type: typeNameSchema });

type CastNode = z.output<typeof castSchema>;

export const cast: NodeKind<CastNode> = {
  title: (node) => node.label || `Cast to ${node.type}`,
  inputs: () => [INPUT_PORT],
  outputs: (node, { hierarchy }) => [outputOf(node.type, hierarchy), FAILED],

  check(node, { hierarchy }, [arriving = OBJECT]) {
    const fault =
      typeTestFault(arriving, node.type, hierarchy) ??
      erasedTestFault(arriving, node.type, hierarchy);
    return faultProblems(node.id, "bad-cast", fault);
  },

  emit(node, [item], flow) {
    const { module } = flow;
    const name = flow.named(item!);
    const isCertain = module.hierarchy.isSubtype(item!.type, node.type);
    const pass = (): void => {
      flow.markRow(0);
      flow.send(MAIN_OUTPUT, isCertain ? { code: name } : { name });
    };
    if (isCertain) return pass();
    const message = template(
      "cannot cast ",
      { value: `${module.helpers.use("tagOf")}(${name})` },
      ` to ${node.type}`,
    );
    const fail = (): void => {
      flow.markRow(1);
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
