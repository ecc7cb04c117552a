// Java's library for generated programs: the wrappers of the primitives.
import { compareDoubles, compareNumbers, longToFloat, longToInt, toInt, toLong } from "./arithmetic";
import { doubleText, floatText } from "./decimals";
import { NumberFormatException } from "./exceptions";
import { stopAt } from "./console";
import { cast, nonNull } from "./jvm";
import { Comparable, declareType, Serializable, typeOf } from "./declared-types";
import type { char } from "./declared-types";

export const sharedBoxes = new Map<string, unknown>();

/** Java keeps one box for each small value, which `==` gives away. */
export function boxOf<V, T>(type: new (value: V) => T, value: V, isShared: boolean): T {
  if (!isShared) return new type(value);
  const key = `${type.name} ${value}`;
  if (!sharedBoxes.has(key)) sharedBoxes.set(key, new type(value));
  return sharedBoxes.get(key) as T;
}

export abstract class JavaNumber<V extends number | bigint = number | bigint> {
  static {
    declareType(this, "java.lang.Number", [Serializable]);
  }

  readonly value: V;

  constructor(value: V) {
    this.value = value;
  }

  intValue(): number {
    return typeof this.value === "bigint" ? longToInt(this.value) : toInt(this.value);
  }

  longValue(): bigint {
    return typeof this.value === "bigint" ? this.value : toLong(this.value);
  }

  doubleValue(): number {
    return Number(this.value);
  }

  floatValue(): number {
    return typeof this.value === "bigint" ? longToFloat(this.value) : Math.fround(this.value);
  }

  shortValue(): number {
    return (this.intValue() << 16) >> 16;
  }

  byteValue(): number {
    return (this.intValue() << 24) >> 24;
  }

  compareTo(other: JavaNumber): number {
    const { value } = cast<JavaNumber>(other, typeOf(this));
    return typeof value === "bigint"
      ? compareNumbers(this.longValue(), value)
      : compareDoubles(this.doubleValue(), value);
  }

  equals(other: unknown): boolean {
    return other instanceof typeOf(this) && Object.is(this.value, (other as JavaNumber).value);
  }

  hashCode(): number {
    return this.intValue();
  }

  toString(): string {
    return String(this.value);
  }
}

export class Integer extends JavaNumber<number> {
  static {
    declareType(this, "java.lang.Integer", [Comparable]);
  }

  static of(value: number): Integer {
    return boxOf(Integer, value, value >= -128 && value < 128);
  }
}

export class Short extends JavaNumber<number> {
  static {
    declareType(this, "java.lang.Short", [Comparable]);
  }

  static of(value: number): Short {
    return boxOf(Short, value, value >= -128 && value < 128);
  }

  override compareTo(other: JavaNumber): number {
    return this.value - cast(other, Short).value;
  }
}

export class Byte extends JavaNumber<number> {
  static {
    declareType(this, "java.lang.Byte", [Comparable]);
  }

  static of(value: number): Byte {
    return boxOf(Byte, value, true);
  }

  override compareTo(other: JavaNumber): number {
    return this.value - cast(other, Byte).value;
  }
}

export function longHash(value: bigint): number {
  return longToInt(value ^ (value >> 32n));
}

export class Long extends JavaNumber<bigint> {
  static {
    declareType(this, "java.lang.Long", [Comparable]);
  }

  static of(value: bigint): Long {
    return boxOf(Long, value, value >= -128n && value < 128n);
  }

  override hashCode(): number {
    return longHash(this.value);
  }
}

export function doubleBits(value: number): bigint {
  return Number.isNaN(value) ? 0x7ff8000000000000n : new BigInt64Array(Float64Array.of(value).buffer)[0]!;
}

export function floatBits(value: number): number {
  return Number.isNaN(value) ? 0x7fc00000 : new Int32Array(Float32Array.of(value).buffer)[0]!;
}

