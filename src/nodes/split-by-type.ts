// Sends each item to the first port whose type it has, narrowed to that type.
import * as z from "zod/mini";
import { OBJECT } from "../types/expression";
import { error, warning } from "../types/problem";
import { listSchema } from "../types/type-schemas";
import { erasedTestFault } from "../types/run-time-checks";
import { withArticle } from "../types/wording";
import { INPUT_PORT, nodeShape, outputOf, sameAsInput } from "./kind";
import type { NodeKind } from "./kind";
import { typedPortProblems, typedPortShape } from "./typed-ports";

export const splitByTypeSchema = z.strictObject({
  ...nodeShape("split-by-type"),
  cases: listSchema(z.strictObject(typedPortShape), 200, "cases"),
});

const REST = "rest";

export const splitByType: NodeKind<z.output<typeof splitByTypeSchema>> = {
  title: (node) => node.label || "Split by type",
  inputs: () => [INPUT_PORT],
  outputs: ({ cases }, { hierarchy }, arriving) => [
    ...cases.map(({ name, type }) => outputOf(type, hierarchy, name)),
    sameAsInput(arriving, REST),
  ],

  check({ id: node, cases }, { hierarchy }, arriving) {
    const found = cases.flatMap(({ type }, row) => {
      const erasure = erasedTestFault(arriving[0] ?? OBJECT, type, hierarchy);
      if (erasure !== undefined) return [error("bad-port", erasure, { node, row })];
      const earlier = cases.slice(0, row).find((other) => hierarchy.isSubtype(type, other.type));
      if (!earlier) return [];
      const message = `No item reaches ${type}: ${earlier.type} comes first and takes them all.`;
      return [warning("dead-branch", message, { node, row })];
    });
    return [...typedPortProblems(node, cases, REST, hierarchy, arriving), ...found];
  },

  emit({ cases }, [item], flow) {
    const { module } = flow;
    const name = flow.named(item!);
    const catchAll = cases.findIndex(({ type }) => module.hierarchy.isSubtype(item!.type, type));
    const needingTests = catchAll < 0 ? cases : cases.slice(0, catchAll);
    const tested = needingTests.map(({ name: port, type }) => ({
      test: module.typeTest(name, type),
      port,
    }));
    flow.branches([...tested, { port: cases[catchAll]?.name ?? REST }], name);
  },

  explainRow: ({ cases }, row) =>
    cases[row]
      ? `The item is ${withArticle(cases[row].type)}, so it leaves by that port as one.`
      : "The item has none of the types, so it goes to the rest.",
  renamed: (node, renamer) => ({
    ...node,
    cases: node.cases.map((each) => ({ ...each, type: renamer.type(each.type) })),
  }),
};
