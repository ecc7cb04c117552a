// Nodes that work on a value with all its parts: walk and copy.
import * as z from "zod/mini";
import { catalogName, expectedCode } from "../codegen/catalog-code";
import { call } from "../codegen/code";
import type { Code } from "../codegen/code";
import { paramTypes } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import { nonNull, OBJECT, VOID } from "../types/expression";
import { error } from "../types/problem";
import { erasedTestFault, typeTestFault } from "../types/run-time-checks";
import { callCode, callProblems, callsVoid, resultType } from "./call";
import { FAILED, INPUT_PORT, MAIN_OUTPUT, nodeShape, outputOf, sameAsInput } from "./kind";
import type { NodeKind } from "./kind";
import { codeOf, sendOrFail } from "./sending";

export const walkSchema = z.strictObject({
  ...nodeShape("walk"),
  operation: z.string(),
  order: z._default(z.enum(["pre", "post"]), "pre"),
  /** Send one copy of the tree with each part replaced by its result, in place of the results. */
  replace: z.optional(z.boolean()),
});

export const copySchema = z.strictObject(nodeShape("copy"));

/** A walk applies its operation to the parts that have the parameter's type. */
function partType(operation: Operation | undefined): string {
  return nonNull((operation && paramTypes(operation)[0]) ?? OBJECT);
}

function operationFault(
  { name, params, returns }: Operation,
  replaces = false,
): string | undefined {
  if (params.length !== 1)
    return `A walk hands ${name} one part at a time, but it has ${params.length} parameters.`;
  return replaces && returns === VOID
    ? `${name} returns nothing to put in place of a part.`
    : undefined;
}

export const walk: NodeKind<z.output<typeof walkSchema>> = {
  title: (node) => node.label || `Walk: ${node.operation}`,
  inputs: () => [INPUT_PORT],
  needs: (node) => [node.operation],

  showsPrinting: callsVoid,

  outputs(node, definitions, arriving) {
    if (node.replace) return [sameAsInput(arriving), FAILED];
    if (callsVoid(node, definitions)) return [FAILED];
    const operation = definitions.operations.get(node.operation);
    const result = operation && resultType(operation, [partType(operation)], definitions);
    return [outputOf(result, definitions.hierarchy), FAILED];
  },

  check(node, definitions) {
    const { operations, hierarchy } = definitions;
    const operation = operations.get(node.operation);
    const type = partType(operation);
    const fault =
      (operation && operationFault(operation, node.replace)) ??
      typeTestFault(OBJECT, type, hierarchy) ??
      erasedTestFault(OBJECT, type, hierarchy);
    return fault === undefined
      ? callProblems(node.id, node.operation, definitions, [type])
      : [error("bad-walk", fault, { node: node.id })];
  },

  emit({ id, operation, order, replace }, [item], flow) {
    const { module } = flow;
    const type = partType(flow.definitions.operations.get(operation));
    const [tree, part] = [flow.named(item!), flow.variable("part")];
    const test = type !== OBJECT && module.typeTest(part, type);
    const apply = (): Code => callCode(id, operation, [{ name: part, type }], flow);
    if (replace) {
      const change = [`(${part}) => `, test ? [`(${test} ? `, apply(), ` : ${part})`] : apply()];
      const rewritten = module.helpers.use("rewritten");
      const args = [
        tree,
        expectedCode(item!.type, module),
        catalogName(module),
        `"${order}"`,
        change,
      ];
      return sendOrFail(flow, call(rewritten, args));
    }
    const send = (): void => sendOrFail(flow, apply());
    flow.block(
      `for (const ${part} of ${module.helpers.use("partsOf")}(${tree}, "${order}"))`,
      () => (test ? flow.block(`if (${test})`, send) : send()),
    );
  },

  renamed: (node, renamer) => ({ ...node, operation: renamer.operation(node.operation) }),
};

export const copy: NodeKind<z.output<typeof copySchema>> = {
  title: (node) => node.label || "Copy",
  inputs: () => [INPUT_PORT],
  outputs: (_, __, arriving) => [sameAsInput(arriving)],
  emit: (_, [item], flow) =>
    flow.send(MAIN_OUTPUT, { code: call(flow.module.helpers.use("copyOf"), [codeOf(item!)]) }),
};
