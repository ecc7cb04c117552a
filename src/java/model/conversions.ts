// Which types convert to which: in calls, in assignments, in arithmetic and in casts.
import { libraryType } from "../library/library-classes";
import type { Constant, PrimitiveName } from "../syntax/syntax-tree";
import { asSuper, erased, resolved, typesIn } from "./substitution";
import {
  convertsUnchecked,
  haveSameErasure,
  isIdentical,
  isSubtype,
  widens,
} from "./java-subtyping";
import {
  BOOLEAN,
  DOUBLE,
  FLOAT,
  INT,
  isSubclass,
  LONG,
  PRIMITIVES,
  selfType,
  VOID,
} from "./java-types";
import type { ClassSymbol, ClassType, JavaType, Primitive } from "./java-types";

const BOX_NAMES: Record<PrimitiveName, string> = {
  boolean: "Boolean",
  byte: "Byte",
  short: "Short",
  char: "Character",
  int: "Integer",
  long: "Long",
  float: "Float",
  double: "Double",
  void: "Void",
};

const UNBOXED = new Map(
  Object.values(PRIMITIVES).map((type) => [`java.lang.${BOX_NAMES[type.name]}`, type]),
);

export function boxed(type: JavaType): JavaType {
  return type.kind === "primitive" ? libraryType(BOX_NAMES[type.name]) : type;
}

/** The primitive that a value of this type is or holds. */
export function unboxed(given: JavaType): Primitive | undefined {
  const type = resolved(given);
  if (type.kind === "variable") return unboxed(type.upper);
  if (type.kind === "intersection") return unboxed(type.parts[0]!);
  const found =
    type.kind === "class" && !type.symbol.file ? UNBOXED.get(type.symbol.binaryName) : type;
  return found?.kind === "primitive" && found !== VOID ? found : undefined;
}

export function isNumeric(type: JavaType): boolean {
  return ![undefined, BOOLEAN].includes(unboxed(type));
}

export function isIntegral(type: JavaType): boolean {
  return isNumeric(type) && widens(unboxed(type)!, LONG);
}

/** The type in which arithmetic on these is done. */
export function promoted(...types: JavaType[]): Primitive {
  return [DOUBLE, FLOAT, LONG].find((wide) => types.some((type) => unboxed(type) === wide)) ?? INT;
}

/** `strict` and `loose` are a call's first two phases. An assignment may also narrow a constant. */
export type ConversionContext = "strict" | "loose" | "assignment";

const NARROW_RANGES: Partial<Record<PrimitiveName, [least: number, most: number]>> = {
  byte: [-128, 127],
  short: [-32_768, 32_767],
  char: [0, 65_535],
};

function constantFits(value: Constant | undefined, from: JavaType, to: JavaType): boolean {
  const primitive = unboxed(to);
  const range = primitive && NARROW_RANGES[primitive.name];
  if (!range || typeof value !== "number" || from.kind !== "primitive" || !widens(from, INT))
    return false;
  return resolved(to).kind !== "variable" && range[0] <= value && value <= range[1];
}

/** Whether a value converts without a cast. `constant` is its value, if that is known. */
export function converts(
  from: JavaType,
  target: JavaType,
  context: ConversionContext,
  constant?: Constant,
): boolean {
  const to = resolved(target);
  if (from === VOID || to === VOID) return false;
  if (context === "assignment" && constantFits(constant, from, to)) return true;
  if ((from.kind === "primitive") === (to.kind === "primitive"))
    return convertsUnchecked(from, to) || isSubtype(from, to);
  if (context === "strict") return false;
  if (to.kind !== "primitive") return isSubtype(boxed(from), to);
  const inside = unboxed(from);
  return inside !== undefined && widens(inside, to);
}

/** Gives the classes that a sealed type permits. */
type Permitted = (symbol: ClassSymbol) => readonly ClassSymbol[];

/** Whether one object could be of both classes. */
function mayOverlap(a: ClassSymbol, b: ClassSymbol, permitted: Permitted): boolean {
  if (isSubclass(a, b) || isSubclass(b, a)) return true;
  if (a.kind !== "interface" && b.kind !== "interface") return false;
  if (a.modifiers.has("final") || b.modifiers.has("final")) return false;
  const [sealed, other] = a.modifiers.has("sealed") ? [a, b] : [b, a];
  return (
    !sealed.modifiers.has("sealed") ||
    permitted(sealed).some((each) => mayOverlap(each, other, permitted))
  );
}

