// Java's library for generated programs: Class, Enum and Record.
import { arrayOf } from "./arrays";
import { ClassCastException, IllegalArgumentException, NullPointerException } from "./exceptions";
import { stopAt } from "./console";
import {
  classNameOf,
  Comparable,
  declareType,
  isInstance,
  isSubtypeOf,
  javaNameOf,
  JavaObject,
  Serializable,
  typeOf,
} from "./declared-types";
import type { ArrayType, JavaType } from "./declared-types";
import { cast, nonNull, nullPointer } from "./jvm";

export class JavaClass<T> {
  static {
    declareType(this, "java.lang.Class", [Serializable]);
  }

  static readonly #known = new Map<string, JavaClass<unknown>>();
  readonly #type: ArrayType | string;
  /** For a class that only the JVM knows the name of: one of its objects. */
  readonly #sample: unknown;

  constructor(type: JavaType | string, sample?: unknown) {
    this.#type = type;
    this.#sample = sample;
  }

  /** `type` is a class, or the name of a primitive. */
  static of<T>(type: JavaType | string): JavaClass<T> {
    const name = typeof type === "string" ? type : javaNameOf(type);
    if (!JavaClass.#known.has(name)) JavaClass.#known.set(name, new JavaClass(type));
    return JavaClass.#known.get(name) as JavaClass<T>;
  }

  static ofValue<T>(value: T): JavaClass<T> {
    const type = typeOf(nonNull(value));
    if (!type.isInterface) return JavaClass.of(type);
    // Asking for the name warns that the JVM's would be another.
    classNameOf(value);
    return new JavaClass(type, value);
  }

  getName(): string {
    return typeof this.#type === "string" ? this.#type : javaNameOf(this.#type);
  }

  getSimpleName(): string {
    return this.isArray() ? `${this.getComponentType().getSimpleName()}[]` : this.getName().replace(/.*(\$\d*|\.)/, "");
  }

  isArray(): boolean {
    return this.getName().startsWith("[");
  }

  isInterface(): boolean {
    return typeof this.#type !== "string" && this.#type.isInterface === true && this.#sample === undefined;
  }

  getComponentType(): JavaClass<unknown> {
    return this.isArray() ? JavaClass.of((this.#type as ArrayType).element!) : null!;
  }

  getSuperclass(): JavaClass<unknown> {
    if (typeof this.#type === "string" || this.#type === JavaObject || this.isInterface()) return null!;
    const parent = Object.getPrototypeOf(this.#type) as JavaType;
    if (/^java\.util\.(?!.*Exception)|StringBu/.test(this.getName())) stopAt(`The superclass of ${this.getName()}`);
    return JavaClass.of(parent.prototype ? parent : JavaObject);
  }

  isInstance(value: unknown): boolean {
    return typeof this.#type !== "string" && isInstance(value, this.#type);
  }

  isAssignableFrom(other: JavaClass<unknown>): boolean {
    const [own, theirs] = [this.#type, other.#type];
    return typeof own === "string" || typeof theirs === "string" ? own === theirs : isSubtypeOf(theirs, own);
  }

  cast(value: unknown): T {
    if (value === null || this.isInstance(value)) return value as T;
    throw new ClassCastException(`Cannot cast ${classNameOf(value)} to ${this.getName()}`);
  }

  toString(): string {
    if (typeof this.#type === "string") return this.getName();
    return `${this.isInterface() ? "interface" : "class"} ${this.getName()}`;
  }
}

export class JavaEnum<E> {
  static {
    declareType(this, "java.lang.Enum", [Comparable, Serializable]);
  }

  /** The constants that are being made, innermost last. */
  static readonly #making: { type: JavaType; name: string; ordinal: number }[] = [];
  static readonly #made = new Map<JavaType, JavaEnum<unknown>[]>();
  readonly #own = JavaEnum.#making.at(-1)!;

  static constant<E extends JavaEnum<unknown>>(type: JavaType, name: string, make: () => E): E {
    const all = JavaEnum.#made.get(type) ?? [];
    JavaEnum.#making.push({ type, name, ordinal: all.length });
    const made = make();
    JavaEnum.#making.pop();
    JavaEnum.#made.set(type, [...all, made]);
    return made;
  }

  static all<E>(type: JavaType<E>): E[] {
    // In Java, `values()` fails while the constants are still being made.
    if (JavaEnum.#making.some((each) => each.type === type)) throw nullPointer();
    return arrayOf(type, [...(JavaEnum.#made.get(type) ?? [])] as E[]);
  }

  static named<E>(type: JavaType<E>, name: string): E {
    if (name === null) throw new NullPointerException("Name is null");
    const found = JavaEnum.#made.get(type)?.find((each) => each.#own.name === String(name));
    if (!found) throw new IllegalArgumentException(`No enum constant ${javaNameOf(type).replaceAll("$", ".")}.${name}`);
    return found as E;
  }

  name(): string {
    return this.#own.name;
  }

  ordinal(): number {
    return this.#own.ordinal;
  }

  compareTo(other: E): number {
    const own = cast<JavaEnum<E>>(other, JavaEnum).#own;
    if (own.type !== this.#own.type) throw new ClassCastException();
    return this.#own.ordinal - own.ordinal;
  }

  getDeclaringClass(): JavaClass<E> {
    return JavaClass.of(this.#own.type);
  }

  toString(): string {
    return this.name();
  }
}

export class JavaRecord {
  static {
    declareType(this, "java.lang.Record");
  }
}
