// What can be wrong with a well-formed type expression: an unknown name, or unfit arguments.
import {
  argumentsOf,
  elementOf,
  hasArguments,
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

/** Why a type that has no `syntaxFault` still cannot be used, if it cannot. */
export function semanticFault(type: TypeName, hierarchy: Hierarchy): string | undefined {
  if (isList(type)) return semanticFault(elementOf(type), hierarchy);
  if (isNullable(type)) return semanticFault(nonNull(type), hierarchy);
  if (type === VOID) return "Only the result of an operation can be void.";
  const name = innermost(type);
  if (hierarchy.isLeftOut(name)) return `The type ${name} has an error of its own.`;
  if (!hierarchy.knows(name)) {
    const hint = didYouMean(name, [...hierarchy.declaredNames, ...PRIMITIVES, OBJECT]);
    return `There is no type called “${shortened(name, 80)}”.${hint}`;
  }
  return hasArguments(type) ? argumentsFault(type, hierarchy) : undefined;
}

function argumentsFault(type: TypeName, hierarchy: Hierarchy): string | undefined {
  const name = innermost(type);
  const [args, params] = [argumentsOf(type), hierarchy.typeParams(type)];
  if (args.length !== params.length) {
    const expected = counted(params.length, "type argument");
    return `${name} takes ${expected}, and ${type} gives ${args.length}.`;
  }
  for (const [at, arg] of args.entries()) {
    const { name: variable, bound = OBJECT } = params[at]!;
    if (isNullable(arg))
      return `A type argument cannot be ${arg}. Give the field that may be null the type ${variable}?.`;
    const fault = semanticFault(arg, hierarchy);
    if (fault !== undefined) return fault;
    const limit = substituted(bound, hierarchy.bindings(type));
    if (!hierarchy.isSubtype(arg, limit)) {
      return `${type} breaks a bound: ${name} counts on its ${variable} being ${withArticle(limit)}, and ${withArticle(arg)} is not one.`;
    }
  }
  return undefined;
}
