// The subtype relation. Other files ask for it through `Hierarchy.isSubtype`.
import {
  argumentsOf,
  elementOf,
  erased,
  hasArguments,
  isIntersection,
  isList,
  isNullable,
  nonNull,
  NULL,
  OBJECT,
  partsOf,
} from "./expression";
import type { TypeName } from "./expression";
import type { Hierarchy } from "./hierarchy";

/**
 * With contravariance, subtyping is undecidable. A question that compares more type arguments than
 * this is answered no.
 */
const MOST_COMPARISONS = 400;

interface Budget {
  comparisons: number;
}

/** Only the recursion passes a `budget`. */
export function isSubtype(
  sub: TypeName,
  sup: TypeName,
  hierarchy: Hierarchy,
  budget?: Budget,
): boolean {
  if (sub === sup || sup === OBJECT) return true;
  if (isNullable(sup))
    return sub === NULL || isSubtype(nonNull(sub), nonNull(sup), hierarchy, budget);
  if (isIntersection(sup))
    return partsOf(sup).every((part) => isSubtype(sub, part, hierarchy, budget));
  if (isList(sub))
    return isList(sup) && isSubtype(elementOf(sub), elementOf(sup), hierarchy, budget);
  if (hierarchy.ancestors(sub).has(sup)) return true;
  if (!hasArguments(sup)) return false;
  const left = budget ?? { comparisons: MOST_COMPARISONS };
  return hierarchy
    .viewsAs(sub, erased(sup))
    .some((view) => argumentsConform(view, sup, hierarchy, left));
}

/** For two instantiations of one generic type: whether variance lets `sub` pass for `sup`. */
function argumentsConform(
  sub: TypeName,
  sup: TypeName,
  hierarchy: Hierarchy,
  budget: Budget,
): boolean {
  const params = hierarchy.typeParams(sup);
  const wantedArguments = argumentsOf(sup);
  return argumentsOf(sub).every((given, at) => {
    const wanted = wantedArguments[at] ?? "";
    const variance = params[at]?.variance;
    if (given === wanted) return true;
    if (variance === undefined || budget.comparisons-- <= 0) return false;
    return variance === "out"
      ? isSubtype(given, wanted, hierarchy, budget)
      : isSubtype(wanted, given, hierarchy, budget);
  });
}
