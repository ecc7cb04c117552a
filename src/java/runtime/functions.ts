// Java's library for generated programs: the functional interfaces, Comparator and Optional.
import { compareDoubles, compareNumbers } from "./arithmetic";
import { NoSuchElementException, NullPointerException } from "./exceptions";
import { equalOrBothNull, hashOrZero, ownText, textOf } from "./identity";
import { nonNull } from "./jvm";
import type { Runnable, Supplier, ToDoubleFunction, ToIntFunction, ToLongFunction } from "./plain-functions";
import { compareNaturally } from "./strings";
import { declareInterface, declareType, javaInterface, lambda } from "./declared-types";

export abstract class JavaFunction<T, R> {
  static {
    declareInterface(this, "java.util.function.Function");
  }

  static identity<T>(): UnaryOperator<T> {
    return lambda<UnaryOperator<T>>(UnaryOperator, { apply: (value) => value });
  }

  abstract apply(value: T): R;

  andThen<V>(after: JavaFunction<R, V>): JavaFunction<T, V> {
    return lambda<JavaFunction<T, V>>(JavaFunction, { apply: (value) => after.apply(this.apply(value)) });
  }

  compose<V>(before: JavaFunction<V, T>): JavaFunction<V, R> {
    return lambda<JavaFunction<V, R>>(JavaFunction, { apply: (value) => this.apply(before.apply(value)) });
  }
}

export type UnaryOperator<T> = JavaFunction<T, T>;
export const UnaryOperator = javaInterface("java.util.function.UnaryOperator", [JavaFunction]);

export abstract class BiFunction<T, U, R> {
  static {
    declareInterface(this, "java.util.function.BiFunction");
  }

  abstract apply(a: T, b: U): R;

  andThen<V>(after: JavaFunction<R, V>): BiFunction<T, U, V> {
    return lambda<BiFunction<T, U, V>>(BiFunction, { apply: (a, b) => after.apply(this.apply(a, b)) });
  }
}

export type BinaryOperator<T> = BiFunction<T, T, T>;
export const BinaryOperator = javaInterface("java.util.function.BinaryOperator", [BiFunction]);

export abstract class Consumer<T> {
  static {
    declareInterface(this, "java.util.function.Consumer");
  }

  abstract accept(value: T): void;

  andThen(after: Consumer<T>): Consumer<T> {
    return lambda<Consumer<T>>(Consumer, { accept: (value) => [this, after].forEach((each) => each.accept(value)) });
  }
}

export abstract class BiConsumer<T, U> {
  static {
    declareInterface(this, "java.util.function.BiConsumer");
  }

  abstract accept(a: T, b: U): void;

  andThen(after: BiConsumer<T, U>): BiConsumer<T, U> {
    return lambda<BiConsumer<T, U>>(BiConsumer, {
      accept: (a, b) => [this, after].forEach((each) => each.accept(a, b)),
    });
  }
}

export abstract class Predicate<T> {
  static {
    declareInterface(this, "java.util.function.Predicate");
  }

  abstract test(value: T): boolean;

  and(other: Predicate<T>): Predicate<T> {
    return lambda<Predicate<T>>(Predicate, { test: (value) => this.test(value) && other.test(value) });
  }

  or(other: Predicate<T>): Predicate<T> {
    return lambda<Predicate<T>>(Predicate, { test: (value) => this.test(value) || other.test(value) });
  }

  negate(): Predicate<T> {
    return lambda<Predicate<T>>(Predicate, { test: (value) => !this.test(value) });
  }
}

export function comparatorOf<T>(compare: (a: T, b: T) => number): Comparator<T> {
  return lambda<Comparator<T>>(Comparator, { compare });
}

export abstract class Comparator<T> {
  static {
    declareInterface(this, "java.util.Comparator");
  }

  static naturalOrder<T>(): Comparator<T> {
    return comparatorOf(compareNaturally);
  }

  static reverseOrder<T>(): Comparator<T> {
    return Comparator.naturalOrder<T>().reversed();
  }

