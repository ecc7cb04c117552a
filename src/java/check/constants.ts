// Works out constant expressions, as javac does. They matter for case labels, narrowing,
// reachability and the identity of Strings.
import { CHAR, DOUBLE, FLOAT, INT, LONG } from "../model/java-types";
import type { JavaType, Primitive } from "../model/java-types";
import { doubleText, floatText } from "../runtime/decimals";
import { toInt, toLong } from "../runtime/arithmetic";
import type { Constant } from "../syntax/syntax-tree";

export function castConstant(value: Constant, to: Primitive): Constant {
  if (typeof value === "boolean" || typeof value === "string") return value;
  if (to === LONG) return typeof value === "bigint" ? value : toLong(value);
  if (to === DOUBLE) return Number(value);
  if (to === FLOAT) return Math.fround(Number(value));
  const whole = typeof value === "bigint" ? Number(BigInt.asIntN(32, value)) : toInt(value);
  if (to === INT) return whole;
  if (to === CHAR) return whole & 0xffff;
  return to.name === "short" ? (whole << 16) >> 16 : (whole << 24) >> 24;
}

export function constantText(value: Constant, type: JavaType): string {
  if (typeof value !== "number") return String(value);
  if (type === CHAR) return String.fromCharCode(value);
  if (type === DOUBLE) return doubleText(value);
  return type === FLOAT ? floatText(value) : String(value);
}

export function foldUnary(operator: string, value: Constant, type: Primitive): Constant {
  if (operator === "+") return value;
  if (typeof value !== "number" && typeof value !== "bigint") return !value;
  if (type === DOUBLE || type === FLOAT) return -value;
  return castConstant(BigInt.asIntN(64, operator === "-" ? -BigInt(value) : ~BigInt(value)), type);
}

function compared(operator: string, a: Constant, b: Constant): boolean | undefined {
  const results: Record<string, boolean> = {
    "==": a === b,
    "!=": a !== b,
    "<": a < b,
    ">": a > b,
    "<=": a <= b,
    ">=": a >= b,
  };
  return results[operator];
}

function wholeResult(operator: string, a: bigint, b: bigint, bits: number): bigint | undefined {
  if (operator === "/") return b === 0n ? undefined : a / b;
  if (operator === "%") return b === 0n ? undefined : a % b;
  const by = b & BigInt(bits - 1);
  const results: Record<string, bigint> = {
    "+": a + b,
    "-": a - b,
    "*": a * b,
    "&": a & b,
    "|": a | b,
    "^": a ^ b,
    "<<": a << by,
    ">>": a >> by,
    ">>>": BigInt.asUintN(bits, a) >> by,
  };
  return results[operator];
}

/** `type` is the left operand's. Undefined for a division by zero, which is left to the run. */
export function foldBinary(
  operator: string,
  a: Constant,
  b: Constant,
  type: JavaType,
): Constant | undefined {
  const comparison = compared(operator, a, b);
  if (comparison !== undefined) return comparison;
  if (typeof a === "boolean") {
    if (operator === "^") return a !== b;
    return operator.startsWith("&") ? a && b : a || b;
  }
  if (type === INT || type === LONG) {
    const result = wholeResult(operator, BigInt(a), BigInt(b), type === INT ? 32 : 64);
    return result === undefined ? undefined : castConstant(BigInt.asIntN(64, result), type);
  }
  const [x, y] = [Number(a), Number(b)];
  const result = { "+": x + y, "-": x - y, "*": x * y, "/": x / y, "%": x % y }[operator]!;
  return type === FLOAT ? Math.fround(result) : result;
}
