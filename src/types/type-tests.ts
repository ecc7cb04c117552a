// Which types a running program can test a value for.
import { ANY_LIST, erased, hasArguments, isList, isNullable, nonNull } from "./expression";
import type { TypeName } from "./expression";
import type { Hierarchy } from "./hierarchy";
import { capitalized, withArticle } from "./wording";

/** Why a value of static type `from` cannot be tested for `to` at run time, if it cannot. */
export function typeTestFault(from: TypeName, to: TypeName, hierarchy: Hierarchy): string | undefined {
  const unknown = hierarchy.typeFault(to);
  if (unknown !== undefined || hierarchy.isSubtype(from, to)) return unknown;
  if (isNullable(to)) return `A test goes by class, and null has none. Test for ${nonNull(to)}.`;
  if (isList(to) && to !== ANY_LIST)
    return `A list does not carry its element type at run time, so nothing can test for ${to}.`;
  return hierarchy.overlaps(from, to)
    ? undefined
    : `${capitalized(withArticle(from))} can never be ${withArticle(to)}.`;
}

/** As Java refuses `instanceof Crate<Apple>`: the test could not be trusted. */
export function erasedTestFault(from: TypeName, to: TypeName, hierarchy: Hierarchy): string | undefined {
  if (!hasArguments(to) || hierarchy.isSubtype(nonNull(from), to)) return undefined;
  return `Type arguments are erased here, so this can test for ${erased(to)}, but not for ${to}.`;
}