  static comparing<T, U>(key: JavaFunction<T, U>, order = Comparator.naturalOrder<U>()): Comparator<T> {
    return comparatorOf((a, b) => order.compare(key.apply(a), key.apply(b)));
  }

  static comparingInt<T>(key: ToIntFunction<T>): Comparator<T> {
    return comparatorOf((a, b) => compareNumbers(key.applyAsInt(a), key.applyAsInt(b)));
  }

  static comparingLong<T>(key: ToLongFunction<T>): Comparator<T> {
    return comparatorOf((a, b) => compareNumbers(key.applyAsLong(a), key.applyAsLong(b)));
  }

  static comparingDouble<T>(key: ToDoubleFunction<T>): Comparator<T> {
    return comparatorOf((a, b) => compareDoubles(key.applyAsDouble(a), key.applyAsDouble(b)));
  }

  /** `sign` is -1 for nulls first, and 1 for nulls last. */
  static withNulls<T>(sign: number, order: Comparator<T> | null): Comparator<T> {
    return comparatorOf((a, b) =>
      a === null || b === null ? sign * (Number(a === null) - Number(b === null)) || 0 : (order?.compare(a, b) ?? 0),
    );
  }

  abstract compare(a: T, b: T): number;

  reversed(): Comparator<T> {
    return comparatorOf((a, b) => this.compare(b, a));
  }

  thenComparing(other: Comparator<T>): Comparator<T> {
    return comparatorOf((a, b) => this.compare(a, b) || other.compare(a, b));
  }
}

/** `Objects.requireNonNull`. */
export function required<T>(value: T, message: string | null = null): T {
  if (value === null) throw new NullPointerException(message);
  return value;
}

/** Unlike `??`, a call of this evaluates both values, as Java does. */
export function firstNotNull<T>(value: T, otherwise: T): T {
  return value ?? otherwise;
}

export function textOrElse(value: unknown, otherwise: string): string {
  return value === null ? otherwise : ownText(value);
}

export class Optional<T> {
  static {
    declareType(this, "java.util.Optional");
  }

  static readonly #empty = new Optional<never>(null);
  readonly value: T | null;

  constructor(value: T | null) {
    this.value = value;
  }

  static empty<T>(): Optional<T> {
    return Optional.#empty;
  }

  static of<T>(value: T): Optional<T> {
    return new Optional(required(value));
  }

  static ofNullable<T>(value: T): Optional<T> {
    return value === null ? Optional.empty() : new Optional(value);
  }

  isPresent(): boolean {
    return this.value !== null;
  }

  isEmpty(): boolean {
    return this.value === null;
  }

  orElseThrow(failure?: Supplier<unknown>): T {
    if (this.value !== null) return this.value;
    throw failure ? nonNull(failure.get()) : new NoSuchElementException("No value present");
  }

  orElse(other: T): T {
    return this.value ?? other;
  }

  orElseGet(other: Supplier<T>): T {
    return this.value ?? other.get();
  }

  or(other: Supplier<Optional<T>>): Optional<T> {
    required(other);
    return this.value === null ? required(other.get()) : this;
  }

  ifPresent(action: Consumer<T>, otherwise?: Runnable): void {
    if (this.value === null) otherwise?.run();
    else action.accept(this.value);
  }

  filter(test: Predicate<T>): Optional<T> {
    required(test);
    return this.value === null || test.test(this.value) ? this : Optional.empty();
  }

  map<U>(change: JavaFunction<T, U>): Optional<U> {
    required(change);
    return this.value === null ? Optional.empty() : Optional.ofNullable(change.apply(this.value));
  }

  flatMap<U>(change: JavaFunction<T, Optional<U>>): Optional<U> {
    required(change);
    return this.value === null ? Optional.empty() : required(change.apply(this.value));
  }

  equals(other: unknown): boolean {
    return other instanceof Optional && equalOrBothNull(this.value, other.value);
  }

  hashCode(): number {
    return hashOrZero(this.value);
  }

  toString(): string {
    return this.value === null ? "Optional.empty" : `Optional[${textOf(this.value)}]`;
  }
}
