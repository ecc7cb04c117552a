// The nearest common supertypes of some types, with type arguments merged as variance allows.
import {
  applied,
  argumentsOf,
  elementOf,
  hasArguments,
  innermost,
  isIntersection,
  isList,
  isNullable,
  listOf,
  nonNull,
  NULL,
  OBJECT,
  orNull,
} from "./expression";
import type { TypeName } from "./expression";
import type { Hierarchy } from "./hierarchy";

/** Merging the arguments of self types, such as `Car: Vehicle<Car>`, would otherwise never end. */
const DEEPEST_MERGE = 3;

/**
 * As `nearestSupertypes`, but a class among them is preferred to all the interfaces. `depth` counts
 * the type arguments that the recursion has entered.
 */
export function commonSupertypes(
  types: readonly TypeName[],
  hierarchy: Hierarchy,
  depth = 0,
): TypeName[] {
  const nearest = nearestSupertypes(types, hierarchy, depth);
  const nearestClass = nearest.find((type) => !hierarchy.isInterface(innermost(type)));
  return nearestClass === undefined ? nearest : [nearestClass];
}

/** The supertypes that all of `types` share, without those that lie above another shared one. */
export function nearestSupertypes(
  types: readonly TypeName[],
  hierarchy: Hierarchy,
  depth = 0,
): TypeName[] {
  const distinct = [...new Set(types)];
  if (distinct.length < 2) return [distinct[0] ?? OBJECT];
  if (distinct.some((type) => type === NULL || isNullable(type))) {
    const others = distinct.filter((type) => type !== NULL).map(nonNull);
    return nearestSupertypes(others, hierarchy, depth).map(orNull);
  }
  if (distinct.every(isList))
    return nearestSupertypes(distinct.map(elementOf), hierarchy, depth).map(listOf);
  const candidates = hierarchy
    .lineage(distinct[0]!)
    .filter((sup) => !isIntersection(sup))
    .flatMap((sup) => [...mergedInstantiation(distinct, sup, hierarchy, depth), sup]);
  return hierarchy.lowest(
    candidates.filter((sup) => distinct.every((type) => hierarchy.isSubtype(type, sup))),
  );
}

/** The generic type `raw` with arguments that suit all of `types`. Empty if there are none. */
function mergedInstantiation(
  types: readonly TypeName[],
  raw: TypeName,
  hierarchy: Hierarchy,
  depth: number,
): TypeName[] {
  const params = hierarchy.typeParams(raw);
  if (depth >= DEEPEST_MERGE || hasArguments(raw) || params.length === 0) return [];
  const views = types.flatMap((type) => hierarchy.viewsAs(type, raw).slice(0, 1));
  if (views.length < types.length) return [];
  const args = params.map(({ variance }, at) => {
    const given = views.map((view) => argumentsOf(view)[at]!);
    return variance === "out"
      ? commonSupertypes(given, hierarchy, depth + 1)[0]!
      : hierarchy.lowest(given)[0]!;
  });
  const type = applied(raw, args);
  return hierarchy.typeFault(type) === undefined ? [type] : [];
}
