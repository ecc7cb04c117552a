// What erasure and reification mean for a playground as a whole.
import { namedType, typeFrom } from "../bodies/static-type";
import type { Playground } from "../document/schema";
import { isReified } from "../mechanisms/lowered-operation";
import { hasArguments, innermost } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error } from "../types/problem";
import type { Fix, Problem } from "../types/problem";
import { selfType } from "../types/type-variables";
import { listed } from "../types/wording";
import { allBodies } from "./all-bodies";

const MOST_TOKENS = 500;

/** What chooses by type: an operation or a bus. */
interface Chooser {
  /** The types that it chooses by. */
  types: TypeName[];
  isReified: boolean;
  fix: Extract<Fix, { kind: "reify" }>;
}

function choosers({ operations, nodes }: Playground): Chooser[] {
  const buses = nodes.filter((node) => node.kind === "bus");
  return [
    ...operations.map((operation): Chooser => ({
      types: operation.methods.flatMap(({ on }) => on),
      isReified: isReified(operation),
      fix: { kind: "reify", operation: operation.name },
    })),
    ...buses.map((bus): Chooser => ({
      types: bus.subscribers.map(({ type }) => type),
      isReified: isReified(bus),
      fix: { kind: "reify", node: bus.id },
    })),
  ];
}

/** The generic types with arguments that need a token. None unless something is reified. */
export function instantiationsIn(playground: Playground, hierarchy: Hierarchy): TypeName[] {
  const reified = choosers(playground).filter((each) => each.isReified);
  if (reified.length === 0) return [];
  const found = new Set(reified.flatMap(({ types }) => types));
  // This is called only to walk them: the replacer sees every value's class and row's product.
  JSON.stringify([playground.types, playground.nodes], (key, value: unknown) => {
    if ((key === "$type" || key === "make") && typeof value === "string") found.add(value);
    return value;
  });
  const constructions = allBodies(playground.operations, playground.nodes).flatMap(
    ({ tree }) => tree.constructions,
  );
  for (const { callee, typeArguments } of constructions) {
    const args = typeArguments.map((each) => typeFrom(each, hierarchy));
    const type = callee.kind === "name" && !callee.local && namedType(callee.name, args, hierarchy);
    if (typeof type === "string") found.add(type);
  }
  return [...found]
    .filter((type) => hasArguments(type) && hierarchy.get(type) && !hierarchy.typeFault(type))
    .slice(0, MOST_TOKENS);
}

/**
 * Java's rule against inheriting one generic type twice. It is waived if every operation and bus
 * that chooses by that type is reified.
 */
export function inheritanceClashes(
  playground: Playground,
  hierarchy: Hierarchy,
): { problem: Problem; affected: string[] }[] {
  const all = choosers(playground);
  const generics = hierarchy.types.filter(({ params }) => params?.length);
  return hierarchy.types.flatMap((type) =>
    generics.flatMap(({ name: raw }) => {
      const views = hierarchy.viewsAs(selfType(type), raw);
      const clashes = (parent: TypeName): boolean => hierarchy.viewsAs(parent, raw).length > 1;
      // A clash is reported only at the type where it first arises.
      if (views.length < 2 || type.parents.some(clashes)) return [];
      const users = all.filter(({ types }) => types.some((each) => innermost(each) === raw));
      const erasing = users.filter((each) => !each.isReified);
      if (users.length > 0 && erasing.length === 0) return [];
      const message = `${type.name} inherits ${listed(views)}, which erase to one ${raw}. Java's rule: a class has a generic interface once only. Give each role an adapter of its own, or reify.`;
      const fixes = erasing.map(({ fix }) => fix);
      const affected = fixes.flatMap(({ operation }) => operation ?? []);
      return [{ problem: error("erasure-clash", message, { type: type.name }, fixes), affected }];
    }),
  );
}
