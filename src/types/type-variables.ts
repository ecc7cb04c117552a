// Types with and without their variables.
import {
  applied,
  argumentsOf,
  elementOf,
  erased,
  innermost,
  intersectionOf,
  isIntersection,
  isList,
  isNullable,
  listOf,
  namesIn,
  nonNull,
  OBJECT,
  orNull,
  partsOf,
} from "./expression";
import type { TypeName } from "./expression";
import type { Hierarchy } from "./hierarchy";
import type { TypeDeclaration, TypeParam } from "./type-schemas";

function mentionsAny(type: TypeName, variables: readonly TypeParam[]): boolean {
  return namesIn(type).some((name) => variables.some((variable) => variable.name === name));
}

/** The type without its variables, as in Java: `T` becomes its bound, and `Crate<T>` `Crate`. */
export function atBounds(type: TypeName, variables: readonly TypeParam[] = []): TypeName {
  if (!mentionsAny(type, variables)) return type;
  if (isList(type)) return listOf(atBounds(elementOf(type), variables));
  if (isNullable(type)) return orNull(atBounds(nonNull(type), variables));
  const own = variables.find(({ name }) => name === type);
  if (!own) return erased(type);
  // Its bound is dropped for the recursion, so that bounds which name each other end at Object.
  return atBounds(
    own.bound ?? OBJECT,
    variables.map((variable) => (variable === own ? { name: own.name } : variable)),
  );
}

/** As `atBounds`, but `Crate<T>` keeps T's bound as its argument where variance allows that. */
export function withoutVariables(
  type: TypeName,
  variables: readonly TypeParam[],
  hierarchy: Hierarchy,
): TypeName {
  if (!mentionsAny(type, variables)) return type;
  const widen = (part: TypeName): TypeName => withoutVariables(part, variables, hierarchy);
  if (isNullable(type)) return orNull(widen(nonNull(type)));
  if (isList(type)) return listOf(widen(elementOf(type)));
  if (isIntersection(type)) return intersectionOf(partsOf(type).map(widen));
  const args = argumentsOf(type).map(widen);
  const widened = applied(innermost(type), args);
  return args.length > 0 && hierarchy.isSubtype(type, widened)
    ? widened
    : atBounds(type, variables);
}

/** A declaration as its own members see it: `Crate<T>`. */
export function selfType({ name, params = [] }: TypeDeclaration): TypeName {
  return applied(
    name,
    params.map((param) => param.name),
  );
}

/**
 * A generic declaration with the arguments that make it a subtype of `sup`. A parameter that `sup`
 * leaves open stands at its bound.
 */
export function instantiatedBelow(
  declaration: TypeDeclaration,
  sup: TypeName,
  hierarchy: Hierarchy,
): TypeName {
  const { name, params = [] } = declaration;
  const [view = ""] = hierarchy.viewsAs(selfType(declaration), erased(sup));
  const passed = argumentsOf(view);
  const args = params.map(
    (param) => argumentsOf(sup)[passed.indexOf(param.name)] ?? atBounds(param.name, params),
  );
  return applied(name, args);
}
