// The static type of what a call gives.
import { isNullable, NULL, orNull, substituted } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { infer } from "../types/inference";
import type { Given } from "../types/inference";
import { reachableMethods, sampleCalls } from "./coverage";
import { mechanismOf } from "./index";
import { exactCall } from "./mechanism";
import { paramTypes, resultOf } from "./operation";
import type { Operation } from "./operation";

function hasOwnResults({ methods }: Operation): boolean {
  return methods.some(({ returns }) => returns !== undefined);
}

/** The result as it is declared for a call with these static types, type variables and all. */
export function declaredResult(
  operation: Operation,
  hierarchy: Hierarchy,
  staticTypes: readonly TypeName[],
): TypeName {
  if (!hasOwnResults(operation)) return operation.returns;
  const mechanism = mechanismOf(operation);
  // No method is bound before the run, so the result must cover every method that may run.
  if (mechanism.goesBy === "run-time")
    return commonResult(operation, hierarchy, reachableMethods(operation, hierarchy, staticTypes));
  const { outcome } = mechanism.select(exactCall(operation, hierarchy, staticTypes));
  return resultOf(operation, outcome.kind === "method" ? outcome.method : undefined);
}

/** As `declaredResult`, for `next` in a method whose types are `on`. */
export function nextResult(
  operation: Operation,
  hierarchy: Hierarchy,
  method: number,
  on: readonly TypeName[],
): TypeName {
  if (!hasOwnResults(operation)) return operation.returns;
  const mechanism = mechanismOf(operation);
  // Follows the chain of `next` calls for these types, and gives the method that comes after ours.
  const after = (types: readonly TypeName[], running: number[]): number[] => {
    const { outcome } = mechanism.select(exactCall(operation, hierarchy, types, running));
    if (outcome.kind !== "method") return [];
    return running.includes(method) ? [outcome.method] : after(types, [...running, outcome.method]);
  };
  if (mechanism.goesBy === "receiver")
    return commonResult(operation, hierarchy, after(on, [method]));
  const calls = sampleCalls(operation, hierarchy, on);
  const followers = calls && [on, ...calls].flatMap((types) => after(types, []));
  return commonResult(operation, hierarchy, followers);
}

/** The nearest supertype of the methods' results. Without methods it is the operation's own. */
function commonResult(
  operation: Operation,
  hierarchy: Hierarchy,
  methods: readonly number[] = [],
): TypeName {
  const results = [...new Set(methods.map((method) => resultOf(operation, method)))];
  if (results.length < 2) return results[0] ?? operation.returns;
  const inside = hierarchy.withVariables(operation.typeParams);
  return (
    inside.commonSupertypes(results).find((type) => inside.isSubtype(type, operation.returns)) ??
    operation.returns
  );
}

/** The result of a call on wires. Only if `isWritable` is the mechanism asked to choose. */
export function resultOnWire(
  operation: Operation,
  given: Given,
  hierarchy: Hierarchy,
  isWritable: boolean,
): TypeName {
  const staticTypes = paramTypes(operation).map((type, at) => given[at] ?? type);
  const declared = isWritable
    ? declaredResult(operation, hierarchy, staticTypes)
    : operation.returns;
  const result = substituted(declared, infer(operation, given, hierarchy).bindings);
  // Inference drops null, but a result of type T may be the very argument that was null.
  const isVariable = operation.typeParams?.some(({ name }) => name === declared);
  const mayBeGivenNull = given.some((type) => type === NULL || isNullable(type ?? ""));
  return isVariable && mayBeGivenNull ? orNull(result) : result;
}
