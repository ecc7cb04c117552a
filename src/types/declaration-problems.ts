// Finds the errors in type declarations, and builds the hierarchy of those that have none.
import { erased, innermost, isBuiltIn, isNullable, OBJECT } from "./expression";
import { Hierarchy, MOST_SUPERTYPES } from "./hierarchy";
import { nameFault } from "./identifiers";
import { LIMITS } from "./limits";
import { error, firstFault } from "./problem";
import type { Problem } from "./problem";
import type { TypeDeclaration, TypeParam } from "./type-schemas";
import { selfType } from "./type-variables";
import { valueFault } from "./values";
import { varianceFault } from "./variance";
import { withArticle } from "./wording";

interface CheckedTypes {
  hierarchy: Hierarchy;
  problems: Problem[];
}

/**
 * A type with an error is left out of the hierarchy, and so is every type that needs it. Types from
 * Java are not checked here, because Java's front end has checked them.
 */
export function checkTypes(types: readonly TypeDeclaration[]): CheckedTypes {
  const problems: Problem[] = [];
  const leftOut = new Set<string>();
  const report = (type: TypeDeclaration, code: string, message: string | undefined): void => {
    if (message === undefined) return;
    problems.push(error(code, message, { type: type.name }));
    leftOut.add(type.name);
  };

  const seen = new Set<string>();
  for (const type of types) {
    report(type, "bad-name", nameFault(type.name, "type"));
    if (seen.has(type.name)) report(type, "duplicate-name", `Two types are called ${type.name}.`);
    seen.add(type.name);
  }

  // Fields can only be checked once inheritance is sound. Leaving a type out may break others, so
  // the checks repeat until they find nothing new.
  for (;;) {
    const hierarchy = new Hierarchy(
      types.filter((type) => !leftOut.has(type.name)),
      { leftOut: new Set(leftOut) },
    );
    const before = problems.length;
    const own = hierarchy.types.filter(({ java }) => !java);
    for (const type of own) {
      const inside = hierarchy.withVariables(type.params);
      const badParam = typeParamsFault(type.name, type.params, inside);
      if (badParam !== undefined) report(type, "bad-type-parameter", badParam);
      else report(type, "bad-parent", inheritanceFault(type, inside, leftOut));
    }
    if (problems.length > before) continue;
    for (const type of own) {
      const badField = fieldsFault(type, hierarchy.withVariables(type.params));
      if (badField !== undefined) report(type, "bad-field", badField);
      else report(type, "variance", declaredVarianceFault(type, hierarchy));
    }
    if (problems.length === before) return { hierarchy, problems };
  }
}

/**
 * What is wrong with the type parameters of the type or operation called `owner`, if anything is.
 * `hierarchy` must have them in scope.
 */
export function typeParamsFault(
  owner: string,
  params: readonly TypeParam[] = [],
  hierarchy: Hierarchy,
): string | undefined {
  for (const [at, { name, bound = OBJECT }] of params.entries()) {
    const isTaken =
      hierarchy.get(name) !== undefined || params.findIndex((other) => other.name === name) < at;
    const isCircular = hierarchy.isSubtype(innermost(bound), name);
    const fault =
      nameFault(name, "type") ??
      (isTaken ? "That name is taken." : undefined) ??
      (isCircular ? "It cannot be its own bound." : undefined) ??
      (isNullable(bound) ? "A bound has no question mark." : undefined) ??
      hierarchy.typeFault(bound);
    if (fault !== undefined) return `The type parameter ${name} of ${owner}: ${fault}`;
  }
  return undefined;
}

function declaredVarianceFault(type: TypeDeclaration, hierarchy: Hierarchy): string | undefined {
  return firstFault(
    type.params ?? [],
    ({ name, variance }) => variance && varianceFault(type, name, variance, hierarchy),
  );
}

