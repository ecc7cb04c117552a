// Subtyping. A question about an unknown adds the bound that makes it true, so these same rules
// also drive inference.
import { asSuper, captured, erased, objectType, resolved, typesIn, upperOf } from "./substitution";
import { isObject, isRaw } from "./java-types";
import type { ClassType, JavaType, Primitive, Unknown } from "./java-types";

const WIDENING = ["byte", "short", "int", "long", "float", "double"];

/** Subtyping with wildcards is undecidable, and one bound can imply new ones without end. */
const DEEPEST = 40;
const MOST_BOUNDS = 200;

/** Thrown when a question passes those limits. */
export class TooIntricate {}

export function widens({ name: from }: Primitive, { name: to }: Primitive): boolean {
  if (from === to) return true;
  if (from === "char") return WIDENING.indexOf(to) >= WIDENING.indexOf("int");
  return WIDENING.includes(from) && WIDENING.indexOf(from) < WIDENING.indexOf(to);
}

/** Compares two types part by part, and asks `compareLeaves` about parts that differ in form. */
function matches(
  one: JavaType,
  other: JavaType,
  compareLeaves: (a: JavaType, b: JavaType) => boolean,
): boolean {
  const [a, b] = [resolved(one), resolved(other)];
  const all = (these: readonly JavaType[], those: readonly JavaType[]): boolean =>
    these.length === those.length &&
    these.every((each, at) => matches(each, those[at]!, compareLeaves));
  if (a === b) return true;
  if (a.kind === "class" && b.kind === "class") return a.symbol === b.symbol && all(a.args, b.args);
  if (a.kind === "array" && b.kind === "array") return matches(a.element, b.element, compareLeaves);
  if (a.kind === "intersection" && b.kind === "intersection") return all(a.parts, b.parts);
  if (a.kind !== "wildcard" || b.kind !== "wildcard") return compareLeaves(a, b);
  return (
    !a.lower === !b.lower && matches(a.lower ?? upperOf(a), b.lower ?? upperOf(b), compareLeaves)
  );
}

/** Unlike `isSameType`, this adds no bounds to unknowns. */
export function isIdentical(one: JavaType, other: JavaType): boolean {
  return matches(one, other, () => false);
}

/** Whether the types are the same, or can be made so by adding bounds to their unknowns. */
export function isSameType(one: JavaType, other: JavaType, depth = 0): boolean {
  return matches(one, other, (a, b) => {
    if ([a, b].some(({ kind }) => kind === "wildcard" || kind === "primitive")) return false;
    if (a.kind !== "unknown" && b.kind !== "unknown") return false;
    if (a.kind === "unknown" && !addBound(a, "equal", b, depth)) return false;
    return b.kind !== "unknown" || addBound(b, "equal", a, depth);
  });
}

export function haveSameErasure(one: JavaType, other: JavaType): boolean {
  return isIdentical(erased(one), erased(other));
}

/** Whether one type argument admits another, as `? extends Shape` admits `Circle`. */
function contains(outer: JavaType, inner: JavaType, depth: number): boolean {
  if (outer.kind !== "wildcard") return isSameType(inner, outer, depth);
  if (!outer.lower) return !outer.upper || isSubtype(upperOf(inner), outer.upper, depth);
  const lower = inner.kind === "wildcard" ? inner.lower : inner;
  return lower !== undefined && isSubtype(outer.lower, lower, depth);
}

export function isSubtype(one: JavaType, other: JavaType, outerDepth = 0): boolean {
  const [sub, sup, depth] = [resolved(one), resolved(other), outerDepth + 1];
  if (sub === sup) return true;
  if (depth > DEEPEST) throw new TooIntricate();
  if (sub.kind === "primitive" || sup.kind === "primitive")
    return sub.kind === "primitive" && sup.kind === "primitive" && widens(sub, sup);
  if (sub.kind === "null" || isObject(sup)) return true;
  if (sup.kind === "intersection") return sup.parts.every((part) => isSubtype(sub, part, depth));
  if (sup.kind === "unknown")
    return (
      addBound(sup, "lower", sub, depth) &&
      (sub.kind !== "unknown" || addBound(sub, "upper", sup, depth))
    );
  if (sub.kind === "unknown") return addBound(sub, "upper", sup, depth);
  if (sup.kind === "variable" && sup.lower && isSubtype(sub, sup.lower, depth)) return true;
  if (sup.kind === "class") return isSubtypeOfClass(sub, sup, depth);
  if (sub.kind === "variable") return isSubtype(sub.upper, sup, depth);
  if (sub.kind === "intersection") return sub.parts.some((part) => isSubtype(part, sup, depth));
  if (sub.kind !== "array" || sup.kind !== "array") return false;
  return sub.element.kind === "primitive"
    ? sub.element === sup.element
    : isSubtype(sub.element, sup.element, depth);
}

