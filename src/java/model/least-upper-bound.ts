// The nearest common supertype of reference types.
import { asSuper, directSupertypes, objectType, upperOf } from "./substitution";
import { isIdentical, isSubtype } from "./java-subtyping";
import { arrayOf, classType, intersectionOf, isInterface, isRaw, isSubclass } from "./java-types";
import type { ClassSymbol, JavaType } from "./java-types";

/** The exact bound can be infinite, as for Integer and String, so past this depth it has `?`. */
const DEEPEST = 2;

function classesAbove(type: JavaType): ClassSymbol[] {
  const found = new Set<ClassSymbol>();
  const waiting = [type];
  for (const each of waiting) {
    if (each.kind === "class" && found.has(each.symbol)) continue;
    if (each.kind === "class") found.add(each.symbol);
    waiting.push(...directSupertypes(each));
  }
  return [...found];
}

function sharedArgument(args: readonly JavaType[], depth: number): JavaType {
  if (args.every((arg) => isIdentical(arg, args[0]!))) return args[0]!;
  return {
    kind: "wildcard",
    upper: depth < DEEPEST ? leastUpperBound(args.map(upperOf), depth + 1) : undefined,
  };
}

export function leastUpperBound(given: readonly JavaType[], depth = 0): JavaType {
  const types = given.filter(({ kind }) => kind !== "null");
  if (types.length === 0) return given[0]!;
  const widest = types.find((type) => types.every((other) => isSubtype(other, type)));
  if (widest) return widest;
  const elements = types.flatMap((type) =>
    type.kind === "array" && type.element.kind !== "primitive" ? type.element : [],
  );
  if (elements.length === types.length) return arrayOf(leastUpperBound(elements, depth));
  const shared = classesAbove(types[0]!).filter((symbol) =>
    types.every((type) => asSuper(type, symbol)),
  );
  const nearest = shared.filter(
    (symbol) => !shared.some((other) => other !== symbol && isSubclass(other, symbol)),
  );
  const parts = nearest.map((symbol) => {
    const views = types.map((type) => asSuper(type, symbol)!);
    const args = symbol.allParams.map((_, at) => views.map((view) => view.args[at]!));
    return classType(
      symbol,
      views.some(isRaw) ? [] : args.map((each) => sharedArgument(each, depth)),
    );
  });
  parts.sort((a, b) => Number(isInterface(a)) - Number(isInterface(b)));
  return parts.length > 0 ? intersectionOf(parts) : objectType();
}
