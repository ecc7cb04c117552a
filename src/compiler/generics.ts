// What erasure and reification mean for a playground as a whole.
import { Body } from "../codegen/body";
import { constructionsIn } from "../codegen/reification";
import type { Playground } from "../document/schema";
import { isReified } from "../mechanisms/generics";
import { kindOf } from "../nodes";
import { erased, hasArguments, innermost } from "../types/expression";
import type { TypeName } from "../types/expression";
import { selfType } from "../types/hierarchy";
import type { Hierarchy } from "../types/hierarchy";
import { error } from "../types/problem";
import type { Fix, Problem } from "../types/problem";
import { listed } from "../types/wording";

const MOST_TOKENS = 500;

/** The operations and buses, each with the types that it chooses by. */
function choosers({ operations, nodes }: Playground): { types: TypeName[]; isReified: boolean; fix: Fix }[] {
  return [
    ...operations.map((each) => ({
      types: each.methods.flatMap(({ on }) => on),
      isReified: isReified(each),
      fix: { kind: "reify" as const, operation: each.name },
    })),
    ...nodes.flatMap((node) =>
      node.kind === "bus"
        ? [
            {
              types: node.subscribers.map(({ type }) => type),
              isReified: isReified(node),
              fix: { kind: "reify" as const, node: node.id },
            },
          ]
        : [],
    ),
  ];
}

/** The generic types with arguments that need a token. None unless something is reified. */
export function instantiationsIn(playground: Playground, hierarchy: Hierarchy): TypeName[] {
  const reified = choosers(playground).filter((each) => each.isReified);
  if (reified.length === 0) return [];
  const found = new Set(reified.flatMap(({ types }) => types));
  JSON.stringify([playground.types, playground.nodes], (key, value: unknown) => {
    if ((key === "$type" || key === "make") && typeof value === "string") found.add(value);
    return value;
  });
  const bodies = [
    ...playground.operations.flatMap(({ methods }) => methods.map(({ body }) => body)),
    ...playground.nodes.flatMap((node) => kindOf(node).body?.(node, []).text ?? []),
  ];
  for (const { type } of bodies.flatMap((text) => constructionsIn(Body.of(text)))) found.add(type);
  return [...found]
    .filter((type) => hasArguments(type) && hierarchy.get(type) && !hierarchy.typeFault(type))
    .slice(0, MOST_TOKENS);
}

/** Java's rule against inheriting one generic type twice. It is waived where all that choose by that type are reified. */
export function inheritanceClashes(
  playground: Playground,
  hierarchy: Hierarchy,
): { problem: Problem; spoils: string[] }[] {
  const all = choosers(playground);
  const generics = hierarchy.types.filter(({ params }) => params?.length);
  return hierarchy.types.flatMap((type) =>
    generics.flatMap(({ name: raw }) => {
      const views = hierarchy.viewsAs(selfType(type), raw);
      if (views.length < 2 || type.parents.some((parent) => hierarchy.viewsAs(parent, raw).length > 1)) return [];
      const users = all.filter(({ types }) => types.some((each) => innermost(each) === raw));
      const erasing = users.filter((each) => !each.isReified);
      if (users.length > 0 && erasing.length === 0) return [];
      const message = `${type.name} inherits ${listed(views)}, which erase to one ${erased(raw)}. Java's rule: a class has a generic interface once only. Give each role an adapter of its own, or reify.`;
      const fixes = erasing.map(({ fix }) => fix);
      return [
        {
          problem: error("erasure-clash", message, { type: type.name }, fixes),
          spoils: fixes.flatMap((fix) => (fix.kind === "reify" && fix.operation) || []),
        },
      ];
    }),
  );
}
