// Type expressions such as `Shape`, `number[][]`, `Dog?` and `Crate<Apple>`. They are kept as text,
// so equal types are equal strings.
import { LIMITS } from "./limits";

export type TypeName = string;

export const OBJECT = "Object";
export const PRIMITIVES: readonly TypeName[] = ["string", "number", "boolean"];

/** A list does not remember its element type, so this is the run-time type of every list. */
export const ANY_LIST = "Object[]";

/** `ClassOf<Dog>` is the type of the class Dog as a value: a type token. */
export const CLASS_OF = "ClassOf";

/**
 * `nameless Dog` is the run-time type of an instance of a nameless subclass of Dog. It cannot be
 * written in a playground.
 */
export const NAMELESS = "nameless ";

/** The type of `null` itself. It cannot be written in a playground. */
export const NULL = "null";

/** The result of an operation that gives none. */
export const VOID = "void";

const NAME = /[^<>,[\]?()&\s]+/g;

export function isPrimitive(type: TypeName): boolean {
  return PRIMITIVES.includes(type);
}

export function isList(type: TypeName): boolean {
  return type.endsWith("[]");
}

export function listOf(element: TypeName): TypeName {
  return element === NULL ? ANY_LIST : `${element}[]`;
}

export function elementOf(list: TypeName): TypeName {
  return list.slice(0, -2);
}

/** True of `Dog?`, but not of the list `Dog?[]`. */
export function isNullable(type: TypeName): boolean {
  return type.endsWith("?");
}

export function nonNull(type: TypeName): TypeName {
  return isNullable(type) ? type.slice(0, -1) : type;
}

export function orNull(type: TypeName): TypeName {
  return type === OBJECT || type === NULL || isNullable(type) ? type : `${type}?`;
}

/**
 * The type as Java sees it. Any Java reference may be null, so every `?` is dropped, except that of
 * a number or a boolean, where it means the boxed type.
 */
export function asInJava(type: TypeName): TypeName {
  return type.includes("?") ? type.replace(/(?<!(?:^|[< ])(?:number|boolean))\?/g, "") : type;
}

export function isJavaPrimitive(type: TypeName): boolean {
  return type === "number" || type === "boolean";
}

/**
 * `(Bird & Swimmer)`: the static type of an expression with several nearest supertypes. It cannot
 * be written in a playground.
 */
export function intersectionOf(types: readonly TypeName[]): TypeName {
  const whole = types.length === 1 ? nonNull(types[0]!) : `(${types.map(nonNull).join(" & ")})`;
  return types.every(isNullable) ? orNull(whole) : whole;
}

export function isIntersection(type: TypeName): boolean {
  return type.endsWith(")");
}

/** The types that an intersection joins. Any other type is its own only part. */
export function partsOf(type: TypeName): TypeName[] {
  if (isNullable(type)) return partsOf(nonNull(type)).map(orNull);
  return isIntersection(type) ? splitOutside(type.slice(1, -1), "&") : [type];
}

/** Splits at each separator that stands inside no brackets. */
function splitOutside(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let at = 0, depth = 0; at <= text.length; at++) {
    if (text[at] === "<" || text[at] === "(") depth++;
    else if (text[at] === ">" || text[at] === ")") depth--;
    else if (at === text.length || (depth === 0 && text[at] === separator)) {
      pieces.push(text.slice(start, at).trim());
      start = at + 1;
    }
  }
  return pieces;
}

/** The name without arguments, `[]` or `?`: `Crate` for `Crate<Apple>[][]`. */
export function innermost(type: TypeName): TypeName {
  const end = type.search(/[<[?]/);
  return end < 0 ? type : type.slice(0, end);
}

/** Without type arguments: what is left of a type at run time in Java. */
export function erased(type: TypeName): TypeName {
  const open = type.indexOf("<");
  if (open < 0) return type;
  if (isIntersection(type)) return intersectionOf(partsOf(type).map(erased));
  if (isList(type)) return listOf(erased(elementOf(type)));
  return isNullable(type) ? orNull(erased(nonNull(type))) : type.slice(0, open);
}

/** True of `Crate<Apple>`, but not of `Crate`, nor of the list `Crate<Apple>[]`. */
export function hasArguments(type: TypeName): boolean {
  return type.endsWith(">");
}

export function argumentsOf(type: TypeName): TypeName[] {
  return hasArguments(type) ? splitOutside(type.slice(type.indexOf("<") + 1, -1), ",") : [];
}

/** `Crate<Apple>` from `Crate` and `[Apple]`. */
export function applied(name: string, args: readonly TypeName[]): TypeName {
  return args.length === 0 ? name : `${name}<${args.join(", ")}>`;
}

export function namesIn(type: TypeName): string[] {
  return type.match(NAME) ?? [];
}

/** Replaces whole names in a type, as T in `Crate<T>[]`. */
export function substituted(type: TypeName, replacements: ReadonlyMap<string, TypeName>): TypeName {
  if (replacements.size === 0) return type;
  return withOneQuestionMark(type.replace(NAME, (name) => replacements.get(name) ?? name));
}

/** Drops the `?` after a type that takes null already: `Object?` and `Dog??`. */
function withOneQuestionMark(type: TypeName): TypeName {
  return type.replace(/(?<=\?|(?:^|[< ])Object)\?/g, "");
}

export function renamedIn(type: TypeName, from: string, to: string): TypeName {
  return type === from ? to : substituted(type, new Map([[from, to]]));
}

/** `Dog` for `nameless Dog`. Any other type is itself. */
export function named(type: TypeName): TypeName {
  return type.startsWith(NAMELESS) ? type.slice(NAMELESS.length) : type;
}

export function isBuiltIn(type: TypeName): boolean {
  return type === OBJECT || isPrimitive(type) || isList(type) || innermost(type) === CLASS_OF;
}

/** One spelling for each type, whatever spaces were typed around its punctuation. */
export function normalized(text: string): TypeName {
  const parts = text.replace(/\|\s*null\s*$/, "?").split(/([[\]<>,?])/);
  return withOneQuestionMark(parts.map((part) => (part === "," ? ", " : part.trim())).join(""));
}

/** Why the text is not a type expression at all, if it is not. */
export function syntaxFault(type: TypeName): string | undefined {
  if (!/[[\]<>,?]/.test(type)) return undefined;
  if (type.length > LIMITS.typeLength)
    return `This type is longer than ${LIMITS.typeLength} characters, which is the limit.`;
  // Each name becomes `n`. Then, from the inside out, each well-formed list, nullable type or
  // generic type becomes `t`.
  let shape = type.replace(/[^<>,[\]?]+/g, (part) => (part.trim() === "" ? "" : "n"));
  for (let depth = 0; shape !== "n"; depth++) {
    if (depth >= LIMITS.valueDepth)
      return `This type is nested more than ${LIMITS.valueDepth} deep, which is the limit.`;
    if (shape === "t") break;
    const simpler = shape.replace(/[nt](?:\[\]|\?)|n<[nt](?:,[nt])*>/g, "t");
    if (simpler === shape)
      return `“${type}” is not a type. Types look like Dog, Dog?, Dog[] and Crate<Apple>.`;
    shape = simpler;
  }
  return undefined;
}

/** A list of types as messages write it: `(Circle, Shape)`. */
export function signature(types: readonly TypeName[]): string {
  return `(${types.join(", ")})`;
}
