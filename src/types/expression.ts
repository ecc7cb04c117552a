// Type expressions such as `Shape` and `number[][]`. They are kept as text, so equal types are equal strings.

export type TypeName = string;

export const OBJECT = "Object";
export const PRIMITIVES: readonly TypeName[] = ["string", "number", "boolean"];

/** A list does not remember its element type, so this is the run-time type of every list. */
export const ANY_LIST = "Object[]";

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

/** The name at the heart of an expression: `Shape` for `Shape[][]`. */
export function innermost(type: TypeName): TypeName {
  let end = type.length;
  while (type.endsWith("[]", end)) end -= 2;
  return type.slice(0, end);
}

export function listDepth(type: TypeName): number {
  return (type.length - innermost(type).length) / 2;
}

export function isBuiltIn(type: TypeName): boolean {
  return type === OBJECT || isPrimitive(type) || isList(type);
}

/** One spelling for each type, whatever spaces were typed around its brackets. */
export function normalized(text: string): TypeName {
  return text
    .split(/([[\]])/)
    .map((part) => part.trim())
    .join("");
}

export function renamedIn(type: TypeName, from: string, to: string): TypeName {
  return innermost(type) === from ? to + type.slice(from.length) : type;
}

export function signature(types: readonly TypeName[]): string {
  return `(${types.join(", ")})`;
}
