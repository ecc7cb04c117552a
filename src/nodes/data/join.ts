// Pairs the items of two ports by a field of each. The right items are indexed first.
import * as z from "zod/mini";
import { typeWord } from "../../codegen/names";
import type { Callables } from "../../mechanisms/binding";
import { nonNull, OBJECT, orNull } from "../../types/expression";
import { error } from "../../types/problem";
import type { Problem } from "../../types/problem";
import { withArticle } from "../../types/wording";
import { MAIN_OUTPUT, nodeShape } from "../kind";
import type { Arriving, NodeKind } from "../kind";
import { derivedOutput, findPath, holdsCell, pathCode, pathProblems, renamedPath } from "./paths";

export const joinSchema = z.strictObject({
  ...nodeShape("join"),
  on: z.strictObject({ left: z.string(), right: z.string() }),
  keep: z.optional(z.enum(["matches", "left"])),
  /** The name of the class that it makes. */
  name: z.optional(z.string()),
});

type JoinNode = z.output<typeof joinSchema>;

function check({ id, on }: JoinNode, { hierarchy }: Callables, [left, right]: Arriving): Problem[] {
  const unknown = [
    ...pathProblems(id, left, [on.left], hierarchy),
    ...pathProblems(id, right, [on.right], hierarchy),
  ];
  if (unknown.length > 0 || left === undefined || right === undefined) return unknown;
  const keys = [findPath(left, on.left, hierarchy)!, findPath(right, on.right, hierarchy)!];
  const report = (fault: string): Problem[] => [error("bad-field", fault, { node: id })];
  if (!keys.every(holdsCell))
    return report("Choose a number, a text or a truth on each side to join on.");
  const [one, other] = keys.map(({ type }) => nonNull(type));
  if (one === other || one === OBJECT || other === OBJECT) return [];
  const [onLeft, onRight] = keys.map(
    ({ path, type }) => `${path || "each item"} is ${withArticle(nonNull(type))}`,
  );
  return report(`On the left ${onLeft}, and on the right ${onRight}, so nothing could match.`);
}

export const join: NodeKind<JoinNode> = {
  title: (node) => node.label || "Join",
  inputs: () => ["left", "right"].map((name) => ({ name, type: OBJECT, seesNull: true })),
  outputs: derivedOutput,
  check,
  derives: ({ name, keep }, _, [left, right]) => ({
    name: name ?? `${typeWord(left!)}With${typeWord(right!)}`,
    fields: [
      { name: "left", type: left! },
      { name: "right", type: keep === "left" ? orNull(right!) : right! },
    ],
  }),
  gather({ id, on, keep }, [lefts, rights], flow) {
    const { hierarchy, helpers } = flow.module;
    const index = flow.variable("rightsByKey");
    const left = flow.variable("left");
    const right = flow.variable("right");
    const leftKey = pathCode(left, lefts!.type, on.left, hierarchy);
    const rightKey = pathCode(right, rights!.type, on.right, hierarchy);
    const indexed = `${helpers.use("indexBy")}(${rights!.list}, (${right}) => ${rightKey})`;
    flow.statement(`const ${index} = ${indexed};`);
    const matches = `${index}.get(${leftKey}) ?? [${keep === "left" ? "null" : ""}]`;
    const pair = `new ${flow.definitions.derived.get(id)!}(${left}, ${right})`;
    flow.block(`for (const ${left} of ${lefts!.list})`, () =>
      flow.block(`for (const ${right} of ${matches})`, () =>
        flow.send(MAIN_OUTPUT, { code: pair }),
      ),
    );
  },
  renamed(node, renamer) {
    const [left, right] = renamer.arriving(node.id);
    return {
      ...node,
      on: {
        left: renamedPath(node.on.left, left, renamer),
        right: renamedPath(node.on.right, right, renamer),
      },
    };
  },
};
