// Java's library for generated programs: classes and interfaces at run time.
import { warnOnce } from "./console";

/** A string of one character. */
export type char = string;

export type JavaType<T = unknown> = (abstract new (...args: never[]) => T) & {
  javaName?: string;
  interfaces?: readonly JavaType[];
  isInterface?: boolean;
};

/** The interface that each default method came from. */
export const defaultOwners = new WeakMap<object, JavaType>();

export function parentsOf(type: JavaType): JavaType[] {
  const parent = Object.getPrototypeOf(type) as JavaType;
  return [...(parent.prototype ? [parent] : []), ...(Object.hasOwn(type, "interfaces") ? type.interfaces! : [])];
}

/** A type, its superclasses and its interfaces. */
export function supertypesOf(type: JavaType): JavaType[] {
  const all = new Set([type]);
  for (const each of all) for (const parent of parentsOf(each)) all.add(parent);
  return [...all];
}

/** Gives a class its Java name, its interfaces, and their default methods where it has no method of its own. */
export function declareType(type: JavaType, javaName: string, interfaces: JavaType[] = [], isInterface = false): void {
  Object.assign(type, { javaName, interfaces, isInterface });
  for (const face of supertypesOf(type).filter((each) => each !== type && each.isInterface)) {
    for (const name of Object.getOwnPropertyNames(face.prototype)) {
      const [method, present] = [face.prototype[name], type.prototype[name]];
      // Each default is taken from the interface that declares it, and replaces only a default from above that.
      if (name === "constructor" || (defaultOwners.get(method) ?? face) !== face) continue;
      if (present && !supertypesOf(face).includes(defaultOwners.get(present)!)) continue;
      Object.defineProperty(type.prototype, name, { value: method, writable: true, configurable: true });
      defaultOwners.set(method, face);
    }
  }
}

export function declareInterface(type: JavaType, javaName: string, parents: JavaType[] = []): void {
  declareType(type, javaName, parents, true);
  const value = (tested: unknown): boolean =>
    tested !== null && tested !== undefined && isSubtypeOf(typeOf(tested), type);
  if (!javaName.startsWith("java.")) Object.defineProperty(type, Symbol.hasInstance, { value });
}

/** TypeScript erases an interface, so it needs a value that casts and tests can use. */
export function javaInterface<T>(javaName: string, parents: JavaType[] = []): JavaType<T> {
  const type: JavaType = Object.defineProperty(class {}, "name", { value: javaName.replace(/.*[.$]/, "") });
  declareInterface(type, javaName, parents);
  return type as JavaType<T>;
}

/** An object of an interface, made from its methods. */
export function lambda<T>(type: JavaType, methods: Partial<T>): T {
  return Object.assign(Object.create(type.prototype), methods);
}

export class JavaObject {
  static {
    declareType(this, "java.lang.Object");
  }
}

export type Serializable = unknown;
export const Serializable = javaInterface("java.io.Serializable");

export type Cloneable = unknown;
export const Cloneable = javaInterface("java.lang.Cloneable");

export interface Comparable<T> {
  compareTo(other: T): number;
}
export const Comparable = javaInterface("java.lang.Comparable");

export type CharSequence = { toString(): string };
export const CharSequence = javaInterface("java.lang.CharSequence");

/** A Java String is a TypeScript string. This stands for its class. */
export class JavaString {
  static {
    declareType(this, "java.lang.String", [Serializable, Comparable, CharSequence]);
  }
}

export function isText(value: unknown): value is string {
  return typeof value === "string" || value instanceof String;
}

export type ArrayType = JavaType & { element?: JavaType | string };

export const arrayTypes = new Map<JavaType | string, ArrayType>();

export const typesOfArrays = new WeakMap<object, ArrayType>();

/** How the JVM spells a type inside the name of an array's class: `I` for int, `Ljava.lang.String;` for String. */
export function descriptorOf(type: JavaType | string): string {
  if (typeof type === "string") return { boolean: "Z", long: "J" }[type] ?? type[0]!.toUpperCase();
  const name = javaNameOf(type);
  return name.startsWith("[") ? name : `L${name};`;
}

/** The class of an array. `element` is a class, or the name of a primitive. */
export function arrayType(element: JavaType | string): ArrayType {
  if (!arrayTypes.has(element)) {
    const type = Object.assign(class {}, { element });
    declareType(type, `[${descriptorOf(element)}`, [Serializable, Cloneable]);
    arrayTypes.set(element, type);
  }
  return arrayTypes.get(element)!;
}

/** The class of a value that is not null. */
export function typeOf(value: unknown): JavaType {
  if (isText(value)) return JavaString;
  return Array.isArray(value)
    ? (typesOfArrays.get(value) ?? arrayType(JavaObject))
    : Object.getPrototypeOf(value).constructor;
}

export function javaNameOf(type: JavaType): string {
  return Object.hasOwn(type, "javaName") ? type.javaName! : type.name;
}

/** A lambda, an iterator or a view has a class that only the JVM knows the name of. */
export function classNameOf(value: unknown): string {
  const type = typeOf(value);
  if (type.isInterface)
    warnOnce("The JVM has its own name for the class of a lambda or of a collection's inner workings");
  return javaNameOf(type);
}

/** Compares classes by name, since TypeScript makes a local class anew each time its declaration runs. */
export function isSubtypeOf(sub: ArrayType, sup: ArrayType): boolean {
  if (sub === sup || sup === JavaObject) return true;
  if (typeof sub.element === "function" && typeof sup.element === "function")
    return isSubtypeOf(sub.element, sup.element);
  return supertypesOf(sub).some((each) => javaNameOf(each) === javaNameOf(sup));
}

export function isInstance(value: unknown, type: JavaType): boolean {
  return value !== null && (value instanceof type || isSubtypeOf(typeOf(value), type));
}
