// Finds the arguments whose unknown static type matters, so that only those get a warning.
import { intersectionOf, nonNull } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { mechanismOf } from "./index";
import { exactCall } from "./mechanism";
import type { Operation } from "./operation";

/** Those of `positions` at which a narrower static type would bind the call to another method. */
export function decidingPositions(
  operation: Operation,
  hierarchy: Hierarchy,
  staticTypes: readonly TypeName[],
  positions: readonly number[],
): number[] {
  const mechanism = mechanismOf(operation);
  if (positions.length === 0 || mechanism.goesBy === "run-time") return [];
  const boundTo = (types: readonly TypeName[]): string => {
    const { picked, outcome } = mechanism.select(exactCall(operation, hierarchy, types));
    return JSON.stringify(picked ?? outcome);
  };
  const intersection = (one: TypeName, other: TypeName): TypeName =>
    intersectionOf(hierarchy.lowest([nonNull(one), nonNull(other)]));
  const usual = boundTo(staticTypes);
  const inside = hierarchy.withVariables(operation.typeParams);
  const found = operation.methods.flatMap(({ on }) => {
    const wanted = (at: number): TypeName => inside.withoutVariables(on[at]!);
    const narrower = positions.filter((at) => !inside.fits(staticTypes[at]!, wanted(at)));
    const tried = staticTypes.map((type, at) =>
      narrower.includes(at) ? intersection(type, wanted(at)) : type,
    );
    return narrower.length > 0 && boundTo(tried) !== usual ? narrower : [];
  });
  return positions.filter((at) => found.includes(at));
}
