// Lets mechanisms that know nothing of generics serve generic operations.
import { erased } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { reificationObstacle, uncheckedWarnings } from "./erasure-problems";
import { erasesAt, lowered } from "./lowered-operation";
import type { Call, Mechanism } from "./mechanism";
import type { Operation } from "./operation";

/** Wraps a mechanism, so that callers can pass it operations that are not lowered. */
export function withGenerics(mechanism: Mechanism): Mechanism {
  const lower = (operation: Operation, hierarchy: Hierarchy): Operation =>
    lowered(operation, mechanism, hierarchy);
  const lowerCall = (call: Call): Call => ({
    ...call,
    operation: lower(call.operation, call.hierarchy),
    runTimeTypes: call.runTimeTypes.map((type, at) =>
      erasesAt(call.operation, mechanism, at) ? erased(type) : type,
    ),
  });
  const { failedBinding, passesFor, check } = mechanism;
  return {
    ...mechanism,
    select: (call) => mechanism.select(lowerCall(call)),
    failedBinding: failedBinding && ((call) => failedBinding(lowerCall(call))),
    passesFor:
      passesFor &&
      ((operation, hierarchy, at, type) =>
        passesFor(lower(operation, hierarchy), hierarchy, at, erased(type))),
    obstacle: (operation, hierarchy) =>
      reificationObstacle(operation, mechanism) ??
      mechanism.obstacle?.(lower(operation, hierarchy), hierarchy),
    check: (operation, hierarchy) => [
      ...uncheckedWarnings(operation, mechanism),
      ...(check?.(lower(operation, hierarchy), hierarchy) ?? []),
    ],
  };
}
