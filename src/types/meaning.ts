// What can be wrong with a well-formed type expression: an unknown name, or unfit arguments.
import {
  argumentsOf,
  elementOf,
  innermost,
  isList,
  isNullable,
  namesIn,
  nonNull,
  OBJECT,
  PRIMITIVES,
  substituted,
  VOID,
} from "./expression";
import type { TypeName } from "./expression";
import type { Hierarchy } from "./hierarchy";
import { counted, didYouMean, shortened, withArticle } from "./wording";

/** Whether the first thing wrong with the names in `type` is a declaration that has an error. */
export function namesLeftOutType(type: TypeName, hierarchy: Hierarchy): boolean {
  const unusable = namesIn(type).find(
    (name) => hierarchy.isLeftOut(name) || !hierarchy.knows(name),
  );
  return unusable !== undefined && hierarchy.isLeftOut(unusable);
}

export function meaningFault(type: TypeName, hierarchy: Hierarchy): string | undefined {
  if (isList(type)) return meaningFault(elementOf(type), hierarchy);
  if (isNullable(type)) return meaningFault(nonNull(type), hierarchy);
  if (type === VOID) return "Only the result of an operation can be void.";
  const name = innermost(type);
  if (hierarchy.isLeftOut(name)) return `The type ${name} has an error of its own.`;
  if (!hierarchy.knows(name)) {
    const hint = didYouMean(name, [...hierarchy.declaredNames, ...PRIMITIVES, OBJECT]);
    return `There is no type called “${shortened(name, 80)}”.${hint}`;
  }
  const [args, params] = [argumentsOf(type), hierarchy.typeParams(type)];
  if (args.length === 0) return undefined;
  if (args.length !== params.length)
    return `${name} takes ${counted(params.length, "type argument")}, and ${type} gives ${args.length}.`;
  for (const [at, arg] of args.entries()) {
    const { name: variable, bound = OBJECT } = params[at]!;
    if (isNullable(arg))
      return `A type argument cannot be ${arg}. Give the field that may be null the type ${variable}?.`;
    const fault = meaningFault(arg, hierarchy);
    if (fault !== undefined) return fault;
    const limit = substituted(bound, hierarchy.bindings(type));
    if (!hierarchy.isSubtype(arg, limit)) {
      return `${type} breaks a bound: ${name} counts on its ${variable} being ${withArticle(limit)}, and ${withArticle(arg)} is not one.`;
    }
  }
  return undefined;
}
