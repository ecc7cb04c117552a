// What erasure does to an operation: methods that cannot be told apart, are unchecked, or clash.
import { erased, hasArguments } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error, warning } from "../types/problem";
import type { Fix, Problem } from "../types/problem";
import { atBounds } from "../types/type-variables";
import { withArticle } from "../types/wording";
import { erasesAt, isReified } from "./lowered-operation";
import type { Mechanism, Obstacle } from "./mechanism";
import { callLabel, paramTypes } from "./operation";
import type { Operation } from "./operation";

/** Why the mechanism cannot express a reified operation: it erases what a method chooses by. */
export function reificationObstacle(
  operation: Operation,
  mechanism: Mechanism,
): Obstacle | undefined {
  if (!isReified(operation)) return undefined;
  const declared = paramTypes(operation);
  const isLost = (type: TypeName, at: number): boolean =>
    hasArguments(type) && erasesAt(operation, mechanism, at) && type !== declared[at];
  const [lost] = operation.methods.flatMap(({ on }) =>
    on.map((type) => atBounds(type, operation.typeParams)).filter(isLost),
  );
  if (lost === undefined) return undefined;
  return {
    reason: `it works through code written once inside ${erased(lost)}, which cannot single out ${lost}`,
  };
}

function reifyFixes({ name }: Operation): Fix[] {
  return [{ kind: "reify", operation: name }];
}

/** Warns of each method that counts on type arguments which neither a run nor its callers check. */
export function uncheckedWarnings(operation: Operation, mechanism: Mechanism): Problem[] {
  const declared = paramTypes(operation);
  const isUnchecked = (type: TypeName, at: number): boolean =>
    hasArguments(type) && erasesAt(operation, mechanism, at) && !hasArguments(declared[at]!);
  return operation.methods.flatMap(({ on }, method) => {
    const type = on.map((each) => atBounds(each, operation.typeParams)).find(isUnchecked);
    if (type === undefined) return [];
    const message = `${callLabel(operation, on)} is unchecked: type arguments are erased, so every ${erased(type)} passes for ${withArticle(type)}, and reading the wrong one fails.`;
    const place = { operation: operation.name, method };
    return [warning("unchecked", message, place, reifyFixes(operation))];
  });
}

/** Java's rule: methods that differ only in what erasure removes cannot stand side by side. */
export function erasureClashes(
  operation: Operation,
  mechanism: Mechanism,
  hierarchy: Hierarchy,
): Problem[] {
  const { methods, typeParams } = operation;
  const erasures = methods.map(({ on }) =>
    on.map((type) =>
      isReified(operation) ? atBounds(type, typeParams) : erased(atBounds(type, typeParams)),
    ),
  );
  if (erasures.every((on, method) => on.join() === methods[method]!.on.join())) return [];
  const rest = (types: readonly TypeName[]): string => types.slice(1).join();
  const related = (a: TypeName, b: TypeName): boolean =>
    hierarchy.isSubtype(a, b) || hierarchy.isSubtype(b, a);

  function clash(a: number, b: number): boolean {
    const [one, other] = [methods[a]!.on, methods[b]!.on];
    const [oneErased, otherErased] = [erasures[a]!, erasures[b]!];
    if (rest(oneErased) !== rest(otherErased)) return false;
    if (oneErased[0] === otherErased[0]) return one.join() !== other.join();
    // Instance methods also clash between a class and its subclass, where erasure would turn an
    // overload into an override.
    const bothLoseArguments = rest(one) !== rest(oneErased) && rest(other) !== rest(otherErased);
    return (
      mechanism.goesBy === "receiver" &&
      rest(one) !== rest(other) &&
      bothLoseArguments &&
      related(oneErased[0]!, otherErased[0]!)
    );
  }

  return methods.flatMap(({ on }, method) => {
    const earlier = methods.slice(0, method).find((_, other) => clash(other, method));
    if (!earlier) return [];
    const both = `${callLabel(operation, earlier.on)} and ${callLabel(operation, on)}`;
    const erasure = callLabel(operation, erasures[method]!);
    const message = `${both} have the same erasure, ${erasure}. Java's rule: such methods clash.`;
    const fixes = isReified(operation) ? [] : reifyFixes(operation);
    return [error("erasure-clash", message, { operation: operation.name, method }, fixes)];
  });
}
