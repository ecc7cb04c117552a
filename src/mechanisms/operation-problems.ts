// The problems of an operation, whatever calls it.
import { atBounds } from "../types/type-variables";
import { typeParamsFault } from "../types/declaration-problems";
import { VOID } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { nameFault } from "../types/identifiers";
import { error } from "../types/problem";
import type { Fix, Problem } from "../types/problem";
import { counted, listed, withArticle } from "../types/wording";
import { erasureClashes } from "./lowering";
import { mechanismOf, MECHANISMS, traitsOf } from "./index";
import { callLabel, paramNames } from "./operation";
import type { Operation } from "./operation";

/**
 * Errors in the parameters, the result and the methods' types. No mechanism may be asked about an
 * operation that has any.
 */
export function signatureProblems(operation: Operation, outer: Hierarchy): Problem[] {
  const { name, params, typeParams } = operation;
  const hierarchy = outer.withVariables(typeParams);
  const badParam = typeParamsFault(name, typeParams, hierarchy);
  if (badParam !== undefined) return [error("bad-type-parameter", badParam, { operation: name })];
  const problems: Problem[] = [];
  const report = (
    code: string,
    subject: string,
    fault: string | undefined,
    method?: number,
  ): void => {
    if (fault !== undefined)
      problems.push(error(code, `${subject}: ${fault}`, { operation: name, method }));
  };
  for (const [position, param] of params.entries()) {
    const subject = `The parameter ${param.name || position + 1} of ${name}`;
    report("bad-name", subject, nameFault(param.name, "parameter"));
    report("unknown-type", subject, hierarchy.typeFault(param.type));
    if (hierarchy.get(param.name))
      report("duplicate-name", subject, "A type has that name already.");
    if (paramNames(operation).indexOf(param.name) < position)
      report("duplicate-name", subject, "It is listed twice.");
  }
  report(
    "unknown-type",
    `The result of ${name}`,
    operation.returns === VOID ? undefined : hierarchy.typeFault(operation.returns),
  );
  if (problems.length > 0) return problems;

  const seen = new Set<string>();
  for (const [method, { on, returns }] of operation.methods.entries()) {
    const label = callLabel(operation, on);
    if (on.length !== params.length) {
      report(
        "method-arity",
        label,
        `It lists ${counted(on.length, "type")}, but ${name} has ${counted(params.length, "parameter")}.`,
        method,
      );
      continue;
    }
    for (const [position, type] of on.entries()) {
      const param = params[position]!;
      const unknown = hierarchy.typeFault(type);
      report("unknown-type", label, unknown, method);
      if (
        unknown !== undefined ||
        hierarchy.overlaps(atBounds(type, typeParams), atBounds(param.type, typeParams))
      )
        continue;
      report(
        "method-type",
        label,
        `${param.name} is ${withArticle(param.type)}, which can never be ${withArticle(type)}.`,
        method,
      );
    }
    if (returns !== undefined)
      report("method-result", label, resultFault(returns, operation, hierarchy), method);
    // In a ladder the second of two equal tests is only a dead branch, which has its own warning.
    if (seen.has(label) && !traitsOf(operation).triesInOrder) {
      report(
        "duplicate-method",
        label,
        "There are two methods for these types. Change or delete one.",
        method,
      );
    }
    seen.add(label);
  }
  return problems;
}

/**
 * Why a method cannot declare the result `own`, if it cannot. `hierarchy` must have the operation's
 * type variables in scope.
 */
export function resultFault(
  own: TypeName,
  { name, returns, typeParams }: Operation,
  hierarchy: Hierarchy,
): string | undefined {
  if (own === returns) return undefined;
  const unknown = own === VOID ? undefined : hierarchy.typeFault(own);
  const isNarrower = own !== VOID && hierarchy.isSubtype(own, atBounds(returns, typeParams));
  return (
    unknown ??
    (isNarrower
      ? undefined
      : `It returns ${own}, but ${name} returns ${returns}, and a method can only narrow that.`)
  );
}

/** The problems that an operation with sound signatures has under its mechanism. */
export function mechanismProblems(operation: Operation, hierarchy: Hierarchy): Problem[] {
  const mechanism = mechanismOf(operation);
  const clashes = erasureClashes(operation, mechanismOf(operation), hierarchy);
  if (clashes.length > 0) return clashes;
  const obstacle = mechanism.obstacle?.(operation, hierarchy);
  if (!obstacle) return mechanism.check?.(operation, hierarchy) ?? [];
  const able = [...MECHANISMS]
    .filter(([name, other]) => !other.obstacle?.({ ...operation, mechanism: name }, hierarchy))
    .map(([name]) => name);
  const message = `${operation.mechanism} cannot express ${operation.name}: ${obstacle.reason}. ${listed(able, "and", 9)} can.`;
  const instead = able.includes("multimethod") ? "multimethod" : able[0]!;
  const fixes: Fix[] = [{ kind: "use-mechanism", operation: operation.name, mechanism: instead }];
  return [
    error(
      "cannot-express",
      message,
      { operation: operation.name },
      obstacle.fix ? [obstacle.fix, ...fixes] : fixes,
    ),
  ];
}