export class Double extends JavaNumber<number> {
  static {
    declareType(this, "java.lang.Double", [Comparable]);
  }

  static of(value: number): Double {
    return new Double(value);
  }

  override hashCode(): number {
    return longHash(doubleBits(this.value));
  }

  override toString(): string {
    return doubleText(this.value);
  }
}

export class Float extends JavaNumber<number> {
  static {
    declareType(this, "java.lang.Float", [Comparable]);
  }

  static of(value: number): Float {
    return new Float(value);
  }

  override hashCode(): number {
    return floatBits(this.value);
  }

  override toString(): string {
    return floatText(this.value);
  }
}

export class Character {
  static {
    declareType(this, "java.lang.Character", [Serializable, Comparable]);
  }

  readonly value: char;

  constructor(value: char) {
    this.value = value;
  }

  static of(value: char): Character {
    return boxOf(Character, value, value < "\x80");
  }

  compareTo(other: Character): number {
    return this.hashCode() - cast(other, Character).hashCode();
  }

  equals(other: unknown): boolean {
    return other instanceof Character && other.value === this.value;
  }

  hashCode(): number {
    return this.value.charCodeAt(0);
  }

  toString(): string {
    return this.value;
  }
}

export class JavaBoolean {
  static {
    declareType(this, "java.lang.Boolean", [Serializable, Comparable]);
  }

  readonly value: boolean;

  constructor(value: boolean) {
    this.value = value;
  }

  static of(value: boolean): JavaBoolean {
    return boxOf(JavaBoolean, value, true);
  }

  compareTo(other: JavaBoolean): number {
    return compareNumbers(this.value, cast(other, JavaBoolean).value);
  }

  equals(other: unknown): boolean {
    return other instanceof JavaBoolean && other.value === this.value;
  }

  hashCode(): number {
    return this.value ? 1231 : 1237;
  }

  toString(): string {
    return String(this.value);
  }
}

export class JavaVoid {
  static {
    declareType(this, "java.lang.Void");
  }
}

/** `parseInt` and its kin, for a type of this many bits. */
export function parseWhole(bits: number, text: string, radix = 10): bigint {
  if (text === null) throw new NumberFormatException("Cannot parse null string");
  if (radix < 2 || radix > 36 || /[^\0-\x7f]/.test(text)) stopAt("Parsing a number with these digits or this radix");
  const digits = [...text.replace(/^[+-]/, "")].map((digit) => parseInt(digit, radix));
  const isNumber = digits.length > 0 && !digits.includes(NaN);
  const size = isNumber ? digits.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n) : 0n;
  const value = text.startsWith("-") ? -size : size;
  if (!isNumber || value !== BigInt.asIntN(Math.max(bits, 32), value))
    throw new NumberFormatException(`For input string: "${text}"${radix === 10 ? "" : ` under radix ${radix}`}`);
  if (value !== BigInt.asIntN(bits, value))
    throw new NumberFormatException(`Value out of range. Value:"${text}" Radix:${radix}`);
  return value;
}

export function parseInteger(text: string, radix = 10, bits = 32): number {
  return Number(parseWhole(bits, text, radix));
}

export function parseDecimal(text: string): number {
  const trimmed = nonNull(text).replace(/^[\0- ]+|[\0- ]+$/g, "");
  if (/^[+-]?0x/i.test(trimmed)) stopAt("Parsing a hexadecimal floating-point number");
  if (/^[+-]?(NaN|Infinity|(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?[fFdD]?)$/.test(trimmed)) return parseFloat(trimmed);
  if (trimmed === "") throw new NumberFormatException("empty String");
  if (/^[+-]?\d*\.\d*\./.test(trimmed)) throw new NumberFormatException("multiple points");
  throw new NumberFormatException(`For input string: "${trimmed}"`);
}

export function parseFlag(text: string): boolean {
  return text?.toLowerCase() === "true";
}
