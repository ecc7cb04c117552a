// What declared variance promises, and what could go wrong where it does not hold.
import { argumentsOf, elementOf, erased, isList, isNullable, nonNull } from "./expression";
import type { TypeName } from "./expression";
import type { Hierarchy } from "./hierarchy";
import type { Fix } from "./problem";
import type { TypeDeclaration } from "./type-schemas";
import { withArticle } from "./wording";

/** How a type is used: its values are only given `out`, only taken `in`, or both (`exact`). */
export type Position = "out" | "in" | "exact";

/** The position of a type argument whose generic type stands at `outer`. Two `in`s cancel. */
export function nestedPosition(outer: Position, variance: "in" | "out" | undefined): Position {
  if (outer === "exact" || variance === undefined) return "exact";
  return outer === variance ? "out" : "in";
}

/** The position of each mention of `variable` in a `type` that stands at `position`. */
function positionsOf(
  variable: string,
  type: TypeName,
  position: Position,
  hierarchy: Hierarchy,
): Position[] {
  if (type === variable) return [position];
  if (isList(type)) return positionsOf(variable, elementOf(type), position, hierarchy);
  if (isNullable(type)) return positionsOf(variable, nonNull(type), position, hierarchy);
  const params = hierarchy.typeParams(type);
  return argumentsOf(type).flatMap((arg, at) =>
    positionsOf(variable, arg, nestedPosition(position, params[at]?.variance), hierarchy),
  );
}

/**
 * Why a type parameter cannot have this variance, if it cannot. A field only gives its value out,
 * because the generated class makes it read-only.
 */
export function varianceFault(
  type: TypeDeclaration,
  variable: string,
  variance: "in" | "out",
  hierarchy: Hierarchy,
): string | undefined {
  const uses = [
    ...type.fields.map((field) => ({
      where: `its field ${field.name}: ${field.type}`,
      used: field.type,
    })),
    ...type.parents.map((parent) => ({ where: `its parent ${parent}`, used: parent })),
  ];
  const breach = uses.find(({ used }) =>
    positionsOf(variable, used, "out", hierarchy).some((position) => position !== variance),
  );
  if (!breach) return undefined;
  const promise =
    variance === "out" ? `never takes a ${variable} in` : `never gives a ${variable} out`;
  return `“${variance} ${variable}” promises that ${type.name} ${promise}, but through ${breach.where} it could.`;
}

/** Names a class that is a `wide` but not a `narrow`, with its article. */
function classOutside(wide: TypeName, narrow: TypeName, hierarchy: Hierarchy): string {
  const found = hierarchy.runTimeTypes(wide).find((type) => !hierarchy.isSubtype(type, narrow));
  return found === undefined ? `some other ${wide}` : withArticle(found);
}

/** The fix that gives a type parameter a variance, if its declaration keeps that promise. */
function varianceFixes(
  type: TypeName,
  param: string,
  variance: "in" | "out",
  hierarchy: Hierarchy,
): Fix[] {
  const declaration = hierarchy.get(type);
  if (!declaration || varianceFault(declaration, param, variance, hierarchy)) return [];
  return [{ kind: "set-variance", type, param, variance }];
}

interface CounterExample {
  sentence: string;
  fixes: Fix[];
}

/**
 * Says what could go wrong if `given` passed for `wanted`. Undefined unless the two differ in their
 * type arguments.
 */
export function counterExample(
  given: TypeName,
  wanted: TypeName,
  hierarchy: Hierarchy,
): CounterExample | undefined {
  if (isNullable(given) || isNullable(wanted))
    return counterExample(nonNull(given), nonNull(wanted), hierarchy);
  if (isList(given) && isList(wanted))
    return counterExample(elementOf(given), elementOf(wanted), hierarchy);
  const raw = erased(wanted);
  if (raw === wanted || !hierarchy.isSubtype(given, raw)) return undefined;
  const [view] = hierarchy.viewsAs(given, raw);
  if (view !== undefined) return argumentCounterExample(given, view, wanted, hierarchy);
  const sentence = `A plain ${raw} may hold anything, and someone would take it for ${withArticle(wanted)}.`;
  return { sentence, fixes: [] };
}

/**
 * The counter-example for the first type argument that variance does not let pass. `view` is the
 * instantiation of `wanted`'s generic type that `given` inherits.
 */
function argumentCounterExample(
  given: TypeName,
  view: TypeName,
  wanted: TypeName,
  hierarchy: Hierarchy,
): CounterExample | undefined {
  const allowing = (harm: string): string => `If that were allowed, someone could then ${harm}.`;
  for (const [at, { name, variance }] of hierarchy.typeParams(wanted).entries()) {
    const [has, wants] = [argumentsOf(view)[at]!, argumentsOf(wanted)[at]!];
    const isNarrower = hierarchy.isSubtype(has, wants);
    const isWider = hierarchy.isSubtype(wants, has);
    if (has === wants || (variance === "out" && isNarrower) || (variance === "in" && isWider))
      continue;
    if (variance === "in") {
      const harm = `hand ${classOutside(wants, has, hierarchy)} to your ${given}`;
      return { sentence: allowing(harm), fixes: [] };
    }
    const harm = isNarrower
      ? `put ${classOutside(wants, has, hierarchy)} in your ${given}`
      : `take ${classOutside(has, wants, hierarchy)} out of your ${given} as ${withArticle(wants)}`;
    const isMendable = variance === undefined && (isNarrower || isWider);
    const needed = isNarrower ? "out" : "in";
    const fixes = isMendable ? varianceFixes(erased(wanted), name, needed, hierarchy) : [];
    return { sentence: allowing(harm), fixes };
  }
  return undefined;
}
