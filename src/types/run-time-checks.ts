// Which types a running program can test a value for.
import { ANY_LIST, erased, hasArguments, isList, isNullable, nonNull } from "./expression";
import type { TypeName } from "./expression";
import type { Hierarchy } from "./hierarchy";
import { capitalized, withArticle } from "./wording";

/** Why a value of static type `from` cannot be tested for `to` at run time, if it cannot. */
export function typeTestFault(
  from: TypeName,
  to: TypeName,
  hierarchy: Hierarchy,
): string | undefined {
  const unknown = hierarchy.typeFault(to);
  if (unknown !== undefined || hierarchy.isSubtype(from, to)) return unknown;
  if (isList(nonNull(to)) && nonNull(to) !== ANY_LIST)
    return `A list does not carry its element type at run time, so nothing can test for ${to}.`;
  return hierarchy.overlaps(from, to)
    ? undefined
    : `${capitalized(withArticle(from))} can never be ${withArticle(to)}.`;
}

/** Why a type cannot be a key where things are looked up by class, as in a bus or a factory. */
export function classKeyFault(type: TypeName): string | undefined {
  return isNullable(type)
    ? `This goes by class, and null has none. Use ${nonNull(type)}.`
    : undefined;
}

/**
 * Why erasure rules out a test for `to`, if it does. Java forbids `instanceof Crate<Apple>` too.
 */
export function erasedTestFault(
  from: TypeName,
  to: TypeName,
  hierarchy: Hierarchy,
): string | undefined {
  if (!hasArguments(nonNull(to)) || hierarchy.isSubtype(nonNull(from), to)) return undefined;
  return `Type arguments are erased here, so this can test for ${erased(to)}, but not for ${to}.`;
}
