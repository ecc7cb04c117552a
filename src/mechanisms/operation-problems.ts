// The problems of an operation, whatever calls it.
import { typeParamsFault } from "../types/declaration-problems";
import { VOID } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { nameFault } from "../types/identifiers";
import { namesLeftOutType } from "../types/semantic-fault";
import { error } from "../types/problem";
import type { Fix, Place, Problem } from "../types/problem";
import { atBounds } from "../types/type-variables";
import { counted, listed, withArticle } from "../types/wording";
import { erasureClashes } from "./erasure-problems";
import { mechanismOf, MECHANISMS, traitsOf } from "./index";
import { callLabel, paramNames } from "./operation";
import type { Operation, Param } from "./operation";

/**
 * Errors in the parameters, the result and the methods' types. No mechanism may be asked about an
 * operation that has any.
 */
export function signatureProblems(operation: Operation, outer: Hierarchy): Problem[] {
  const { name, typeParams } = operation;
  const hierarchy = outer.withVariables(typeParams);
  const badParam = typeParamsFault(name, typeParams, hierarchy);
  if (badParam !== undefined) return [error("bad-type-parameter", badParam, { operation: name })];
  const problems = headProblems(operation, hierarchy);
  return problems.length > 0 ? problems : methodProblems(operation, hierarchy);
}

/** A problem's code, the fault if there is one, and the problem's `isEcho`. */
type Finding = [code: string, fault: string | undefined, isEcho?: boolean];

function errorsAbout(subject: string, findings: readonly Finding[], place: Place): Problem[] {
  return findings.flatMap(([code, fault, isEcho]) =>
    fault === undefined
      ? []
      : { ...error(code, `${subject}: ${fault}`, place), ...(isEcho && { isEcho }) },
  );
}

function unknownTypeFinding(type: TypeName, hierarchy: Hierarchy): Finding {
  return ["unknown-type", hierarchy.typeFault(type), namesLeftOutType(type, hierarchy)];
}

/** Errors in the operation's own parameters and result. */
function headProblems(operation: Operation, hierarchy: Hierarchy): Problem[] {
  const { name, params, returns } = operation;
  const place = { operation: name };
  const inParams = params.flatMap((param, position) => {
    const isRepeated = paramNames(operation).indexOf(param.name) < position;
    const findings: Finding[] = [
      ["bad-name", nameFault(param.name, "parameter")],
      unknownTypeFinding(param.type, hierarchy),
      ["duplicate-name", hierarchy.get(param.name) && "A type has that name already."],
      ["duplicate-name", isRepeated ? "It is listed twice." : undefined],
    ];
    return errorsAbout(`The parameter ${param.name || position + 1} of ${name}`, findings, place);
  });
  const inResult = returns === VOID ? [] : [unknownTypeFinding(returns, hierarchy)];
  return [...inParams, ...errorsAbout(`The result of ${name}`, inResult, place)];
}

function methodProblems(operation: Operation, hierarchy: Hierarchy): Problem[] {
  const { name, params, methods } = operation;
  const seen = new Set<string>();
  return methods.flatMap(({ on, returns }, method) => {
    const label = callLabel(operation, on);
    const place = { operation: name, method };
    if (on.length !== params.length) {
      const expected = counted(params.length, "parameter");
      const fault = `It lists ${counted(on.length, "type")}, but ${name} has ${expected}.`;
      return errorsAbout(label, [["method-arity", fault]], place);
    }
    const findings = on.map((type, at) => typeFinding(type, params[at]!, operation, hierarchy));
    if (returns !== undefined)
      findings.push([
        "method-result",
        resultFault(returns, operation, hierarchy),
        namesLeftOutType(returns, hierarchy),
      ]);
    // In a ladder the second of two equal tests is only a dead branch, which has its own warning.
    if (seen.has(label) && traitsOf(operation).rule !== "first-listed")
      findings.push([
        "duplicate-method",
        "There are two methods for these types. Change or delete one.",
      ]);
    seen.add(label);
    return errorsAbout(label, findings, place);
  });
}

/** Checks the type that a method takes for one parameter. */
function typeFinding(
  type: TypeName,
  param: Param,
  { typeParams }: Operation,
  hierarchy: Hierarchy,
): Finding {
  if (hierarchy.typeFault(type) !== undefined) return unknownTypeFinding(type, hierarchy);
  const overlaps = hierarchy.overlaps(atBounds(type, typeParams), atBounds(param.type, typeParams));
  const fault = overlaps
    ? undefined
    : `${param.name} is ${withArticle(param.type)}, which can never be ${withArticle(type)}.`;
  return ["method-type", fault];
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
  if (unknown !== undefined) return unknown;
  if (own !== VOID && hierarchy.isSubtype(own, atBounds(returns, typeParams))) return undefined;
  return `It returns ${own}, but ${name} returns ${returns}, and a method can only narrow that.`;
}

/** The problems that an operation with sound signatures has under its mechanism. */
export function mechanismProblems(operation: Operation, hierarchy: Hierarchy): Problem[] {
  const mechanism = mechanismOf(operation);
  const clashes = erasureClashes(operation, mechanism, hierarchy);
  if (clashes.length > 0) return clashes;
  const obstacle = mechanism.obstacle?.(operation, hierarchy);
  if (!obstacle) return mechanism.check?.(operation, hierarchy) ?? [];
  const able = [...MECHANISMS]
    .filter(([name, other]) => !other.obstacle?.({ ...operation, mechanism: name }, hierarchy))
    .map(([name]) => name);
  const others = able.length > 0 ? listed(able, "and", MECHANISMS.size) : "No other mechanism";
  const fault = `${operation.mechanism} cannot express ${operation.name}: ${obstacle.reason}.`;
  const message = `${fault} ${others} can.`;
  const fixes: Fix[] = obstacle.fix ? [obstacle.fix] : [];
  const instead = able.includes("multimethod") ? "multimethod" : able[0];
  if (instead !== undefined)
    fixes.push({ kind: "use-mechanism", operation: operation.name, mechanism: instead });
  return [error("cannot-express", message, { operation: operation.name }, fixes)];
}
