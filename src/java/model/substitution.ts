// Filling in, erasing and capturing type arguments.
import { libraryType } from "../library/library-classes";
import { arrayOf, classType, intersectionOf, isObject, isRaw } from "./java-types";
import type { ClassSymbol, ClassType, JavaType, TypeVariable } from "./java-types";

/** An unknown stands for its value once it has one. */
export function resolved(type: JavaType): JavaType {
  return type.kind === "unknown" && type.value ? type.value : type;
}

function partsOf(type: JavaType): readonly JavaType[] {
  if (type.kind === "class") return type.args;
  if (type.kind === "array") return [type.element];
  if (type.kind === "wildcard") return [type.upper ?? type.lower ?? []].flat();
  return type.kind === "intersection" ? type.parts : [];
}

/** The type and every type in it. */
export function typesIn(given: JavaType): JavaType[] {
  const type = resolved(given);
  return [type, ...partsOf(type).flatMap(typesIn)];
}

/** The type with `replace` applied to each part that has no parts of its own. */
function mapped(given: JavaType, replace: (leaf: JavaType) => JavaType): JavaType {
  const type = resolved(given);
  const inner = (part: JavaType): JavaType => mapped(part, replace);
  switch (type.kind) {
    case "class":
      return type.args.length === 0 ? type : classType(type.symbol, type.args.map(inner));
    case "array":
      return arrayOf(upperOf(inner(type.element)));
    case "intersection":
      return intersectionOf(type.parts.map(inner));
    case "wildcard": {
      const [upper, lower] = [type.upper && inner(type.upper), type.lower && inner(type.lower)];
      return {
        kind: "wildcard",
        upper: upper && upperOf(upper),
        lower: lower?.kind === "wildcard" ? lower.lower : lower,
      };
    }
    default:
      return replace(type);
  }
}

/** The type with each variable of `from` replaced by the type at the same index of `to`. */
export function substituted(
  type: JavaType,
  from: readonly TypeVariable[],
  to: readonly JavaType[],
): JavaType {
  return from.length === 0
    ? type
    : mapped(type, (leaf) => to[from.indexOf(leaf as TypeVariable)] ?? leaf);
}

/** The type with each unknown in it replaced by its value, if it has one. */
export function settled(type: JavaType): JavaType {
  return mapped(type, (leaf) => leaf);
}

export function objectType(): ClassType {
  return libraryType("Object");
}

/** A wildcard's upper bound. Any other type stays as it is. */
export function upperOf(type: JavaType): JavaType {
  return type.kind === "wildcard" ? (type.upper ?? objectType()) : type;
}

export function erased(given: JavaType): JavaType {
  const type = resolved(given);
  switch (type.kind) {
    case "class":
      return type.args.length === 0 ? type : classType(type.symbol);
    case "array":
      return arrayOf(erased(type.element));
    case "variable":
    case "wildcard":
      return erased(type.upper ?? objectType());
    case "unknown":
      return erased(type.variable);
    case "intersection":
      return erased(type.parts[0]!);
    default:
      return type;
  }
}

/** A type from inside `owner`'s class, as a value of type `owner` has it. */
export function seenFrom(owner: ClassType, type: JavaType): JavaType {
  return isRaw(owner) ? erased(type) : substituted(type, owner.symbol.allParams, owner.args);
}

export function directSupertypes(given: JavaType): readonly JavaType[] {
  const type = resolved(given);
  if (type.kind === "class") return type.symbol.parents.map((parent) => seenFrom(type, parent));
  if (type.kind === "variable") return [type.upper];
  if (type.kind === "array")
    return [objectType(), libraryType("Cloneable"), libraryType("Serializable")];
  return type.kind === "intersection" ? type.parts : [];
}

/** The supertype of `type` whose class is `symbol`: for `ArrayList<T>` and List, `List<T>`. */
export function asSuper(type: JavaType, symbol: ClassSymbol): ClassType | undefined {
  const seen = new Set<ClassSymbol>();
  const waiting = [resolved(type)];
  for (const each of waiting) {
    if (each.kind === "class" && each.symbol === symbol) return each;
    if (each.kind === "class" && seen.has(each.symbol)) continue;
    if (each.kind === "class") seen.add(each.symbol);
    waiting.push(...directSupertypes(each));
  }
  return undefined;
}

/** Capture conversion: each wildcard among the arguments becomes a fresh type variable. */
export function captured(type: JavaType): JavaType {
  if (type.kind !== "class" || !type.args.some(({ kind }) => kind === "wildcard")) return type;
  const { allParams } = type.symbol;
  const args = type.args.map((arg): JavaType =>
    arg.kind === "wildcard"
      ? { kind: "variable", name: "?", upper: upperOf(arg), lower: arg.lower, captured: arg }
      : arg,
  );
  for (const [at, arg] of args.entries()) {
    if (arg === type.args[at] || arg.kind !== "variable") continue;
    const declared = substituted(allParams[at]!.upper, allParams, args);
    const symbol = (erased(declared) as ClassType).symbol;
    if (isObject(arg.upper)) arg.upper = declared;
    else if (!isObject(declared) && !asSuper(arg.upper, symbol))
      arg.upper = intersectionOf([arg.upper, declared]);
  }
  return classType(type.symbol, args);
}

/** The nearest type that a program could write: what `var` gives. */
export function withoutCaptures(given: JavaType, within: readonly JavaType[] = []): JavaType {
  const type = resolved(given);
  if (type.kind === "variable" && type.captured)
    return within.includes(type) ? objectType() : withoutCaptures(type.upper, [...within, type]);
  if (type.kind === "array") return arrayOf(withoutCaptures(type.element, within));
  if (type.kind === "intersection")
    return intersectionOf(type.parts.map((part) => withoutCaptures(part, within)));
  if (type.kind !== "class") return type;
  const widened = (arg: JavaType): JavaType => {
    if (arg.kind === "variable" && arg.captured) return widened(arg.captured);
    if (!typesIn(arg).some((each) => each.kind === "variable" && each.captured)) return arg;
    return { kind: "wildcard", upper: withoutCaptures(upperOf(arg), within) };
  };
  return classType(type.symbol, type.args.map(resolved).map(widened));
}