/** Whether two type arguments are provably different, which rules a cast out. */
function areDistinct(a: JavaType, b: JavaType, permitted: Permitted): boolean {
  const isOpen = (type: JavaType): boolean => type.kind === "wildcard" || type.kind === "variable";
  if (!isOpen(a) && !isOpen(b)) {
    const hasVariable = [a, b].flatMap(typesIn).some(({ kind }) => kind === "variable");
    return hasVariable ? !haveSameErasure(a, b) : !isIdentical(a, b);
  }
  if (isOpen(a) && isOpen(b)) return !isCastable(erased(a), erased(b), permitted);
  const [open, exact] = isOpen(a) ? [a, b] : [b, a];
  const lower = "lower" in open ? (open.lower as JavaType | undefined) : undefined;
  if (lower && lower.kind !== "variable") return !isSubtype(erased(lower), erased(exact));
  return !isSubtype(erased(exact), erased(open));
}

function areClassesCastable(from: ClassType, to: ClassType, permitted: Permitted): boolean {
  if (!mayOverlap(from.symbol, to.symbol, permitted)) return false;
  const [a, b] = [asSuper(from, to.symbol) ?? from, asSuper(to, from.symbol) ?? to];
  return (
    a.symbol !== b.symbol ||
    !a.args.some((arg, at) => b.args[at] && areDistinct(arg, b.args[at], permitted))
  );
}

export function isCastable(from: JavaType, to: JavaType, permitted: Permitted): boolean {
  if (from === VOID || to === VOID) return false;
  if (from.kind === "primitive" && to.kind === "primitive")
    return (from === BOOLEAN) === (to === BOOLEAN);
  if (from.kind === "primitive") return isSubtype(boxed(from), to);
  if (to.kind === "primitive")
    return unboxed(from)
      ? converts(from, to, "loose")
      : from.kind !== "null" && isSubtype(boxed(to), erased(from));
  if (from.kind === "null" || to.kind === "null" || isSubtype(from, to)) return true;
  if (from.kind === "variable") return isCastable(from.upper, to, permitted);
  if (to.kind === "variable") return isCastable(from, erased(to), permitted);
  if (from.kind === "intersection")
    return from.parts.every((part) => isCastable(part, to, permitted));
  if (to.kind === "intersection")
    return to.parts.every((part) => isCastable(from, part, permitted));
  if (from.kind === "class" && to.kind === "class") return areClassesCastable(from, to, permitted);
  if (from.kind !== "array" || to.kind !== "array") return isSubtype(to, from);
  const hasPrimitives = from.element.kind === "primitive" || to.element.kind === "primitive";
  return hasPrimitives
    ? from.element === to.element
    : isCastable(from.element, to.element, permitted);
}

function isUnboundedWildcard(type: JavaType): boolean {
  return type.kind === "wildcard" && !type.upper && !type.lower;
}

/** Whether the type survives erasure, so that a value can be tested for it at run time. */
export function isReifiable(type: JavaType): boolean {
  if (type.kind === "array") return isReifiable(type.element);
  if (type.kind === "intersection") return type.parts.every(isReifiable);
  if (type.kind !== "class") return type.kind !== "variable";
  return type.args.every(isUnboundedWildcard);
}

/** Whether a cast could let a value of the wrong type through. */
export function isUncheckedCast(from: JavaType, to: JavaType): boolean {
  if (to.kind === "primitive" || isReifiable(to) || isSubtype(boxed(from), to)) return false;
  return !areArgumentsImplied(from, to);
}

/** Whether `to`'s arguments follow from `from`'s, as from `List<String>` to `ArrayList<String>`. */
function areArgumentsImplied(from: JavaType, to: JavaType): boolean {
  if (from.kind !== "class" || to.kind !== "class") return false;
  const passed = asSuper(selfType(to.symbol), from.symbol)?.args ?? [];
  return to.args.every((arg, at) => {
    const known = from.args[passed.indexOf(to.symbol.allParams[at]!)];
    if (isUnboundedWildcard(arg)) return true;
    return known !== undefined && isSubtype({ ...to, args: to.args.with(at, known) }, to);
  });
}
