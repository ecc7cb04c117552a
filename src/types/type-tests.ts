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

/** For what is looked up by class, as a bus's subscribers and a factory's rows are. */
export function classKeyFault(type: TypeName): string | undefined {
  return isNullable(type)
    ? `This goes by class, and null has none. Use ${nonNull(type)}.`
    : undefined;
}

/** As Java refuses `instanceof Crate<Apple>`: the test could not be trusted. */
export function erasedTestFault(
  from: TypeName,
  to: TypeName,
  hierarchy: Hierarchy,
): string | undefined {
  if (!hasArguments(nonNull(to)) || hierarchy.isSubtype(nonNull(from), to)) return undefined;
  return `Type arguments are erased here, so this can test for ${erased(to)}, but not for ${to}.`;
}
