// Java's library for generated programs: whole numbers that wrap, conversions, and Math.
import { ArithmeticException } from "./exceptions";
import { warnOnce } from "./console";

/** Keeps the low 64 bits, as a long does when it overflows. */
export function wrapLong(value: bigint): bigint {
  return BigInt.asIntN(64, value);
}

/** The low bits, without a sign. `BigInt.asUintN` would do, but the sandbox's keeps the sign at 64 bits. */
export function lowBits(count: number, value: bigint): bigint {
  return value & ((1n << BigInt(count)) - 1n);
}

export function divisor<T extends number | bigint>(value: T): T {
  if (value === 0 || value === 0n) throw new ArithmeticException("/ by zero");
  return value;
}

/** `(int)` of a double: towards zero, and no further than an int goes. */
export function toInt(value: number): number {
  return Math.max(-0x80000000, Math.min(0x7fffffff, value)) | 0;
}

export function toLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  return value >= 2 ** 63 ? 2n ** 63n - 1n : BigInt(Math.trunc(Math.max(value, -(2 ** 63))));
}

export function longToInt(value: bigint): number {
  return Number(BigInt.asIntN(32, value));
}

/** `(float)` of a long. Going by way of a double would round twice. */
export function longToFloat(value: bigint): number {
  const size = value < 0n ? -value : value;
  const kept = size < 2n ** 53n || size % 2048n === 0n ? size : (size - (size % 2048n)) | 2048n;
  return Math.fround(Number(value < 0n ? -kept : kept));
}

export function compareNumbers<T>(a: T, b: T): number {
  return Number(a > b) - Number(a < b);
}

/** Here -0.0 is below 0.0, and NaN is above everything and equal to itself. */
export function compareDoubles(a: number, b: number): number {
  if (Object.is(a, b)) return 0;
  if (Number.isNaN(a)) return 1;
  if (Number.isNaN(b)) return -1;
  return compareNumbers(a, b) || compareNumbers(1 / a, 1 / b);
}

export function largerLong(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

export function smallerLong(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

/** `Math.abs` of a long. */
export function longSize(value: bigint): bigint {
  return wrapLong(value < 0n ? -value : value);
}

export function floorModulo(a: number, b: number): number {
  return (((a % divisor(b)) + b) % b) | 0;
}

export function exactInt(value: number): number {
  if (value !== (value | 0)) throw new ArithmeticException("integer overflow");
  return value | 0;
}

export function exactLong(value: bigint): bigint {
  if (value !== wrapLong(value)) throw new ArithmeticException("long overflow");
  return value;
}

export function roundToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

/** Java allows each platform its own last digit for powers, logarithms and angles. */
export function approximate(value: number): number {
  const isExact = !Number.isFinite(value) || (Math.abs(value) < 2 ** 53 && Number.isInteger(value * 1024));
  if (!isExact) warnOnce("The last digit of a power, a logarithm or a sine depends on the platform");
  return value;
}

export function powerOf(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  const isWhole = Number.isInteger(base) && Number.isInteger(exponent) && exponent >= 0 && exponent < 1024;
  const exact = isWhole ? BigInt(base) ** BigInt(exponent) : undefined;
  const result = Math.pow(base, exponent);
  return exact !== undefined && Number.isFinite(result) && BigInt(Number(exact)) === exact && base !== 0
    ? Number(exact)
    : approximate(result);
}

/** Checks a number that the flow passes to Java as an int or a long. */
export function wholeNumber(value: number): number {
  if (!Number.isInteger(value)) throw new Error(`Java needs a whole number here, and this is ${value}.`);
  return value;
}
