// What declared variance promises, and what could go wrong where it does not hold.
import { argumentsOf, elementOf, erased, isList } from "./expression";
import type { TypeName } from "./expression";
import type { Hierarchy } from "./hierarchy";
import type { Fix } from "./problem";
import type { TypeDeclaration } from "./schema";
import { withArticle } from "./wording";

/** `out`: values of it are only read. `in`: only handed over. `exact`: both. */
export type Position = "out" | "in" | "exact";

export function nestedPosition(outer: Position, variance: "in" | "out" | undefined): Position {
  if (outer === "exact" || variance === undefined) return "exact";
  return outer === variance ? "out" : "in";
}

function positionsOf(variable: string, type: TypeName, position: Position, hierarchy: Hierarchy): Position[] {
  if (type === variable) return [position];
  if (isList(type)) return positionsOf(variable, elementOf(type), position, hierarchy);
  const params = hierarchy.typeParams(type);
  return argumentsOf(type).flatMap((arg, at) =>
    positionsOf(variable, arg, nestedPosition(position, params[at]?.variance), hierarchy),
  );
}

/** Why a parameter cannot have a variance, if it cannot. A field counts as read: with `out` it is read-only. */
export function varianceFault(
  type: TypeDeclaration,
  variable: string,
  variance: "in" | "out",
  hierarchy: Hierarchy,
): string | undefined {
  const uses = [
    ...type.fields.map(({ name, type: used }) => [`its field ${name}: ${used}`, used]),
    ...type.parents.map((parent) => [`its parent ${parent}`, parent]),
  ];
  const breach = uses.find(([, used]) =>
    positionsOf(variable, used!, "out", hierarchy).some((position) => position !== variance),
  );
  const promise = variance === "out" ? `never takes a ${variable} in` : `never gives a ${variable} out`;
  return (
    breach && `“${variance} ${variable}” promises that ${type.name} ${promise}, but through ${breach[0]} it could.`
  );
}

/** A class that is a `wide` and not a `narrow`. */
function outsider(wide: TypeName, narrow: TypeName, hierarchy: Hierarchy): string {
  const found = hierarchy.runTimeTypes(wide).find((type) => !hierarchy.isSubtype(type, narrow));
  return found === undefined ? `some other ${wide}` : withArticle(found);
}

/** For a `given` type that inherits `wanted`'s generic type with the wrong arguments: what accepting it would allow. */
export function counterExample(
  given: TypeName,
  wanted: TypeName,
  hierarchy: Hierarchy,
): { sentence: string; fixes: Fix[] } | undefined {
  if (isList(given) && isList(wanted)) return counterExample(elementOf(given), elementOf(wanted), hierarchy);
  const raw = erased(wanted);
  if (raw === wanted || !hierarchy.isSubtype(given, raw)) return undefined;
  const [view] = hierarchy.viewsAs(given, raw);
  if (view === undefined)
    return {
      sentence: `A plain ${raw} may hold anything, and someone would take it for ${withArticle(wanted)}.`,
      fixes: [],
    };

  for (const [at, { name, variance }] of hierarchy.typeParams(wanted).entries()) {
    const [has, wants] = [argumentsOf(view)[at]!, argumentsOf(wanted)[at]!];
    const [isNarrower, isWider] = [hierarchy.isSubtype(has, wants), hierarchy.isSubtype(wants, has)];
    if (has === wants || (variance === "out" && isNarrower) || (variance === "in" && isWider)) continue;
    const declaration = hierarchy.get(raw);
    const helpful = variance !== undefined ? undefined : isNarrower ? "out" : isWider ? "in" : undefined;
    const isAllowed = helpful && declaration && !varianceFault(declaration, name, helpful, hierarchy);
    const fixes: Fix[] = isAllowed ? [{ kind: "set-variance", type: raw, param: name, variance: helpful }] : [];
    const sentence =
      variance === "in"
        ? `If that were allowed, someone could then hand ${outsider(wants, has, hierarchy)} to your ${given}.`
        : isNarrower
          ? `If that were allowed, someone could then put ${outsider(wants, has, hierarchy)} in your ${given}.`
          : `If that were allowed, someone could then take ${outsider(has, wants, hierarchy)} out of your ${given} as ${withArticle(wants)}.`;
    return { sentence, fixes };
  }
  return undefined;
}
