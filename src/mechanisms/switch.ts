// A discriminated union: each class has a tag, and exhaustive switches test one argument at a time.
import { isList, isPrimitive } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { decide, TOO_MANY_BRANCHES } from "./decision";
import type { Questions } from "./decision";
import type { Mechanism, Obstacle } from "./mechanism";
import { selectByRunTimeTypes } from "./multimethod";
import { classObstacle } from "./obstacles";
import type { Operation } from "./operation";
import { SwitchCode } from "./switch-code";

function questionsFor(operation: Operation, hierarchy: Hierarchy): Questions {
  return operation.params.map(({ type }, position) => {
    const isSettled =
      position > 0 && operation.methods.every(({ on }) => hierarchy.isSubtype(type, on[position]!));
    return isSettled || isPrimitive(type) || isList(type) ? [] : hierarchy.runTimeTypes(type);
  });
}

function obstacle(operation: Operation, hierarchy: Hierarchy): Obstacle | undefined {
  const shared = classObstacle(operation, hierarchy);
  if (shared) return shared;
  const tree = decide(operation, hierarchy, questionsFor(operation, hierarchy), false);
  return tree ? undefined : TOO_MANY_BRANCHES;
}

export const taggedSwitch: Mechanism = {
  summary: "As a multimethod, by an exhaustive switch on each argument's tag",
  asIn: "discriminated unions",
  goesBy: "run-time",
  rule: "most-specific",
  select: selectByRunTimeTypes,
  obstacle,
  emit: (writer) => new SwitchCode(writer, questionsFor(writer.operation, writer.hierarchy)).emit(),
};
