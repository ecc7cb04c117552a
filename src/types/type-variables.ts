// Types with and without their variables.
import {
  applied,
  elementOf,
  erased,
  isList,
  isNullable,
  listOf,
  namesIn,
  nonNull,
  OBJECT,
  orNull,
} from "./expression";
import type { TypeName } from "./expression";
import type { TypeDeclaration, TypeParam } from "./schema";

/** The type without its variables, as in Java: `T` becomes its bound, and `Crate<T>` `Crate`. */
export function atBounds(type: TypeName, variables: readonly TypeParam[] = []): TypeName {
  if (!namesIn(type).some((name) => variables.some((variable) => variable.name === name)))
    return type;
  if (isList(type)) return listOf(atBounds(elementOf(type), variables));
  if (isNullable(type)) return orNull(atBounds(nonNull(type), variables));
  const own = variables.find(({ name }) => name === type);
  if (!own) return erased(type);
  // Each step drops the variable's bound, so that bounds which name each other end at Object.
  return atBounds(
    own.bound ?? OBJECT,
    variables.map((variable) => (variable === own ? { name: own.name } : variable)),
  );
}

/** A declaration as its own members see it: `Crate<T>`. */
export function selfType({ name, params = [] }: TypeDeclaration): TypeName {
  return applied(
    name,
    params.map((param) => param.name),
  );
}
