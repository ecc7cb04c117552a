// The static type of what a call gives.
import { isNullable, NULL, orNull, substituted } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { infer } from "../types/inference";
import { reachableMethods } from "./coverage";
import { mechanismOf } from "./index";
import { paramTypes } from "./operation";
import type { Operation } from "./operation";

/** The result as it is declared for a call with these static types, type variables and all. */
export function declaredResult(operation: Operation, hierarchy: Hierarchy, staticTypes: readonly TypeName[]): TypeName {
  if (operation.methods.every(({ returns }) => returns === undefined)) return operation.returns;
  const resultOf = (method: number): TypeName => operation.methods[method]!.returns ?? operation.returns;
  const mechanism = mechanismOf(operation);
  if (mechanism.goesBy !== "run-time") {
    const { outcome } = mechanism.select({ operation, hierarchy, staticTypes, runTimeTypes: staticTypes, running: [] });
    return outcome.kind === "method" ? resultOf(outcome.method) : operation.returns;
  }
  // No method is bound before the run, so the result is only as narrow as that of every method that may run.
  const results = reachableMethods(operation, hierarchy, staticTypes)?.map(resultOf) ?? [];
  if (results.length === 0 || results.includes(operation.returns)) return operation.returns;
  const inside = hierarchy.withVariables(operation.typeParams);
  const nearest = inside.commonSupertypes(results).find((type) => inside.isSubtype(type, operation.returns));
  return new Set(results).size === 1 ? results[0]! : (nearest ?? operation.returns);
}

/** For a call on wires. `isSound` says whether the operation's mechanism may be asked to choose. */
export function resultOnWire(
  operation: Operation,
  given: readonly (TypeName | undefined)[],
  hierarchy: Hierarchy,
  isSound: boolean,
): TypeName {
  const staticTypes = paramTypes(operation).map((type, at) => given[at] ?? type);
  const declared = isSound ? declaredResult(operation, hierarchy, staticTypes) : operation.returns;
  const result = substituted(declared, infer(operation, given, hierarchy).bindings);
  const isVariable = operation.typeParams?.some(({ name }) => name === declared);
  return isVariable && given.some((type) => type === NULL || isNullable(type ?? "")) ? orNull(result) : result;
}
