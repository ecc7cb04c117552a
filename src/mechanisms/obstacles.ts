// The obstacles that several mechanisms share: null, lists, and types that take no members.
import { asInJava, isList, isNullable, nonNull, signature } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { Obstacle } from "./mechanism";
import type { Operation } from "./operation";
import { listTypeAt } from "./specificity";

/** For the mechanisms that go by static types, to which `Dog` and `Dog?` are one type. */
export function nullableTwinObstacle({ methods }: Operation): Obstacle | undefined {
  const plain = new Map<string, string>();
  for (const { on } of methods) {
    const [key, label] = [on.map(asInJava).join(), signature(on)];
    if (plain.has(key) && plain.get(key) !== label)
      return {
        reason: `in Java any object may be null, so ${plain.get(key)} and ${label} are one method`,
      };
    plain.set(key, label);
  }
  return undefined;
}

/**
 * For the mechanisms that go by class. Null has no class, so a method can take it only by taking
 * everything that its parameter does.
 */
export function classObstacle(operation: Operation, hierarchy: Hierarchy): Obstacle | undefined {
  for (const [position, { name, type: declared }] of operation.params.entries()) {
    const types = operation.methods.map(({ on }) => on[position]!);
    const nullable =
      types.find((type) => isNullable(type) && type !== declared) ?? types.find(isNullable);
    if (nullable === undefined) continue;
    const coversAll = types.every((type) => hierarchy.isSubtype(type, declared));
    if (nullable === declared && coversAll) continue;
    return {
      reason: `null has no class, so a method can take ${nullable} only if that is the type of ${name} and covers every other method's`,
    };
  }
  return listObstacle(operation);
}

/** The obstacle that every run-time mechanism shares. */
export function listObstacle(operation: Operation): Obstacle | undefined {
  for (const { on } of operation.methods) {
    const position = on.findIndex(
      (type, at) => isList(nonNull(type)) && nonNull(type) !== listTypeAt(operation, at),
    );
    if (position < 0) continue;
    const instead = listTypeAt(operation, position);
    return {
      reason: `a list does not carry its element type at run time, so ${on[position]} cannot be told from ${instead}`,
    };
  }
  return undefined;
}

/** For the mechanisms that add a `member` to each type, which a locked or built-in one forbids. */
export function closedTypeObstacle(member: string, type: TypeName, hierarchy: Hierarchy): Obstacle {
  const state = hierarchy.get(type) ? "locked" : "built in";
  return { reason: `it would have to add ${member} to ${type}, which is ${state}` };
}
