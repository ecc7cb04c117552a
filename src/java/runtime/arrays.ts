// Java's library for generated programs: arrays, which know their type and check their bounds.
import { ArrayIndexOutOfBoundsException, ArrayStoreException, NegativeArraySizeException } from "./exceptions";
import { arrayType, classNameOf, isInstance, typeOf, typesOfArrays } from "./declared-types";
import type { ArrayType, JavaType } from "./declared-types";

export function arrayOf<T>(element: JavaType | string, items: T[]): T[] {
  typesOfArrays.set(items, arrayType(element));
  return items;
}

export function elementTypeOf(array: unknown[]): JavaType | string {
  return (typeOf(array) as ArrayType).element!;
}

export function newArray<T>(element: JavaType | string, ...sizes: number[]): T[] {
  const negative = sizes.find((size) => size < 0);
  if (negative !== undefined) throw new NegativeArraySizeException(String(negative));
  const blank = typeof element !== "string" ? null : ({ boolean: false, char: "\0", long: 0n }[element] ?? 0);
  const [length = 0, ...inner] = sizes;
  const item = (): unknown => (inner.length > 0 ? newArray((element as ArrayType).element!, ...inner) : blank);
  return arrayOf(element, Array.from({ length }, item) as T[]);
}

export function itemAt<T>(array: T[], index: number): T {
  if (index >>> 0 < array.length) return array[index]!;
  throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${array.length}`);
}

export function setItemAt<T>(array: T[], index: number, value: T): T {
  itemAt(array, index);
  const element = elementTypeOf(array);
  if (typeof element !== "string" && value !== null && !isInstance(value, element))
    throw new ArrayStoreException(classNameOf(value));
  return (array[index] = value);
}

export function cloneArray<T>(array: T[]): T[] {
  return arrayOf(elementTypeOf(array), array.slice());
}
