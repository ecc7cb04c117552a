// Helpers for generated programs: type arguments, reified and erased.
import { expectedName, fits } from "./expected-types";
import type { Expected } from "./expected-types";
import { classOf, fieldsOf, interfaceType, tagOf } from "./run-time-types";
import type { Ancestry, InterfaceType, Type } from "./run-time-types";

/** A generic type with its arguments, as a value. */
export function typeToken<T>(name: string, erasure: Type): InterfaceType<T> {
  return Object.assign(interfaceType<T>(name), { erasure });
}

export function setAncestors(type: Type, ancestors: Type[]): void {
  Object.assign(type, { ancestors });
}

/** Makes a token the object's run-time type. */
export function withType<T>(value: T, token: Type): T {
  return Object.defineProperty(value, "constructor", { value: token });
}

export function erasedClassOf(value: unknown): Type {
  const type: Ancestry = classOf(value);
  return type.erasure ?? type;
}

/** A cast that nothing checks. Reading a field that is not what the cast claims fails then, as it does in Java. */
export function unchecked<T>(value: object, claimed: Record<string, Expected>, origin: string): T {
  const wrong = new Map(
    fieldsOf(value).filter(([name, part]) => Object.hasOwn(claimed, name) && !fits(part, claimed[name]!)),
  );
  const get = (target: object, name: string): unknown => {
    if (!wrong.has(name)) return Reflect.get(target, name);
    throw new Error(
      `cannot cast ${tagOf(wrong.get(name))} to ${expectedName(claimed[name]!)} on reading ${name}: ${origin}`,
    );
  };
  return (wrong.size === 0 ? value : new Proxy(value, { get })) as T;
}
