// Java's library for generated programs: doubles and floats as Java 17 prints them.
// That is not always the shortest text that reads back as the same number.

/** The number is 0.DIGITS times ten to the power of `point`. */
export interface Decimal {
  digits: string;
  point: number;
}

/** Rounds half up, to `count` digits. */
export function roundedTo({ digits, point }: Decimal, count: number): Decimal {
  if (count >= digits.length) return { digits, point };
  if (count < 0 || digits[count]! < "5") return { digits: digits.slice(0, Math.max(count, 0)), point };
  const raised = String(BigInt(`1${digits.slice(0, count)}`) + 1n);
  return raised.startsWith("2") ? { digits: "1", point: point + 1 } : { digits: raised.slice(1), point };
}

/** For a positive number. `precision` is its type's count of bits, and `lowest` the power of two of its least bit. */
export function decimalOf(value: number, precision: number, lowest: number, keepsTwo = true): Decimal {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  const [field, fraction] = [view.getUint16(0) >> 4, view.getBigUint64(0) & (2n ** 52n - 1n)];
  const bits = (field === 0 ? fraction : fraction | (2n ** 52n)).toString(2);
  const exponent = Math.max(field, 1) - 1076 + bits.length;
  const significant = Math.min(precision, exponent - lowest + 1);
  const odd = bits.replace(/0+$/, "");
  const fractionBits = Math.max(0, odd.length - exponent - 1);
  if (fractionBits === 0 && exponent <= 62) {
    // A whole number is printed in full, but for the digits that are far below its last bit.
    const digits = BigInt(value).toString();
    const noise = exponent > significant + 1 ? String(2n ** BigInt(exponent - significant - 1)).length - 1 : 0;
    return roundedTo({ digits, point: digits.length }, digits.length - noise);
  }
  const mantissa = Number(BigInt(`0b${odd}`)) / 2 ** (odd.length - 1);
  let power = Math.floor((mantissa - 1.5) * 0.289529654 + 0.176091259 + exponent * 0.301029995663981);
  const [upFives, downFives] = [Math.max(0, -power), Math.max(0, power)];
  const marginTwos = upFives + exponent - significant - Number(odd.length === 1);
  const twos = [upFives + exponent - odd.length + 1, downFives, marginTwos];
  const [restTwos = 0, unitTwos = 0, leastTwos = 0] = twos.map((each) => each - Math.min(...twos));
  let rest = (BigInt(`0b${odd}`) * 5n ** BigInt(upFives)) << BigInt(restTwos);
  let margin = (5n ** BigInt(upFives)) << BigInt(leastTwos);
  const unit = (5n ** BigInt(downFives)) << BigInt(unitTwos);

  // Java does this in 32 or 64 bits where they seem enough, and what overflows there shows in the digits.
  const bitsOfFives = (count: number): number => (count === 0 ? 0 : (5n ** BigInt(count)).toString(2).length);
  const width = Math.max(odd.length + restTwos + bitsOfFives(upFives), unitTwos + 1 + bitsOfFives(downFives + 1));
  const wrapped = (whole: bigint): bigint => (width < 64 ? BigInt.asIntN(width < 32 ? 32 : 64, whole) : whole);
  let digits = "";
  let [isLow, isHigh] = [false, false];
  for (let isFirst = true; !isLow && !isHigh; isFirst = false) {
    const digit = rest / unit;
    [rest, margin] = [10n * (rest % unit), wrapped(margin * 10n)];
    isLow = rest < margin || margin <= 0n;
    isHigh = margin <= 0n || (width < 64 ? wrapped(rest + margin) > 10n * unit : rest + margin >= 10n * unit);
    if (isFirst && digit === 0n && !isHigh) power--;
    else digits += digit;
    if (isFirst && (!keepsTwo || power < -3 || power >= 8)) isLow = isHigh = false;
  }
  const excess = wrapped(2n * rest - 10n * unit);
  const roundsUp = isHigh && (!isLow || excess > 0n || (excess === 0n && Number(digits.at(-1)) % 2 === 1));
  return roundedTo({ digits: digits + (roundsUp ? "9" : "0"), point: power + 1 }, digits.length);
}

export function decimalText(value: number, precision: number, lowest: number): string {
  if (!Number.isFinite(value)) return String(value);
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  if (value === 0) return `${sign}0.0`;
  const { digits, point } = decimalOf(Math.abs(value), precision, lowest);
  const after = (count: number): string => digits.slice(count).replace(/0+$/, "") || "0";
  if (point > 7 || point < -2) return `${sign}${digits[0]}.${after(1)}E${point - 1}`;
  return point > 0
    ? `${sign}${digits.slice(0, point).padEnd(point, "0")}.${after(point)}`
    : `${sign}0.${"0".repeat(-point)}${after(0)}`;
}

export function doubleText(value: number): string {
  return decimalText(value, 53, -1074);
}

export function floatText(value: number): string {
  return decimalText(value, 24, -149);
}
