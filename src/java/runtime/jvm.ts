// Java's library for generated programs: what the JVM does by itself, such as casts, null checks and running main.
import {
  ClassCastException,
  CloneNotSupportedException,
  ExceptionInInitializerError,
  JavaError,
  NoClassDefFoundError,
  NullPointerException,
} from "./exceptions";
import { stopAt } from "./console";
import { Throwable } from "./throwable";
import { Cloneable, isInstance, javaInterface, javaNameOf, parentsOf, typeOf } from "./declared-types";
import type { JavaType } from "./declared-types";

export function nullPointer(): NullPointerException {
  return new NullPointerException(() => stopAt("The JVM's own wording of a NullPointerException's message"));
}

export function nonNull<T>(value: T): T {
  if (value === null) throw nullPointer();
  return value;
}

/** Puts off the failure on a null receiver, since Java evaluates a call's arguments first. */
export function checkedLast<T>(receiver: T): T {
  return receiver ?? (new Proxy({}, { get: () => () => nonNull(null) }) as T);
}

export function castMessage(from: string, to: string): string {
  const home = (name: string): string =>
    /^(\[+L)?java\.|^\[+[A-Z]$/.test(name)
      ? "module java.base of loader 'bootstrap'"
      : "unnamed module of loader 'app'";
  const homes =
    home(from) === home(to)
      ? `${from} and ${to} are in ${home(to)}`
      : `${from} is in ${home(from)}; ${to} is in ${home(to)}`;
  return `class ${from} cannot be cast to class ${to} (${homes})`;
}

export function cast<T>(value: unknown, type: JavaType<T>): T;
export function cast<T>(value: unknown, type: JavaType): T;
export function cast(value: unknown, type: JavaType): unknown {
  if (value === null || isInstance(value, type)) return value;
  const own = typeOf(value);
  const unworded = (): string => stopAt("The JVM's own name for this object's class");
  throw new ClassCastException(own.isInterface ? unworded : castMessage(javaNameOf(own), javaNameOf(type)));
}

/** Whether it is JavaScript's own error for a use of null, which Java calls a NullPointerException. */
export function isNullError(error: unknown): error is TypeError {
  // Only the wording tells it from other TypeErrors. The alternative is a check before every dot in the program.
  return error instanceof TypeError && /\bnull\b|convert to object/.test(error.message);
}

/** The error as a Java exception of this type. An error of any other type is thrown again. */
export function caught<T extends Throwable>(error: unknown, type: JavaType<T>): T {
  const thrown = isNullError(error) ? Throwable.madeAt(nullPointer(), error) : error;
  if (thrown instanceof Throwable && isInstance(thrown, type)) return thrown as T;
  throw thrown;
}

export interface AutoCloseable {
  close(): void;
}
export const AutoCloseable = javaInterface("java.lang.AutoCloseable");

export type Closeable = AutoCloseable;
export const Closeable = javaInterface("java.io.Closeable", [AutoCloseable]);

/** The end of a try with resources. `failure` is what its body threw. */
export function closeResource(resource: AutoCloseable | null, failure: Throwable | undefined): void {
  try {
    resource?.close();
  } catch (error) {
    if (!failure) throw error;
    failure.addSuppressed(caught(error, Throwable));
  }
}

/** Object's `clone`. */
export function shallowCopy(value: object): unknown {
  if (!isInstance(value, Cloneable)) throw new CloneNotSupportedException(javaNameOf(typeOf(value)));
  if (value instanceof Throwable) stopAt("Cloning an exception");
  return Object.assign(Object.create(Object.getPrototypeOf(value)), value);
}

export const classStates = new Map<JavaType, "started" | "failed">();

/** Java runs a class's static initializers when it is first used, after those of its superclass. */
export function initialized<T extends JavaType & { initializeClass?(): void }>(type: T): T {
  if (classStates.get(type) === "failed")
    throw new NoClassDefFoundError(`Could not initialize class ${javaNameOf(type)}`);
  if (classStates.has(type)) return type;
  classStates.set(type, "started");
  const prepare = (parent: JavaType): void => {
    if (parent.isInterface) parentsOf(parent).forEach(prepare);
    if (!parent.isInterface || Object.hasOwn(parent, "hasDefaults")) initialized(parent);
  };
  try {
    if (!type.isInterface) parentsOf(type).forEach(prepare);
    if (Object.hasOwn(type, "initializeClass")) type.initializeClass!();
  } catch (error) {
    classStates.set(type, "failed");
    const thrown = caught(error, Throwable);
    throw isInstance(thrown, JavaError) ? thrown : new ExceptionInInitializerError(null, thrown);
  }
  return type;
}

/** Runs the `main` of a program that can throw nothing but a NullPointerException. */
export function runMain(main: () => void): void {
  try {
    main();
  } catch (error) {
    if (!isNullError(error)) throw error;
    const message = 'Exception in thread "main" java.lang.NullPointerException';
    throw Object.assign(new Error(message), { stack: `${message}\n${error.stack}` });
  }
}

/** Runs `main`, and reports an uncaught exception as the JVM does. */
export function runThrowingMain(main: () => void): void {
  try {
    main();
  } catch (error) {
    const report = Throwable.report(caught(error, Throwable));
    throw Object.assign(report, { message: `Exception in thread "main" ${report.message}` });
  }
}