function inheritanceFault(
  type: TypeDeclaration,
  hierarchy: Hierarchy,
  leftOut: Set<string>,
): string | undefined {
  for (const [index, parent] of type.parents.entries()) {
    if (leftOut.has(innermost(parent)))
      return `${type.name} inherits from ${parent}, which has an error.`;
    const soFar = { ...type, parents: type.parents.slice(0, index) };
    const fault = parentFault(soFar, parent, hierarchy);
    if (fault !== undefined) return fault;
    if (index > 0 && !hierarchy.isInterface(parent)) {
      return `${type.name} must list its superclass ${parent} first, before its interfaces.`;
    }
  }
  const supertypes = [...hierarchy.ancestors(selfType(type))];
  const isTooLong = supertypes.some((each) => each.length > LIMITS.typeLength);
  if (supertypes.length < MOST_SUPERTYPES && !isTooLong) return undefined;
  const limits = `${MOST_SUPERTYPES} of them, each of ${LIMITS.typeLength} characters`;
  return `The supertypes of ${type.name} grow past the limits: ${limits}.`;
}

/** Why `type` cannot take `parent` as one more parent, if it cannot. */
export function parentFault(
  type: TypeDeclaration,
  parent: string,
  hierarchy: Hierarchy,
): string | undefined {
  const { name } = type;
  if (isBuiltIn(parent)) return `${name} cannot list the built-in type ${parent} as a parent.`;
  if (isNullable(parent))
    return `${name} cannot inherit from ${parent}. Leave out the question mark.`;
  const unknown = hierarchy.typeFault(parent);
  if (unknown !== undefined) return `${name} cannot inherit from ${parent}. ${unknown}`;
  const declaration = hierarchy.get(parent);
  if (!declaration) return `${name} cannot inherit from its type parameter ${parent}.`;
  if (declaration.java)
    return `${name} cannot inherit from ${parent}, which is Java's. Write ${name} in Java too.`;
  if (declaration.final) return `${name} cannot inherit from ${parent}, which is final.`;
  if (erased(parent) === name) return `${name} cannot inherit from itself.`;
  if (hierarchy.isSubtype(parent, name)) {
    return `${name} cannot inherit from ${parent}, because ${parent} inherits from ${name}: that would be a cycle.`;
  }
  if (type.parents.includes(parent)) return `${name} already has ${parent} as a parent.`;
  if (hierarchy.isInterface(parent)) return undefined;
  if (type.kind === "interface")
    return `The interface ${name} can only extend interfaces, and ${parent} is a class.`;
  const superclass = type.parents.find((other) => !hierarchy.isInterface(other));
  if (superclass === undefined) return undefined;
  return `${name} already extends ${superclass}, and a class has only one superclass. Make ${parent} an interface to inherit from both.`;
}

function fieldsFault(type: TypeDeclaration, hierarchy: Hierarchy): string | undefined {
  const seen = new Set<string>();
  for (const field of type.fields) {
    const label = `${type.name}.${field.name}`;
    const fault = nameFault(field.name, "field") ?? hierarchy.typeFault(field.type);
    if (fault !== undefined) return `${label}: ${fault}`;
    if (seen.has(field.name)) return `${type.name} has two fields called ${field.name}.`;
    seen.add(field.name);
    const badDefault =
      field.default === undefined
        ? undefined
        : valueFault(field.default, field.type, hierarchy, `The default of ${label}`);
    if (badDefault !== undefined) return badDefault;
  }
  return inheritedFieldsFault(type, hierarchy);
}

/** A field that a type declares again, or gets from several parents, must suit every parent. */
function inheritedFieldsFault(type: TypeDeclaration, hierarchy: Hierarchy): string | undefined {
  const merged = new Map(hierarchy.fields(selfType(type)).map((field) => [field.name, field.type]));
  for (const parent of type.parents) {
    for (const inherited of hierarchy.fields(parent)) {
      const own = merged.get(inherited.name)!;
      if (hierarchy.isSubtype(own, inherited.type)) continue;
      const fact = `${type.name}.${inherited.name} is ${withArticle(own)}`;
      return `${fact}, but ${parent} says it is ${withArticle(inherited.type)}.`;
    }
  }
  return undefined;
}
