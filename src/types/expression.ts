// Type expressions such as `Shape`, `number[][]` and `Crate<Apple>`. They are kept as text, so equal types are equal strings.
import { LIMITS } from "./limits";

export type TypeName = string;

export const OBJECT = "Object";
export const PRIMITIVES: readonly TypeName[] = ["string", "number", "boolean"];

/** A list does not remember its element type, so this is the run-time type of every list. */
export const ANY_LIST = "Object[]";

/** `ClassOf<Dog>` is the type of the class Dog as a value: a type token. */
export const CLASS_OF = "ClassOf";

/** `nameless Dog` is the run-time type of an instance of a nameless subclass of Dog. It cannot be written in a playground. */
export const NAMELESS = "nameless ";

const NAME = /[^<>,[\]\s]+/g;

export function isPrimitive(type: TypeName): boolean {
  return PRIMITIVES.includes(type);
}

export function isList(type: TypeName): boolean {
  return type.endsWith("[]");
}

export function listOf(element: TypeName): TypeName {
  return `${element}[]`;
}

export function elementOf(list: TypeName): TypeName {
  return list.slice(0, -2);
}

/** The name at the heart of an expression: `Crate` for `Crate<Apple>[][]`. */
export function innermost(type: TypeName): TypeName {
  const end = type.search(/[<[]/);
  return end < 0 ? type : type.slice(0, end);
}

/** Without type arguments: what is left of a type at run time in Java. */
export function erased(type: TypeName): TypeName {
  const open = type.indexOf("<");
  return open < 0 ? type : type.slice(0, open) + type.slice(type.lastIndexOf(">") + 1);
}

/** True of `Crate<Apple>`, but not of `Crate`, nor of the list `Crate<Apple>[]`. */
export function hasArguments(type: TypeName): boolean {
  return type.endsWith(">");
}

export function argumentsOf(type: TypeName): TypeName[] {
  if (!hasArguments(type)) return [];
  const args: TypeName[] = [];
  let start = type.indexOf("<") + 1;
  for (let at = start, depth = 0; at < type.length; at++) {
    if (type[at] === "<") depth++;
    else if (type[at] === ">" && depth > 0) depth--;
    else if (depth === 0 && (type[at] === "," || type[at] === ">")) {
      args.push(type.slice(start, at).trim());
      start = at + 1;
    }
  }
  return args;
}

export function applied(name: string, args: readonly TypeName[]): TypeName {
  return args.length === 0 ? name : `${name}<${args.join(", ")}>`;
}

export function namesIn(type: TypeName): string[] {
  return type.match(NAME) ?? [];
}

export function substituted(type: TypeName, replacements: ReadonlyMap<string, TypeName>): TypeName {
  return replacements.size === 0 ? type : type.replace(NAME, (name) => replacements.get(name) ?? name);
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
  return text
    .split(/([[\]<>,])/)
    .map((part) => (part === "," ? ", " : part.trim()))
    .join("");
}

/** Why the text is not a type expression at all, if it is not. */
export function syntaxFault(type: TypeName): string | undefined {
  if (!/[[\]<>,]/.test(type)) return undefined;
  if (type.length > LIMITS.typeLength)
    return `This type is longer than ${LIMITS.typeLength} characters, which is the limit.`;
  // Each name becomes `n`. Then, from the inside out, each well-formed list or application becomes `t`.
  let shape = type.replace(/[^<>,[\]]+/g, (part) => (part.trim() === "" ? "" : "n"));
  for (let depth = 0; shape !== "n"; depth++) {
    if (depth >= LIMITS.valueDepth)
      return `This type is nested more than ${LIMITS.valueDepth} deep, which is the limit.`;
    const simpler = shape.replace(/[nt]\[\]|n<[nt](?:,[nt])*>/g, "t");
    if (simpler === shape)
      return shape === "t" ? undefined : `“${type}” is not a type. Types look like Dog, Dog[] and Crate<Apple>.`;
    shape = simpler;
  }
  return undefined;
}

export function signature(types: readonly TypeName[]): string {
  return `(${types.join(", ")})`;
}