function isSubtypeOfClass(sub: JavaType, { symbol, args }: ClassType, depth: number): boolean {
  if (args.length === 0) return asSuper(sub, symbol) !== undefined;
  const view = asSuper(sub.kind === "class" ? capturedFor(sub, args) : sub, symbol);
  if (!view || isRaw(view)) return false;
  return args.every((arg, at) => contains(arg, view.args[at]!, depth));
}

/** Captures the type, unless that would hide an unknown inside a wildcard from inference. */
function capturedFor(type: JavaType, wanted: readonly JavaType[]): JavaType {
  const isOpen = typesIn(type).some(({ kind }) => kind === "unknown");
  return isOpen && wanted.every(({ kind }) => kind === "wildcard") ? type : captured(type);
}

/** Whether a raw type passes for one with arguments, which javac allows with a warning. */
export function convertsUnchecked(one: JavaType, other: JavaType): boolean {
  const [sub, sup] = [resolved(one), resolved(other)];
  if (sub.kind === "array" && sup.kind === "array")
    return convertsUnchecked(sub.element, sup.element);
  const view = sup.kind === "class" && sup.args.length > 0 ? asSuper(sub, sup.symbol) : undefined;
  return view !== undefined && isRaw(view);
}

/** Like `isSubtype`, but a raw type also passes for one with arguments. */
export function isWithinBound(sub: JavaType, sup: JavaType, depth = 0): boolean {
  if (sup.kind === "intersection")
    return sup.parts.every((part) => isWithinBound(sub, part, depth));
  return convertsUnchecked(sub, sup) || isSubtype(sub, sup, depth);
}

/** Two upper bounds that inherit one generic class must agree on its arguments. */
function agreeOnArguments(one: JavaType, other: JavaType, depth: number): boolean {
  const [a, b] = [resolved(one), resolved(other)];
  if (a.kind !== "class" || b.kind !== "class") return true;
  const [left, right] = [asSuper(a, b.symbol) ?? a, asSuper(b, a.symbol) ?? b];
  if (left.symbol !== right.symbol) return true;
  return left.args.every((arg, at) => {
    const twin = right.args[at];
    return (
      !twin || arg.kind === "wildcard" || twin.kind === "wildcard" || isSameType(arg, twin, depth)
    );
  });
}

/** Adds a bound, and says whether all of the unknown's bounds can still hold. */
export function addBound(
  unknown: Unknown,
  side: "lower" | "upper" | "equal",
  type: JavaType,
  depth = 0,
): boolean {
  const bounds = unknown[side];
  if (type === unknown || bounds.some((bound) => isIdentical(bound, type))) return true;
  if (bounds.length > MOST_BOUNDS || depth > DEEPEST) throw new TooIntricate();
  const [lower, upper, equal] = [[...unknown.lower], [...unknown.upper], [...unknown.equal]];
  bounds.push(type);
  unknown.trail.push(bounds);
  const isAbove = (all: JavaType[]): boolean =>
    all.every((each) => isWithinBound(each, type, depth + 1));
  const isBelow = (all: JavaType[]): boolean =>
    all.every((each) => isWithinBound(type, each, depth + 1));
  if (side === "lower") return isBelow(upper) && isBelow(equal);
  if (side === "upper")
    return (
      isAbove(lower) &&
      isAbove(equal) &&
      upper.every((each) => agreeOnArguments(each, type, depth + 1))
    );
  return (
    equal.every((each) => isSameType(each, type, depth + 1)) && isAbove(lower) && isBelow(upper)
  );
}

/** The parts of the greatest type below all of these. */
export function greatestLowerBound(types: readonly JavaType[]): JavaType[] {
  const all = types.flatMap((type) => (type.kind === "intersection" ? type.parts : type));
  // Of types that are subtypes of one another, the first is kept.
  const isRedundant = (type: JavaType, at: number): boolean =>
    all.some(
      (other, index) =>
        index !== at && isSubtype(other, type) && (index < at || !isSubtype(type, other)),
    );
  const lowest = all.filter((type, at) => !isRedundant(type, at));
  return lowest.length > 0 ? lowest : [objectType()];
}
