// Java's library for generated programs: the functional interfaces that have only their one method here.
import { javaInterface } from "./declared-types";

export interface Runnable {
  run(): void;
}
export const Runnable = javaInterface("java.lang.Runnable");

export interface Callable<V> {
  call(): V;
}
export const Callable = javaInterface("java.util.concurrent.Callable");

export interface BiPredicate<T, U> {
  test(a: T, b: U): boolean;
}
export const BiPredicate = javaInterface("java.util.function.BiPredicate");

export interface BooleanSupplier {
  getAsBoolean(): boolean;
}
export const BooleanSupplier = javaInterface("java.util.function.BooleanSupplier");

export interface DoubleBinaryOperator {
  applyAsDouble(a: number, b: number): number;
}
export const DoubleBinaryOperator = javaInterface("java.util.function.DoubleBinaryOperator");

export interface DoubleConsumer {
  accept(a: number): void;
}
export const DoubleConsumer = javaInterface("java.util.function.DoubleConsumer");

export interface DoubleFunction<R> {
  apply(a: number): R;
}
export const DoubleFunction = javaInterface("java.util.function.DoubleFunction");

export interface DoublePredicate {
  test(a: number): boolean;
}
export const DoublePredicate = javaInterface("java.util.function.DoublePredicate");

export interface DoubleSupplier {
  getAsDouble(): number;
}
export const DoubleSupplier = javaInterface("java.util.function.DoubleSupplier");

export interface DoubleToIntFunction {
  applyAsInt(a: number): number;
}
export const DoubleToIntFunction = javaInterface("java.util.function.DoubleToIntFunction");

export interface DoubleToLongFunction {
  applyAsLong(a: number): bigint;
}
export const DoubleToLongFunction = javaInterface("java.util.function.DoubleToLongFunction");

export interface DoubleUnaryOperator {
  applyAsDouble(a: number): number;
}
export const DoubleUnaryOperator = javaInterface("java.util.function.DoubleUnaryOperator");

export interface IntBinaryOperator {
  applyAsInt(a: number, b: number): number;
}
export const IntBinaryOperator = javaInterface("java.util.function.IntBinaryOperator");

export interface IntConsumer {
  accept(a: number): void;
}
export const IntConsumer = javaInterface("java.util.function.IntConsumer");

export interface IntFunction<R> {
  apply(a: number): R;
}
export const IntFunction = javaInterface("java.util.function.IntFunction");

export interface IntPredicate {
  test(a: number): boolean;
}
export const IntPredicate = javaInterface("java.util.function.IntPredicate");

export interface IntSupplier {
  getAsInt(): number;
}
export const IntSupplier = javaInterface("java.util.function.IntSupplier");

export interface IntToDoubleFunction {
  applyAsDouble(a: number): number;
}
export const IntToDoubleFunction = javaInterface("java.util.function.IntToDoubleFunction");

export interface IntToLongFunction {
  applyAsLong(a: number): bigint;
}
export const IntToLongFunction = javaInterface("java.util.function.IntToLongFunction");

export interface IntUnaryOperator {
  applyAsInt(a: number): number;
}
export const IntUnaryOperator = javaInterface("java.util.function.IntUnaryOperator");

export interface LongBinaryOperator {
  applyAsLong(a: bigint, b: bigint): bigint;
}
export const LongBinaryOperator = javaInterface("java.util.function.LongBinaryOperator");

export interface LongConsumer {
  accept(a: bigint): void;
}
export const LongConsumer = javaInterface("java.util.function.LongConsumer");

export interface LongFunction<R> {
  apply(a: bigint): R;
}
export const LongFunction = javaInterface("java.util.function.LongFunction");

export interface LongPredicate {
  test(a: bigint): boolean;
}
export const LongPredicate = javaInterface("java.util.function.LongPredicate");

export interface LongSupplier {
  getAsLong(): bigint;
}
export const LongSupplier = javaInterface("java.util.function.LongSupplier");

export interface LongToDoubleFunction {
  applyAsDouble(a: bigint): number;
}
export const LongToDoubleFunction = javaInterface("java.util.function.LongToDoubleFunction");

export interface LongToIntFunction {
  applyAsInt(a: bigint): number;
}
export const LongToIntFunction = javaInterface("java.util.function.LongToIntFunction");

export interface LongUnaryOperator {
  applyAsLong(a: bigint): bigint;
}
export const LongUnaryOperator = javaInterface("java.util.function.LongUnaryOperator");

export interface ObjDoubleConsumer<T> {
  accept(a: T, b: number): void;
}
export const ObjDoubleConsumer = javaInterface("java.util.function.ObjDoubleConsumer");

export interface ObjIntConsumer<T> {
  accept(a: T, b: number): void;
}
export const ObjIntConsumer = javaInterface("java.util.function.ObjIntConsumer");

export interface ObjLongConsumer<T> {
  accept(a: T, b: bigint): void;
}
export const ObjLongConsumer = javaInterface("java.util.function.ObjLongConsumer");

export interface Supplier<T> {
  get(): T;
}
export const Supplier = javaInterface("java.util.function.Supplier");

export interface ToDoubleBiFunction<T, U> {
  applyAsDouble(a: T, b: U): number;
}
export const ToDoubleBiFunction = javaInterface("java.util.function.ToDoubleBiFunction");

export interface ToDoubleFunction<T> {
  applyAsDouble(a: T): number;
}
export const ToDoubleFunction = javaInterface("java.util.function.ToDoubleFunction");

export interface ToIntBiFunction<T, U> {
  applyAsInt(a: T, b: U): number;
}
export const ToIntBiFunction = javaInterface("java.util.function.ToIntBiFunction");

export interface ToIntFunction<T> {
  applyAsInt(a: T): number;
}
export const ToIntFunction = javaInterface("java.util.function.ToIntFunction");

export interface ToLongBiFunction<T, U> {
  applyAsLong(a: T, b: U): bigint;
}
export const ToLongBiFunction = javaInterface("java.util.function.ToLongBiFunction");

export interface ToLongFunction<T> {
  applyAsLong(a: T): bigint;
}
export const ToLongFunction = javaInterface("java.util.function.ToLongFunction");
